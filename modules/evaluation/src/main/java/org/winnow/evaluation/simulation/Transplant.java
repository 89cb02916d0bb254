package org.winnow.evaluation.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Chain;
import org.winnow.engine.Runner;
import org.winnow.engine.Simulator;
import org.winnow.formats.MarksFile;
import org.winnow.formats.Recordings;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Eigen;
import org.winnow.numerics.LinearAlgebra;

/** Adds the marked artifacts of another recording, in turn. */
@ServiceProvider(service = Method.class, position = 3010)
public final class Transplant implements Simulator {
  private static final Parameter<String> FILE =
      Parameter.requiredFile("file", "The recording that has the artifacts.");
  private static final Parameter<String> MARKS =
      Parameter.file(
          "marks", "Its marks. Without them, its own are used, or else the default detector's.");
  private static final Parameter<Double> RATIO =
      Parameter.decimal(
          "ratio",
          4,
          0,
          1000,
          "A principal component of a marked stretch is taken if it has this many times its power"
              + " in clean time. 0 takes the donor's EEG along.");
  private static final MethodInfo INFO =
      MethodInfo.of(
              "transplant",
              "Transplant artifacts",
              MethodInfo.Role.SIMULATION,
              "Adds real artifacts from another recording to a clean one, which becomes the truth.")
          .withNeeds(MethodInfo.Need.MARKS)
          .withParameters(
              FILE,
              MARKS,
              RATIO,
              Hybrid.SNR,
              Hybrid.REFERENCE,
              Hybrid.INTERVAL,
              Hybrid.RESTING,
              Parameter.SEED);
  private static final double LONGEST_SECONDS = 5;
  private static final double FADE_SECONDS = 0.1;
  private static final double NEAR = Math.cos(Math.toRadians(20));

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Recording corrupt(Recording eeg, RunContext context) {
    Recording donor = donor(eeg, context);
    if (Spans.length(donor.marks().clean()) < 2) {
      throw new InputException(
          donor.name() + " has no clean time to tell its artifacts from. Mark some.");
    }
    DMatrixRMaj clean = Blocks.covariance(donor.signal(), donor.marks().clean(), context);
    List<Span> marked =
        new ArrayList<>(
            Blocks.of(
                Spans.intersect(donor.marks().artifact(), donor.segments()),
                (int) (LONGEST_SECONDS * eeg.rate())));
    marked.removeIf(span -> span.length() < 2 * FADE_SECONDS * eeg.rate());
    List<List<Burst>> artifacts =
        new ArrayList<>(
            context.map(marked.size(), i -> components(donor, marked.get(i), clean, context)));
    artifacts.removeIf(List::isEmpty);
    if (artifacts.isEmpty()) {
      throw new InputException(
          donor.name()
              + " has no marked artifact that stands out from its clean time. Give marks, or lower"
              + " ratio.");
    }
    Collections.shuffle(artifacts, new Random(context.random(1).nextLong()));
    Hybrid hybrid = new Hybrid(eeg, context);
    for (int count = 0; ; count++) {
      List<Burst> sources = artifacts.get(count % artifacts.size());
      Optional<Span> span =
          hybrid.place(sources.get(0).course.length, "transplanted from " + donor.name());
      if (span.isEmpty()) {
        if (count > artifacts.size()) {
          context.warn(
              "The donor's "
                  + artifacts.size()
                  + " artifacts were repeated, which flatters held-out scores.");
        }
        return hybrid.build();
      }
      hybrid.add(
          sources.stream()
              .map(source -> new Burst(span.get().start(), source.weights, source.course))
              .toList());
    }
  }

  /** The donor, high-passed and marked, with the rate and channels of {@code eeg}. */
  private static Recording donor(Recording eeg, RunContext context) {

    Recording read = Recordings.read(Path.of(context.get(FILE)), context::warn);
    if (!context.get(MARKS).isEmpty()) {
      read = read.withMarks(MarksFile.read(Path.of(context.get(MARKS)), read, context::warn));
    }
    boolean unmarked = read.marks().artifact().isEmpty();
    if (unmarked) {
      context.warn("The donor has no artifact marks, so the default detector chose its artifacts.");
    }
    Recording donor =
        Runner.shared()
            .run(
                read,
                Chain.parse(
                    "highpass:hz=0.5"
                        + (read.rate() == eeg.rate()
                            ? ""
                            : "+resample:hz=" + Numbers.exact(eeg.rate()))
                        + (unmarked ? "+detect" : "")),
                (activity, done) -> context.checkCancelled())
            .output();
    return donor.toBuilder()
        .signal(
            donor
                .signal()
                .pick(eeg.channels().stream().mapToInt(channel -> match(channel, donor)).toArray()))
        .channels(eeg.channels())
        .build();
  }

  /** The donor's good channel of the same name, or else its nearest. */
  private static int match(Channel wanted, Recording donor) {
    ToDoubleFunction<Integer> closeness =
        row -> {
          Channel other = donor.channels().get(row);
          return other.name().equalsIgnoreCase(wanted.name())
              ? 2
              : other.position().flatMap(at -> wanted.position().map(at::cosine)).orElse(-1.0);
        };
    return Arrays.stream(donor.goodEeg())
        .boxed()
        .max(Comparator.comparingDouble(closeness))
        .filter(row -> closeness.applyAsDouble(row) >= NEAR)
        .orElseThrow(
            () ->
                new InputException(
                    donor.name()
                        + " has no channel named "
                        + wanted
                        + " or within 20° of it. Mark that channel bad, or choose another donor."));
  }

  private static List<Burst> components(
      Recording donor, Span span, DMatrixRMaj clean, RunContext context) {
    double[][] samples = donor.signal().read(span);
    int n = span.size();
    for (double[] row : samples) {
      // From end to end, so that the artifact starts and stops at nothing.
      double first = row[0];
      double last = row[n - 1];
      Arrays.setAll(
          row,
          t -> {
            double edge = Math.min(1, Math.min(t, n - 1 - t) / (FADE_SECONDS * donor.rate()));
            return (row[t] - (first + last) / 2) * (0.5 - 0.5 * Math.cos(Math.PI * edge));
          });
    }
    DMatrixRMaj x = new DMatrixRMaj(samples);
    Eigen eigen = LinearAlgebra.eigen(LinearAlgebra.gram(x));
    if (eigen.rank() == 0) {
      return List.of();
    }
    DMatrixRMaj axes = eigen.vectors(eigen.rank());
    double[][] courses = LinearAlgebra.multiply(axes, x).get2DData();
    double[][] weights = axes.get2DData();
    DMatrixRMaj usual = LinearAlgebra.multiplyTransB(LinearAlgebra.multiply(axes, clean), axes);
    return IntStream.range(0, weights.length)
        .filter(k -> eigen.values()[k] / n > context.get(RATIO) * usual.get(k, k))
        .mapToObj(k -> new Burst(0, weights[k], courses[k]))
        .toList();
  }
}
