package org.winnow.formats.matlab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.Position;
import org.winnow.api.io.RecordingReader;
import org.winnow.formats.common.ChannelList;
import org.winnow.formats.common.ReadContext;
import org.winnow.formats.common.Sphere;

/** EEGLAB's {@code chanlocs}. Its X runs to the nose, and its Y to the left ear. */
final class EeglabChannels {
  private static final double HEAD_MILLIMETRES = 85;
  private static final List<String> FIELDS =
      List.of(
          "labels",
          "type",
          "X",
          "Y",
          "Z",
          "theta",
          "radius",
          "sph_theta",
          "sph_phi",
          "sph_radius",
          "urchan",
          "ref",
          "unit",
          "bad");

  private EeglabChannels() {}

  static List<Channel> read(MatValue eeg, int count, RecordingReader.Context context) {
    List<MatValue> locations = eeg.field("chanlocs").items();
    if (!locations.isEmpty() && locations.size() != count) {
      context.warn(
          "It has "
              + locations.size()
              + " labels for "
              + count
              + " channels, so they were left out.");
    }
    List<MatValue> rows =
        locations.size() == count ? locations : Collections.nCopies(count, MatValue.EMPTY);
    ChannelList list = new ChannelList();
    rows.forEach(row -> list.add(row.field("labels").text(), Channel.MICROVOLT));
    List<Channel> named = list.finish(context);
    String nose = eeg.field("chaninfo").field("nosedir").text().toUpperCase(Locale.ROOT);
    Map<String, double[]> points = new LinkedHashMap<>();
    for (int c = 0; c < count; c++) {
      String name = named.get(c).name();
      point(rows.get(c))
          .ifPresent(
              p ->
                  points.put(
                      name,
                      switch (nose) {
                        case "-X" -> new double[] {p[1], -p[0], p[2]};
                        case "+Y" -> p;
                        case "-Y" -> new double[] {-p[0], -p[1], p[2]};
                        default -> new double[] {-p[1], p[0], p[2]};
                      }));
    }
    Map<String, Position> positions = Sphere.directions(points);
    return IntStream.range(0, count)
        .mapToObj(
            c -> {
              MatValue row = rows.get(c);
              Channel plain = named.get(c);
              // Only Winnow writes these two fields, and then always both.
              boolean ours = row.fields().keySet().containsAll(List.of("unit", "bad"));
              if (ChannelList.type(row.field("type").text()).isPresent()) {
                ReadContext.of(context).typeIsStated(plain.name());
              }
              Channel.Type type =
                  ChannelList.type(row.field("type").text())
                      // Channel lookup in EEGLAB calls everything EEG, so the label knows better.
                      .filter(stated -> ours || stated != Channel.Type.EEG)
                      .orElse(plain.type());
              return Channel.of(plain.name(), type, ours ? row.field("unit").text() : plain.unit())
                  .withBad(ours && row.field("bad").scalar().orElse(0) != 0)
                  .withPosition(positions.get(plain.name()));
            })
        .toList();
  }

  /** X, Y and Z, or else the same from the map's angle and radius. */
  private static Optional<double[]> point(MatValue row) {
    double[] xyz =
        Stream.of("X", "Y", "Z")
            .flatMapToDouble(axis -> row.field(axis).scalar().stream())
            .toArray();
    double[] polar =
        Stream.of("theta", "radius")
            .flatMapToDouble(axis -> row.field(axis).scalar().stream())
            .toArray();
    if (xyz.length == 3 || polar.length < 2) {
      return Optional.of(xyz).filter(found -> found.length == 3);
    }
    double azimuth = Math.toRadians(polar[0] % 360);
    double down = Math.PI * (polar[1] % 2);
    return Optional.of(
        new double[] {
          Math.sin(down) * Math.cos(azimuth), -Math.sin(down) * Math.sin(azimuth), Math.cos(down)
        });
  }

  static MatArrays.Table write(List<Channel> channels) {
    List<List<Object>> rows = new ArrayList<>();
    for (Channel channel : channels) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  channel.name(),
                  channel.type() == Channel.Type.TRIGGER ? "STIM" : channel.type().name()));
      row.addAll(
          channel
              .position()
              .map(EeglabChannels::coordinates)
              .orElse(Collections.nCopies(8, MatArrays.NONE)));
      row.addAll(List.of(rows.size() + 1, "", channel.unit(), channel.isBad() ? 1 : 0));
      rows.add(row);
    }
    return new MatArrays.Table(FIELDS, rows);
  }

  private static List<Object> coordinates(Position at) {
    double left = Math.toDegrees(Math.atan2(-at.x(), at.y()));
    double up = Math.toDegrees(Math.atan2(at.z(), Math.hypot(at.x(), at.y())));
    return List.of(
        HEAD_MILLIMETRES * at.y(),
        -HEAD_MILLIMETRES * at.x(),
        HEAD_MILLIMETRES * at.z(),
        -left,
        0.5 - up / 180,
        left,
        up,
        HEAD_MILLIMETRES);
  }
}
