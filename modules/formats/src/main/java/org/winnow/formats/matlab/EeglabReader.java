package org.winnow.formats.matlab;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Metadata;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.io.BinarySignal;
import org.winnow.api.io.FileBytes;
import org.winnow.api.io.MatValue;
import org.winnow.api.io.ReaderKit;
import org.winnow.api.io.RecordingReader;
import org.winnow.api.io.SampleType;
import org.winnow.formats.common.HeaderFields;
import org.winnow.formats.common.ReadContext;
import org.winnow.formats.common.Siblings;

/**
 * Reads EEGLAB datasets: in one struct or as separate variables, with the samples inside or in a
 * .fdt file.
 */
@ServiceProvider(service = RecordingReader.class, position = 300)
public final class EeglabReader implements RecordingReader {
  @Override
  public String name() {
    return "EEGLAB";
  }

  @Override
  public List<String> extensions() {
    return List.of("set");
  }

  @Override
  public Recording read(Path file, Context context) throws IOException {
    return MatFiles.read(
        file,
        variables ->
            read(
                file,
                variables,
                dataset(variables)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "It holds no EEGLAB dataset. If it holds a bare matrix, rename it"
                                    + " to end in .mat.")),
                context));
  }

  /** The dataset among a file's variables. */
  static Optional<MatValue> dataset(MatValue variables) {
    MatValue inner =
        variables.field("EEG").fields().isEmpty()
            ? variables.field("ALLEEG")
            : variables.field("EEG");
    if (inner.items().size() > 1 && !inner.fields().isEmpty()) {
      throw new InputException(
          "It holds " + inner.items().size() + " datasets. Save each on its own.");
    }
    return Stream.of(inner, inner.field("EEG"), variables)
        .filter(
            eeg -> eeg.fields().keySet().containsAll(List.of("data", "srate", "nbchan", "pnts")))
        .findFirst();
  }

  static Recording read(Path file, MatValue variables, MatValue dataset, Context host)
      throws IOException {
    ReadContext context = ReadContext.of(host);
    MatValue eeg = detach(dataset);
    int count =
        (int)
            HeaderFields.whole(
                eeg.field("nbchan").text(), "number of channels", 1, ReaderKit.MAX_CHANNELS);
    long points =
        HeaderFields.whole(eeg.field("pnts").text(), "number of samples", 1, Integer.MAX_VALUE);
    String epochs = eeg.field("trials").text();
    long trials =
        HeaderFields.whole(
            epochs.isEmpty() ? "1" : epochs, "number of epochs", 1, Integer.MAX_VALUE / points);
    String srate = eeg.field("srate").text();
    double rate =
        HeaderFields.rate(HeaderFields.number(srate, "sampling rate"), 1, "sampling rate", srate);
    List<Channel> channels = EeglabChannels.read(eeg, count, context);
    List<Path> sources = new ArrayList<>(List.of(file));
    Signal signal = signal(dataset.field("data"), count, points * trials, sources, context);
    Recording bare =
        Recording.builder(signal, rate, channels)
            .boundaries(LongStream.range(1, trials).map(trial -> trial * points).boxed().toList())
            .epoched(trials > 1)
            .sources(sources)
            .build();
    MatValue extras = EeglabDataset.extras(eeg, context);
    Recording recording =
        EeglabEvents.read(eeg, extras, bare, context).toBuilder()
            .marks(Extras.marks(extras, bare, context))
            .metadata(
                Metadata.NONE
                    .withStart(Personal.start(eeg).orElse(null))
                    .withReference(EeglabChannels.reference(eeg, extras).orElse(null))
                    .withFilters(Extras.filters(extras))
                    .withDigitisation(
                        EeglabPositions.digitisation(eeg, extras, channels).orElse(null)))
            .build();
    List<String> beside =
        variables.fields().keySet().stream()
            .filter(name -> !name.matches("(ALL)?EEG") && !dataset.fields().containsKey(name))
            .toList();
    EeglabDataset kept = EeglabDataset.of(eeg, extras, recording, beside);
    Metadata metadata = recording.metadata().with(kept);
    return recording.toBuilder()
        .metadata(EeglabIca.read(eeg, recording).map(metadata::with).orElse(metadata))
        .build();
  }

  /** All but the samples. */
  private static MatValue detach(MatValue dataset) {
    Map<String, MatValue> fields = new LinkedHashMap<>(dataset.fields());
    fields.replaceAll((name, value) -> name.equals("data") ? MatValue.EMPTY : detach(name, value));
    return MatArrays.of(fields);
  }

  /** A field that the recording does not need is named as lost if it cannot be read. */
  private static MatValue detach(String name, MatValue value) {
    try {
      return value.detached();
    } catch (RuntimeException e) {
      if (name.matches("nbchan|pnts|trials|srate|xmin|ref|event|chanlocs|chaninfo|etc")) {
        throw e;
      }
      return Level5.FOREIGN;
    }
  }

  /**
   * {@code read} with {@code assumed} for its channels. Types and positions that were only assumed
   * from the labels are not written back into a dataset.
   */
  public static Recording assume(Recording read, List<Channel> assumed) {
    Metadata metadata = read.metadata();
    return read.toBuilder()
        .channels(assumed)
        .metadata(
            metadata
                .get(EeglabDataset.class)
                .filter(kept -> kept.channels().equals(read.channels()))
                .map(kept -> metadata.with(kept.withChannels(assumed)))
                .orElse(metadata))
        .build();
  }

  private static Signal signal(
      MatValue data, int channels, long samples, List<Path> sources, Context context)
      throws IOException {
    double[] scale = new double[channels];
    Arrays.fill(scale, 1);
    String claim = "The dataset claims " + channels + " channels of " + samples + " samples, and ";
    Optional<IntToDoubleFunction> inside = data.numbers();
    if (inside.isPresent() || data.text().isEmpty()) {
      if (inside.isEmpty()
          || data.count() != channels * samples
          || (data.shape().get(0) != channels && channels > 1)) {
        throw new InputException(
            claim
                + "its data have the shape "
                + data.shape()
                + ". Run eeg_checkset, and save it again.");
      }
      return MatrixReader.loaded(inside.get(), (int) samples, true, scale);
    }
    String named = data.text();
    Path file =
        Siblings.find(sources.get(0), named, context)
            .orElseThrow(
                () ->
                    new InputException(
                        "Its data file "
                            + named
                            + " is missing. Put it in the same folder as the .set file."));
    sources.add(file);
    FileBytes bytes = new FileBytes(file, ByteOrder.LITTLE_ENDIAN);
    if (bytes.size() != channels * samples * Float.BYTES) {
      throw new InputException(
          claim
              + file.getFileName()
              + " holds "
              + bytes.size() / Float.BYTES / channels
              + " per channel. Check that the two belong together, or copy them again.");
    }
    // The older .dat holds one channel after another.
    return new BinarySignal(
        bytes,
        SampleType.FLOAT32,
        0,
        samples,
        !named.toLowerCase(Locale.ROOT).endsWith(".dat"),
        scale);
  }
}
