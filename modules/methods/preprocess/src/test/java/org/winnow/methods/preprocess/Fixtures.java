package org.winnow.methods.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.testkit.TestRecordings;

/** Recordings that the preparation steps have work to do on. */
final class Fixtures {
  private Fixtures() {}

  static Result run(Recording input, String chain) {
    return Runner.shared().run(input, Chain.parse(chain), Monitor.SILENT);
  }

  static Recording with(Recording recording, int row, UnaryOperator<Channel> change) {
    List<Channel> channels = new ArrayList<>(recording.channels());
    channels.set(row, change.apply(channels.get(row)));
    return recording.toBuilder().channels(channels).build();
  }

  /** White noise of 5 µV RMS. */
  static Recording noise(int channels, double seconds, double rate, long seed) {
    Random random = new Random(seed);
    double[][] values = new double[channels][(int) (seconds * rate)];
    Arrays.stream(values).forEach(row -> Arrays.setAll(row, t -> 5 * random.nextGaussian()));
    return TestRecordings.of(values).toBuilder().rate(rate).build();
  }

  /** Adds about 50 µV of hum that drifts by 0.1 Hz and 30%, and any harmonics under Nyquist. */
  static Recording hummed(Recording recording, double hertz) {
    return TestRecordings.edited(
        recording,
        values -> {
          for (int c = 0; c < values.length; c++) {
            for (int t = 0; t < values[c].length; t++) {
              double s = t / recording.rate();
              double phase = 2 * Math.PI * hertz * s + 3 * Math.sin(s / 5) + c;
              double size = (40 + 3 * c) * (1 + 0.3 * Math.sin(s / 3));
              for (int k = 1; k == 1 || (k <= 3 && k * hertz < recording.rate() / 2); k++) {
                values[c][t] += size / k * Math.sin(k * phase);
              }
            }
          }
        });
  }
}
