package org.winnow.methods.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Learner;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;

/** Subtracts the hum near each of {@code lines}, in Hz, block by block. */
final class HumFilter implements Learner.Filter {
  private static final double BLOCK_SECONDS = 30;

  /** A block's hum is fitted with this much more on each side, so that neighbours agree. */
  private static final double MARGIN_SECONDS = 4;

  private final double[] lines;

  HumFilter(double[] lines) {
    this.lines = lines.clone();
  }

  /** {@code span} is changed, from what {@code reach} holds. */
  private record Block(Span span, Span reach) {}

  @Override
  public Signal apply(Recording eeg, RunContext context) {
    Signal signal = eeg.signal();
    if (lines.length == 0) {
      return signal;
    }
    List<Block> blocks = blocks(eeg, context);
    SignalBuffer output = context.newBuffer(signal.channels(), signal.samples());
    AtomicInteger done = new AtomicInteger();
    context.forEach(
        blocks.size(),
        index -> {
          subtract(eeg, blocks.get(index), output, context);
          context.progress(done.incrementAndGet() / (double) blocks.size());
        });
    return output;
  }

  /**
   * The hum's phase may jump at a boundary or a gap, but runs on while any channel has a signal.
   */
  private static List<Block> blocks(Recording eeg, RunContext context) {
    List<Span> gaps =
        Missing.of(eeg.signal(), context).stream().reduce(Spans::intersect).orElseThrow();
    long margin = Math.round(MARGIN_SECONDS * eeg.rate());
    List<Block> blocks = new ArrayList<>();
    for (Span stretch : Spans.subtract(eeg.segments(), gaps)) {
      double count = Math.ceil(stretch.length() / (BLOCK_SECONDS * eeg.rate()));
      for (Span span : stretch.blocks((int) Math.ceil(stretch.length() / count))) {
        blocks.add(
            new Block(
                span, new Span(span.start() - margin, span.end() + margin).intersect(stretch)));
      }
    }
    return blocks;
  }

  private void subtract(Recording eeg, Block block, SignalBuffer output, RunContext context) {
    Signal signal = eeg.signal();
    List<Carrier> carriers =
        Arrays.stream(lines)
            .filter(any -> block.reach.size() >= Carrier.fewestSamples(eeg.rate()))
            .mapToObj(hertz -> new Carrier(hertz, eeg.rate(), block.reach.size()))
            .toList();
    List<List<Phasors>> measured =
        context.map(
            signal.channels(),
            c -> {
              double[] x = signal.read(c, block.reach);
              return carriers.stream().map(carrier -> carrier.measure(x)).toList();
            });
    List<List<Phasors>> hum =
        context.map(
            carriers.size(),
            line -> HumTracker.track(measured.stream().map(each -> each.get(line)).toList()));
    context.forEach(
        signal.channels(),
        c -> {
          double[] x = signal.read(c, block.reach);
          for (int line = 0; line < carriers.size(); line++) {
            carriers.get(line).subtract(hum.get(line).get(c), x);
          }
          int offset = (int) (block.span.start() - block.reach.start());
          output.write(c, block.span.start(), x, offset, block.span.size());
        });
  }
}
