package org.winnow.methods.mwf;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Learner;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Lags;
import org.winnow.numerics.StackedSignal;

/** A trained filter: {@code weights}, channels × stacked dimensions, estimate the artifact. */
record WienerFilter(Lags lags, DMatrixRMaj weights) implements Learner.Filter {
  private static final int BLOCK = 1024;

  @Override
  public Signal apply(Recording eeg, RunContext context) {
    return apply(eeg, new StackedSignal(eeg, lags, context), context);
  }

  /** {@code y} is {@code eeg} with these lags. */
  Signal apply(Recording eeg, StackedSignal y, RunContext context) {
    SignalBuffer cleaned = context.newBuffer(weights.numRows, eeg.signal().samples());
    List<Span> blocks = Blocks.of(eeg.segments(), BLOCK);
    context.forEach(
        blocks.size(),
        index -> {
          Span block = blocks.get(index);
          DMatrixRMaj artifact = y.filter(weights, block);
          double[] samples = new double[block.size()];
          for (int c = 0; c < weights.numRows; c++) {
            eeg.signal().read(c, block.start(), samples, 0, samples.length);
            for (int t = 0; t < samples.length; t++) {
              samples[t] -= artifact.data[c * samples.length + t];
            }
            cleaned.write(c, block.start(), samples);
          }
        });
    return cleaned;
  }
}
