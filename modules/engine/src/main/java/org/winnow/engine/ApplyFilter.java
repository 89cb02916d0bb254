package org.winnow.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;

/** Applies a filter that any learner saved, after checking that it fits the recording. */
@ServiceProvider(service = Method.class, position = 900)
public final class ApplyFilter implements Cleaner {
  private static final Parameter<String> FILE =
      Parameter.requiredFile(
          "file", "A filter saved by --save-filter or File > Export Trained Filter.");
  private static final MethodInfo INFO =
      MethodInfo.of(
              "apply-filter",
              "Saved filter",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Applies a filter that was trained on another recording.")
          .withParameters(FILE)
          .withDefaultComparison(false);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  /** The names of the reference channels that the saved filter cannot do without. */
  static List<String> references(RunContext context) {
    Path path = Path.of(context.get(FILE));
    Provenance fitted = FilterFile.read(path).step().provenance();
    return Methods.find(fitted.method())
            .filter(method -> method.info().minReferences() > 0)
            .isPresent()
        ? fitted.references()
        : List.of();
  }

  @Override
  public Signal clean(Recording eeg, RunContext context) {

    Path path = Path.of(context.get(FILE));
    FilterFile saved = FilterFile.read(path);
    if (Math.abs(saved.rate() / eeg.rate() - 1) > 1e-6) {
      throw new InputException(
          "The filter was trained at "
              + Numbers.rounded(saved.rate(), 3)
              + " Hz, and this recording is at "
              + Numbers.rounded(eeg.rate(), 3)
              + " Hz. Put resample:hz="
              + Numbers.rounded(saved.rate(), 6)
              + " before it.");
    }
    List<String> names = saved.step().channels();
    List<String> own = eeg.channels().stream().map(Channel::name).toList();
    List<String> missing =
        names.stream().filter(name -> own.stream().noneMatch(name::equalsIgnoreCase)).toList();
    List<String> extra =
        own.stream().filter(name -> names.stream().noneMatch(name::equalsIgnoreCase)).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          "The montage differs: the filter needs "
              + missing
              + ", which are missing, bad or flat here. Train a filter without them.");
    }
    if (!extra.isEmpty()) {
      throw new InputException(
          "The montage differs: the filter does not know "
              + extra
              + ". Mark them bad, or leave them out with pick.");
    }
    List<String> references = references(context);
    if (eeg.references().channels().size() < references.size()) {
      throw new InputException(
          "The filter needs the reference channels "
              + references
              + ", and some are flat here. Train a filter without those.");
    }
    int[] rows = names.stream().mapToInt(eeg::row).toArray();
    Signal cleaned = restore(saved, path).apply(eeg.pick(rows), context);
    return new Overlay(eeg.signal(), rows, cleaned);
  }

  private static Learner.Filter restore(FilterFile saved, Path path) {
    if (!(Methods.find(saved.step().method()).orElse(null) instanceof Learner learner)) {
      throw new InputException(
          "The filter was trained by "
              + saved.step().method()
              + ", which is not installed. Install it first.");
    }
    try {
      return learner.restore(saved.step().provenance());
    } catch (IllegalArgumentException | NoSuchElementException | InputException e) {
      throw FilterFile.damaged(path, e);
    }
  }
}
