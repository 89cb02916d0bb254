package org.winnow.formats.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A time or counter that is given once for several rows: repeated, or left blank in between. */
final class Packets {
  private final double[] values;

  /** The first row of each packet. */
  private final int[] starts;

  /** The usual number of rows in a packet, and the share of packets that have it. */
  private final int size;

  private final double regular;

  Packets(double[] values) {
    this.values = values;
    starts =
        IntStream.range(0, values.length)
            .filter(i -> Double.isFinite(values[i]) && (i == 0 || values[i] != values[i - 1]))
            .toArray();
    // The first packet may have been joined part-way.
    int[] sizes =
        IntStream.range(2, starts.length).map(k -> starts[k] - starts[k - 1]).sorted().toArray();
    size = sizes.length < 2 ? 1 : sizes[sizes.length / 2];
    regular =
        Arrays.stream(sizes).filter(each -> each == size).count()
            / (double) Math.max(1, sizes.length);
  }

  /** A time for every row. Times that do not come in packets of one size stay as they are. */
  Timestamps timestamps() {
    if (size < 2 || regular < 0.8) {
      return timestamps(values, 1);
    }
    double step =
        Timestamps.median(
            IntStream.range(2, starts.length)
                .mapToDouble(
                    k ->
                        (values[starts[k]] - values[starts[k - 1]]) / (starts[k] - starts[k - 1])));
    double[] times = new double[values.length];
    int packet = 0;
    for (int i = 0; i < times.length; i++) {
      packet += packet + 1 < starts.length && starts[packet + 1] == i ? 1 : 0;
      int start = packet == 0 ? starts[1] - size : starts[packet];
      times[i] = values[starts[packet]] + (i - start) * step;
    }
    return timestamps(times, size);
  }

  private static Timestamps timestamps(double[] times, int packet) {
    return new Timestamps(
        times, isSteadyButLossy(times) ? 8 : Math.max(Timestamps.WINDOW, 8 * packet));
  }

  /**
   * Whether rows are lost so often that a long window would take the losses for a slower rate. Rows
   * that are only late are followed by short steps, or come in bursts with long waits between.
   */
  private static boolean isSteadyButLossy(double[] times) {
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .sorted()
            .toArray();
    double usual = steps.length == 0 ? 0 : steps[steps.length / 2];
    double[] jumps = Arrays.stream(steps).filter(step -> step > 1.5 * usual).toArray();
    if (jumps.length <= Math.max(2, steps.length / (4 * Timestamps.WINDOW))
        || steps[0] <= 0.6 * usual) {
      return false;
    }
    double run = steps.length / (double) jumps.length;
    boolean losses = run > 20 && jumps[jumps.length / 2] < usual * run;
    // No burst is so long and so even.
    boolean pauses = run > 100 && jumps[0] > 10 * usual;
    return losses || pauses;
  }

  /** The rows at which a counter of rows or of packets skips. */
  List<Long> skips() {
    return size < 2 || regular < 1
        ? Timestamps.skips(values)
        : Timestamps.skips(Arrays.stream(starts).mapToDouble(i -> values[i]).toArray()).stream()
            .map(packet -> (long) starts[packet.intValue()])
            .toList();
  }
}
