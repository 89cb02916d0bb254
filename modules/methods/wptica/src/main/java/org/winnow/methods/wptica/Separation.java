package org.winnow.methods.wptica;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Components;
import org.winnow.numerics.FastIca;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Statistics;
import org.winnow.numerics.WaveletPacketStage;
import org.winnow.numerics.Windows;

/**
 * One window after both stages.
 *
 * @param sd each component's SD inside the marks, at the channels, in µV; the sources themselves
 *     all have SD 1
 */
record Separation(WaveletPacketStage packets, FastIca ica, double[] sd) {
  static Separation of(Windows.Window window, int level, RunContext context) {
    WaveletPacketStage packets = WaveletPacketStage.of(window.samples(), level);
    FastIca ica =
        FastIca.separateLargest(
            CommonOps_DDRM.subtract(Matrices.centred(window.samples()), packets.part(), null),
            window.marked(),
            context.random(window.span().start()),
            context);
    return new Separation(
        packets,
        ica,
        IntStream.range(0, ica.components().count())
            .mapToDouble(i -> projectedSd(ica.components(), i, window.marked()))
            .toArray());
  }

  /** The leaf, plus the component that is largest inside the marks. */
  DMatrixRMaj artifact() {
    DMatrixRMaj artifact = packets.part();
    if (sd.length > 0) {
      int worst = Statistics.argmax(sd);
      CommonOps_DDRM.addEquals(
          artifact,
          Matrices.outer(ica.components().pattern(worst), ica.components().source(worst)));
    }
    return artifact;
  }

  private static double projectedSd(Components components, int component, List<Span> marked) {
    double[] source = components.source(component);
    double[] inside =
        marked.stream()
            .flatMapToDouble(span -> Arrays.stream(source, (int) span.start(), (int) span.end()))
            .toArray();
    return Statistics.sd(inside)
        * Math.sqrt(
            Arrays.stream(components.pattern(component)).map(weight -> weight * weight).sum());
  }
}
