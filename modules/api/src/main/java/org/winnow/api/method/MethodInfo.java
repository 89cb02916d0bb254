package org.winnow.api.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a method is, needs and takes. Immutable: each {@code with} method gives a changed copy. */
public final class MethodInfo {
  /** What a method is for. */
  public enum Role {
    /** Removes artifacts, and takes part in comparisons. */
    ARTIFACT_REMOVAL,
    /** Prepares a recording for the others. A known truth goes through it too. */
    PREPARATION,
    /** Marks artifacts. */
    DETECTION,
    /** Adds known artifacts. Only the host has such methods. */
    SIMULATION
  }

  /** Knowledge that a method uses besides the signal. */
  public enum Need {
    /** Artifact marks. */
    MARKS,
    /** Resting EEG. */
    RESTING
  }

  private final String id;
  private final String name;
  private final Role role;
  private final String summary;
  private String citation = "";
  private Set<Need> needs = Set.of();
  private int minChannels = 1;
  private @Nullable Parameter<ChannelNames> references;
  private int minReferences;
  private boolean defaultComparison = true;
  private boolean runsPrograms;
  private boolean handlesMissingSamples;
  private List<Parameter<?>> parameters = List.of();
  private List<String> alternatives = List.of();

  private MethodInfo(String id, String name, Role role, String summary) {
    this.id = Parameter.requireId(id);
    this.name = name;
    this.role = role;
    this.summary = summary;
  }

  /**
   * Describes a method.
   *
   * @param id lower-case words joined by hyphens; commands and saved files use it, so it never
   *     changes
   * @param summary one sentence on what the method does
   */
  public static MethodInfo of(String id, String name, Role role, String summary) {
    return new MethodInfo(id, name, role, summary);
  }

  public MethodInfo withCitation(String reference) {
    return changed(copy -> copy.citation = reference);
  }

  /**
   * Says what the method uses. One that names nothing is given no marks, or as a {@link Learner} or
   * a {@link Decider} only {@code ignore}. The method itself refuses a run that lacks what it
   * needs.
   */
  public MethodInfo withNeeds(Need... used) {
    return changed(copy -> copy.needs = Set.of(used));
  }

  /** The host refuses a recording with fewer usable EEG channels. */
  public MethodInfo withMinChannels(int count) {
    return changed(copy -> copy.minChannels = count);
  }

  /**
   * Asks for the reference channels that a {@link Parameter#references} parameter selects, which
   * must also be among the declared ones. A cleaner or detector then finds them in {@link
   * org.winnow.api.Recording#references}: finite, filtered like the EEG, and never among the
   * channels that it cleans.
   *
   * @param least the host refuses a run with fewer. A saved filter is given its references again
   *     only if this is over 0
   */
  public MethodInfo withReferences(Parameter<ChannelNames> selection, int least) {
    return changed(
        copy -> {
          copy.references = selection;
          copy.minReferences = least;
        });
  }

  /** The parameter that selects the reference channels, if the method takes any. */
  public Optional<Parameter<ChannelNames>> references() {
    return Optional.ofNullable(references);
  }

  public int minReferences() {
    return minReferences;
  }

  /** Declares the parameters, in the order users see them. */
  public MethodInfo withParameters(Parameter<?>... declared) {
    if (Arrays.stream(declared).map(Parameter::key).distinct().count() != declared.length) {
      throw new IllegalArgumentException(id + " declares a parameter twice");
    }
    return changed(copy -> copy.parameters = List.of(declared));
  }

  /**
   * Declares a handful of settings that are worth trying besides the defaults, for tuning. Each is
   * written as on the command line, such as {@code window=4,select=source}.
   */
  public MethodInfo withAlternatives(String... settings) {
    return changed(copy -> copy.alternatives = List.of(settings));
  }

  public List<String> alternatives() {
    return alternatives;
  }

  /**
   * Whether an artifact remover runs when the user compares all methods. It does unless this says
   * no.
   */
  public MethodInfo withDefaultComparison(boolean included) {
    return changed(copy -> copy.defaultComparison = included);
  }

  public boolean isInDefaultComparison() {
    return defaultComparison && role == Role.ARTIFACT_REMOVAL;
  }

  /**
   * Says that the parameters name a program to run. The host then runs the method only with the
   * user's consent to them.
   */
  public MethodInfo withRunsPrograms(boolean runs) {
    return changed(copy -> copy.runsPrograms = runs);
  }

  /**
   * Says that a cleaner works around missing samples itself. It is then given NaN wherever a
   * channel is missing, flat or at a rail, and may return NaN at those times. A transform that
   * keeps the shape may say so too, and gets the same in the good EEG when it is applied.
   */
  public MethodInfo withMissingSamples(boolean handled) {
    return changed(copy -> copy.handlesMissingSamples = handled);
  }

  public boolean handlesMissingSamples() {
    return handlesMissingSamples;
  }

  public boolean runsPrograms() {
    return runsPrograms;
  }

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  public Role role() {
    return role;
  }

  public String summary() {
    return summary;
  }

  /** The paper to cite, or an empty string. */
  public String citation() {
    return citation;
  }

  public Set<Need> needs() {
    return needs;
  }

  public int minChannels() {
    return minChannels;
  }

  public List<Parameter<?>> parameters() {
    return parameters;
  }

  private MethodInfo changed(Consumer<MethodInfo> change) {
    MethodInfo copy = new MethodInfo(id, name, role, summary);
    copy.citation = citation;
    copy.needs = needs;
    copy.minChannels = minChannels;
    copy.references = references;
    copy.minReferences = minReferences;
    copy.defaultComparison = defaultComparison;
    copy.runsPrograms = runsPrograms;
    copy.handlesMissingSamples = handlesMissingSamples;
    copy.parameters = parameters;
    copy.alternatives = alternatives;
    change.accept(copy);
    return copy;
  }

  @Override
  public String toString() {
    return name;
  }
}
