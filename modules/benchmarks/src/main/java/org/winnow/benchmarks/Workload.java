package org.winnow.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Channel;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.api.method.SignalBuffer;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Storage;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;

/** The standard workloads: mixed 1/f-like sources, with a burst in one second of every five. */
public enum Workload {
  MWF("mwf:delay=5", 64, 200, 1800),
  STAR("star", 128, 512, 600),
  EEMD("cca-eemd", 15, 1000, 2),
  WPTICA("wptica", 19, 500, 40),
  WPTEMD("wptemd", 19, 500, 12),
  ASR("asr", 64, 250, 480),
  ADAPTIVE("adaptive-mwf:use-marks=false", 64, 200, 1800);

  final String chain;
  final int channels;
  final int rate;
  final int seconds;

  Workload(String chain, int channels, int rate, int seconds) {
    this.chain = chain;
    this.channels = channels;
    this.rate = rate;
    this.seconds = seconds;
  }

  /**
   * MWF learns from the bursts. For the windowed methods all time is marked, and seconds 2 to 6
   * serve as resting EEG.
   */
  Recording describe(Signal signal) {
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                new Mark(0, signal.samples(), this == MWF ? Mark.Kind.CLEAN : Mark.Kind.ARTIFACT)));
    for (long start = rate; this == MWF && start < signal.samples(); start += 5L * rate) {
      marks.add(new Mark(start, start + rate, Mark.Kind.ARTIFACT));
    }
    return Recording.builder(
            signal,
            rate,
            IntStream.range(0, channels)
                .mapToObj(
                    c ->
                        Channel.eeg("E" + c)
                            .withPosition(
                                new Position(
                                    Math.sin(2.4 * c), Math.cos(2.4 * c), 3.0 * c / channels)))
                .toList())
        .marks(Marks.of(marks))
        .restingEeg(this == WPTEMD ? signal.crop(new Span(2L * rate, 6L * rate)) : null)
        .build();
  }

  /** A recording of the workload's kind, {@code length} times as long. */
  Recording simulate(double length) {
    int samples = (int) (length * seconds * rate);
    Random random = new Random(0);
    double[][] mixing =
        Stream.generate(
                () -> DoubleStream.generate(random::nextGaussian).limit(channels + 1).toArray())
            .limit(channels)
            .toArray(double[][]::new);
    SignalBuffer signal = Storage.allocate(channels, samples);
    double[] level = new double[channels];
    for (Span block : new Span(0, samples).blocks(4096)) {
      DMatrixRMaj sources = new DMatrixRMaj(channels + 1, block.size());
      for (int t = 0; t < block.size(); t++) {
        for (int c = 0; c < channels; c++) {
          level[c] =
              0.9 * level[c] + Math.log(1 - random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
          sources.set(c, t, level[c]);
        }
        double time = (block.start() + t) / (double) rate;
        sources.set(
            channels, t, (int) time % 5 == 1 ? 150 * Math.pow(Math.sin(Math.PI * time), 8) : 0);
      }
      DMatrixRMaj mixed = LinearAlgebra.multiply(new DMatrixRMaj(mixing), sources);
      IntStream.range(0, channels)
          .forEach(c -> signal.write(c, block.start(), Matrices.row(mixed, c)));
    }
    return describe(signal);
  }

  Result run(Recording recording) {
    return Runner.shared().run(recording, Chain.parse(chain), Monitor.SILENT);
  }
}
