package org.winnow.evaluation.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.formats.Montage;

/** The demo recording. It is simulated, so its truth and its artifacts are known. */
public final class Demo {
  /** The recording's name wherever it is shown. */
  public static final String NAME = "Demo (simulated)";

  private static final List<String> LABELS = SimulatedEeg.TEN_TWENTY;
  private static final int RATE = 250;
  private static final int SAMPLES = 90 * RATE;
  private static final int RESTING = 5 * RATE;
  private static final int MARGIN = RATE / 8;
  private static final List<SimulatedArtifact> CYCLE =
      List.of(
          SimulatedArtifact.BLINK,
          SimulatedArtifact.MUSCLE,
          SimulatedArtifact.BLINK,
          SimulatedArtifact.POP,
          SimulatedArtifact.BLINK,
          SimulatedArtifact.MOTION);

  private Demo() {}

  /**
   * 90 s of 19 channels at 250 Hz with blinks, muscle, electrode pops and motion. Always the same.
   */
  public static Recording recording() {
    Random random = new Random(1);
    List<Position> electrodes =
        LABELS.stream().map(label -> Montage.position(label).orElseThrow()).toList();
    double[][] eeg = new double[LABELS.size()][SAMPLES];
    SimulatedEeg.generate(
        electrodes,
        RATE,
        SAMPLES,
        random,
        (c, from, block) -> System.arraycopy(block, 0, eeg[c], from, block.length));
    Signal truth = Signal.of(eeg);
    List<Mark> marks = new ArrayList<>(List.of(new Mark(0, RESTING, Mark.Kind.RESTING)));
    List<Event> events = new ArrayList<>();
    long at = RESTING + RATE / 2;
    while (at < SAMPLES - 4 * RATE) {
      SimulatedArtifact artifact = CYCLE.get(events.size() % CYCLE.size());
      Span span = new Span(at, at + artifact.length(RATE, random));
      artifact
          .bursts(electrodes, span, RATE, random)
          .forEach(
              burst -> IntStream.range(0, eeg.length).forEach(c -> burst.addTo(eeg[c], 0, c, 1)));
      marks.add(new Mark(span.start() - MARGIN, span.end() + MARGIN, Mark.Kind.ARTIFACT));
      events.add(
          new Event(
              at / (double) RATE, span.length() / (double) RATE, "simulated " + artifact.id()));
      at = span.end() + RATE + random.nextInt(2 * RATE);
    }
    marks.add(new Mark(marks.get(marks.size() - 1).span().end(), SAMPLES, Mark.Kind.CLEAN));
    List<Channel> channels =
        IntStream.range(0, LABELS.size())
            .mapToObj(c -> Channel.eeg(LABELS.get(c)).withPosition(electrodes.get(c)))
            .toList();
    return Recording.builder(Signal.of(eeg), RATE, channels)
        .name(NAME)
        .events(events)
        .marks(Marks.of(marks))
        .truth(truth)
        .build();
  }
}
