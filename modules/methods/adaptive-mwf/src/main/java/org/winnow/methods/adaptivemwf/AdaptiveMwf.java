package org.winnow.methods.adaptivemwf;

import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.ChannelNames;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;

/** A multi-channel Wiener filter that is fitted anew to each artifact. */
@ServiceProvider(service = Method.class, position = 550)
public final class AdaptiveMwf implements Learner {
  enum Scope {
    UNREVIEWED,
    EVERYWHERE
  }

  static final Parameter<Double> THRESHOLD =
      Parameter.decimal(
              "threshold",
              6,
              1,
              1000,
              "Distance above the usual level at which time is examined. Lower finds weaker"
                  + " artifacts.")
          .withUnit("SD");
  static final Parameter<Double> RATIO =
      Parameter.decimal(
          "ratio",
          30,
          10,
          100_000,
          "A mode is removed if it has this many times its clean power in some octave. A third of"
              + " that is enough in a mark, or for a recurring mode.");
  static final Parameter<Integer> MODES =
      Parameter.integer("modes", 16, 1, 64, "Most modes removed at one time.");
  static final Parameter<Scope> SEARCH =
      Parameter.choice(
          "search",
          Scope.UNREVIEWED,
          "Where unmarked artifacts are sought: in unreviewed and ignored time, or everywhere but"
              + " in clean and resting marks, which suits incomplete marks.");

  static final Parameter<Spare> SPARE =
      Parameter.choice(
          "spare",
          Spare.RHYTHMS,
          "What stays although it stands out: sustained rhythms such as a seizure; all that is not"
              + " recognised as an artifact, for sleep and clinical work; or nothing.");
  private static final Parameter<Boolean> FOLLOW_EYES =
      Parameter.bool(
          "follow-eyes",
          true,
          "Once the eyes' patterns are known, also remove their small movements and the tails of"
              + " blinks.");
  private static final Parameter<ChannelNames> REFERENCES =
      Parameter.references(
          "eog/ecg",
          "Channels that help to recognise the eyes and the heart. They are never subtracted.");

  private static final MethodInfo INFO =
      MethodInfo.of(
              "adaptive-mwf",
              "Adaptive MWF",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Finds artifacts, tells what they are, and removes them with a gain that varies over"
                  + " time and frequency. Marks are optional. Winnow's own method, not"
                  + " peer-reviewed.")
          .withNeeds(MethodInfo.Need.MARKS)
          .withAlternatives("threshold=4", "threshold=10", "ratio=10", "ratio=100")
          .withReferences(REFERENCES, 0)
          .withParameters(
              SPARE, THRESHOLD, RATIO, MODES, FOLLOW_EYES, SEARCH, REFERENCES, Parameter.USE_MARKS);

  private static final double LEAST_SECONDS = 5;
  private static final double LEAST_CLEAN_SECONDS = 1;
  private static final double AMPLE_CLEAN_SECONDS = 10;
  private static final double LEAST_CLEAN_SHARE = 0.15;
  private static final int RAISES = 12;
  private static final double RAISE = 1.5;
  private static final int MAX_CHANNELS = 512;

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public void requireFits(int channels, RunContext context) {
    // Sixteen octaves, with eight matrices each while learning and three more per thread.
    long megabytes =
        (16
                * (8 + 3L * Runtime.getRuntime().availableProcessors())
                * channels
                * channels
                * Double.BYTES)
            >> 20;
    long available = (Runtime.getRuntime().maxMemory() >> 20) * 3 / 4;
    if (channels > MAX_CHANNELS || megabytes > available) {
      throw new InputException(
          channels
              + " channels need about "
              + megabytes
              + " MB. The limits are "
              + MAX_CHANNELS
              + " channels and "
              + available
              + " MB. Pick fewer channels.");
    }
  }

  private record Training(AdaptiveFilter filter, Agenda agenda) {}

  @Override
  public Filter fit(Recording eeg, RunContext context) {
    return train(heeded(eeg, context), context).filter();
  }

  @Override
  public Signal clean(Recording given, RunContext context) {
    Recording eeg = heeded(given, context);
    Training training = train(eeg, context);
    // Ignored time has not been searched yet.
    return eeg.marks().ignored().isEmpty()
        ? training.filter().remove(eeg, training.agenda(), context)
        : training.filter().apply(eeg, context);
  }

  @Override
  public Filter restore(Provenance fitted) {
    return AdaptiveFilter.restore(fitted);
  }

  @Override
  public Optional<String> outcome(Provenance step) {
    return Tally.outcome(step);
  }

  private static Recording heeded(Recording eeg, RunContext context) {
    return context.get(Parameter.USE_MARKS)
        ? eeg
        : eeg.withMarks(
            Marks.of(
                eeg.marks().list().stream()
                    .filter(mark -> mark.kind() == Mark.Kind.IGNORE)
                    .toList()));
  }

  private static Training train(Recording eeg, RunContext context) {

    List<Span> segments = Spans.subtract(eeg.segments(), eeg.marks().ignored());
    double seconds = Spans.length(segments) / eeg.rate();
    if (seconds < LEAST_SECONDS) {
      throw new InputException(
          "The recording is too short to learn clean EEG from: "
              + Numbers.rounded(seconds, 2)
              + " s that are not ignored, where 5 s are needed. Give a longer one.");
    }
    Search search = Search.learn(eeg, segments, context);
    double threshold = context.get(THRESHOLD);
    List<Search.Scored> scored =
        search.score(eeg, segments, threshold, context, done -> context.progress(0.1 + 0.3 * done));
    Agenda agenda = new Agenda(eeg, scored, threshold, context.get(SEARCH));
    Agenda quiet = agenda;
    double raised = threshold;
    // The marks may take much of the time, but the search must leave some of the rest.
    double needed =
        Math.max(
            LEAST_CLEAN_SECONDS,
            LEAST_CLEAN_SHARE
                * new Agenda(eeg, scored, Double.POSITIVE_INFINITY, context.get(SEARCH))
                    .cleanSeconds());
    for (int i = 0; i < RAISES && quiet.cleanSeconds() < needed; i++) {
      raised *= RAISE;
      quiet = new Agenda(eeg, scored, raised, context.get(SEARCH));
    }
    judge(quiet.cleanSeconds(), raised > threshold, context);
    List<CleanBand> clean = CleanBand.learn(eeg, quiet.cleanPieces(), context);
    Survey survey = Survey.of(eeg, agenda.episodes(), clean, context.get(RATIO), context);
    AdaptiveFilter filter =
        new AdaptiveFilter(
            search,
            threshold,
            context.get(SEARCH),
            clean,
            RecurringModes.learn(survey.leading()),
            context.get(FOLLOW_EYES)
                ? Eyes.learn(eeg, survey.ocular(), quiet.cleanPieces(), clean, context)
                : Eyes.none(eeg.signal().channels()),
            context.get(RATIO),
            context.get(MODES),
            context.get(SPARE));
    filter.report(context);
    return new Training(filter, agenda);
  }

  private static void judge(double cleanSeconds, boolean crowded, RunContext context) {
    if (cleanSeconds < LEAST_CLEAN_SECONDS) {
      throw new InputException(
          "There are too few clean samples to learn from: "
              + Numbers.rounded(cleanSeconds, 2)
              + " s between the marks and boundaries, where 1 s is needed. Mark less time, or give"
              + " a longer recording.");
    }
    if (crowded) {
      context.warn(
          "Nearly all the time stood out, so what it took for clean EEG holds some artifact."
              + " Artifacts of that size remain.");
    }
    if (cleanSeconds < AMPLE_CLEAN_SECONDS) {
      context.warn(
          "Only "
              + Numbers.rounded(cleanSeconds, 1)
              + " s are clean, so unusual EEG may be taken for an artifact. Give a longer"
              + " recording.");
    }
  }
}
