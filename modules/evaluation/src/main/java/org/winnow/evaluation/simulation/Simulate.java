package org.winnow.evaluation.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Simulator;

/** Adds seeded artifacts of the chosen kinds, in turn. */
@ServiceProvider(service = Method.class, position = 3000)
public final class Simulate implements Simulator {
  private static final String MAINS = "mains";
  private static final String KINDS = "blink, eye-movement, muscle, pop, motion or mains";
  private static final Parameter<String> ARTIFACTS =
      Parameter.text("artifacts", "blink", "One or more, with spaces between, of " + KINDS + ".");
  private static final Parameter<Double> MAINS_HZ =
      Parameter.decimal("mains-hz", 50, 10, 400, "Frequency of the mains.").withUnit("Hz");
  private static final Parameter<Double> WANDER =
      Parameter.decimal(
              "wander",
              0,
              0,
              90,
              "How far over the scalp each artifact's pattern moves while it lasts. Pops and mains"
                  + " stay in place.")
          .withUnit("°");

  private static final MethodInfo INFO =
      MethodInfo.of(
              "simulate",
              "Simulate artifacts",
              MethodInfo.Role.SIMULATION,
              "Adds artifacts at a chosen SNR to a clean recording, which becomes the truth.")
          .withNeeds(MethodInfo.Need.MARKS)
          .withParameters(
              ARTIFACTS,
              Hybrid.SNR,
              Hybrid.REFERENCE,
              Hybrid.INTERVAL,
              Hybrid.RESTING,
              MAINS_HZ,
              WANDER,
              Parameter.SEED);

  /** The words that the parameter {@code artifacts} takes. */
  public static List<String> kinds() {
    return Stream.concat(
            Arrays.stream(SimulatedArtifact.values()).map(SimulatedArtifact::id), Stream.of(MAINS))
        .toList();
  }

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Recording corrupt(Recording eeg, RunContext context) {
    List<String> words = List.of(context.get(ARTIFACTS).toLowerCase(Locale.ROOT).split("[\\s,/]+"));
    List<SimulatedArtifact> kinds =
        words.stream()
            .filter(word -> !word.equals(MAINS))
            .map(
                word ->
                    Arrays.stream(SimulatedArtifact.values())
                        .filter(kind -> kind.id().equals(word))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "There is no artifact '"
                                        + word
                                        + "'. Choose from "
                                        + KINDS
                                        + ".")))
            .toList();
    List<Position> electrodes = SimulatedEeg.positions(eeg, context);
    Random random = new Random(context.random(1).nextLong());
    Hybrid hybrid = new Hybrid(eeg, context);
    for (int count = 0; !kinds.isEmpty(); count++) {
      context.checkCancelled();
      SimulatedArtifact kind = kinds.get(count % kinds.size());
      Optional<Span> span = hybrid.place(kind.length(eeg.rate(), random), "simulated " + kind.id());
      if (span.isEmpty()) {
        if (count > 0 && count < kinds.size()) {
          context.warn("There was no room for " + kind.id() + ". Shorten the interval.");
        }
        break;
      }
      hybrid.add(
          context.get(WANDER) == 0
              ? kind.bursts(electrodes, span.get(), eeg.rate(), random)
              : kind.wandering(
                  electrodes, span.get(), eeg.rate(), Math.toRadians(context.get(WANDER)), random));
    }
    if (words.contains(MAINS)) {
      hybrid.add(mains(eeg, context.get(MAINS_HZ), random));
      context.warn("Mains runs through the whole recording, so it has no marks.");
    }
    return hybrid.build();
  }

  private static List<Mains> mains(Recording eeg, double hertz, Random random) {
    if (hertz >= eeg.rate() / 2) {
      throw new InputException(
          "Mains at "
              + Numbers.exact(hertz)
              + " Hz does not fit a rate of "
              + Numbers.rounded(eeg.rate(), 3)
              + " Hz. Leave it out.");
    }
    return Mains.of(eeg, hertz, random);
  }
}
