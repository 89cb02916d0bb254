package org.winnow.evaluation.netgain;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;
import org.winnow.engine.Stitched;
import org.winnow.numerics.Moments;

/**
 * Noise with the cross-spectrum of the clean EEG. It repeats without a seam, so it has any length.
 */
final class Noise {
  /** Seconds over which each clean stretch fades in and out. */
  private static final double FADE = 0.25;

  private final List<Span> stretches;
  private final double[] window;

  /** Each frequency's complex factor, in the layout of a real FFT. */
  private final double[] turns;

  private final Signal period;

  /**
   * Lays the stretches end to end, and gives each frequency one random phase for all channels.
   *
   * @param means those of the good EEG channels; the others get no noise
   * @param least the period is at least this many samples
   * @param size the noise's amplitude as a share of the EEG's
   */
  Noise(
      Recording input,
      List<Span> stretches,
      double[] means,
      long least,
      double size,
      RandomGenerator random,
      RunContext context) {
    int length = quickLength(Math.max(least, Spans.length(stretches)));
    this.stretches = stretches;
    window = window(stretches, (int) Math.round(FADE * input.rate()));
    double scale = size * Math.sqrt(length / Arrays.stream(window).map(w -> w * w).sum());
    turns = new double[length];
    for (int k = 2; k < length; k += 2) {
      double phase = 2 * Math.PI * random.nextDouble();
      turns[k] = scale * Math.cos(phase);
      turns[k + 1] = scale * Math.sin(phase);
    }
    int[] rows = input.goodEeg();
    period = turned(input.signal().pick(rows), means, rows, input.channels().size(), context);
  }

  /** The noise of each channel of {@code signal}, in its one of {@code rows} among so many. */
  private Signal turned(
      Signal signal, double[] means, int[] rows, int channels, RunContext context) {
    int length = turns.length;
    DoubleFFT_1D fft = new DoubleFFT_1D(length);
    Signal source = new Stitched(stretches.stream().map(signal::crop).toList());
    SignalBuffer noise = context.newBuffer(channels, length);
    context.forEach(
        rows.length,
        c -> {
          double[] x = new double[length];
          source.read(c, 0, x, 0, window.length);
          for (int t = 0; t < window.length; t++) {
            x[t] = (x[t] - means[c]) * window[t];
          }
          fft.realForward(x);
          // The first pair holds 0 Hz and the Nyquist frequency, which have no phase to turn.
          for (int k = 0; k < length; k += 2) {
            double real = x[k] * turns[k] - x[k + 1] * turns[k + 1];
            x[k + 1] = x[k] * turns[k + 1] + x[k + 1] * turns[k];
            x[k] = real;
          }
          fft.realInverse(x, true);
          noise.write(rows[c], 0, x);
        });
    return noise;
  }

  /**
   * The same noise in a method's reference channels, by their rows in {@code input}. They pick up
   * EEG too, and what a method removes by way of them would otherwise go unseen.
   */
  Signal in(Recording references, Recording input, RunContext context) {
    Signal signal = references.signal();
    return Stitched.repeated(
        turned(
            signal,
            IntStream.range(0, signal.channels())
                .mapToDouble(c -> Moments.of(signal, c, stretches).mean())
                .toArray(),
            references.channels().stream().mapToInt(channel -> input.row(channel.name())).toArray(),
            input.channels().size(),
            context),
        input.signal().samples());
  }

  /** So many samples of it, for every channel of the recording. */
  Signal of(long samples) {
    return Stitched.repeated(period, samples);
  }

  private static double[] window(List<Span> stretches, int fade) {
    return stretches.stream()
        .flatMapToDouble(
            span -> {
              double ramp = Math.max(1, Math.min(fade, span.length() / 2.0));
              return IntStream.range(0, span.size())
                  .mapToDouble(t -> Math.min(t, span.size() - 1 - t) + 0.5)
                  .map(edge -> Math.sin(Math.PI / 2 * Math.min(1, edge / ramp)));
            })
        .toArray();
  }

  /** The next even length that is 4, 5, 6 or 8 times a power of two. */
  private static int quickLength(long least) {
    int unit = Math.max(2, Integer.highestOneBit(Math.toIntExact(least)) / 4);
    return IntStream.of(4, 5, 6, 8)
        .map(times -> times * unit)
        .filter(length -> length >= least)
        .findFirst()
        .orElseThrow();
  }
}
