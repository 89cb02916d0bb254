package org.winnow.engine.workspace;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.method.Cause;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Result;
import org.winnow.engine.MarkCauses;
import org.winnow.engine.Timeline;

/**
 * The marks in force at a dataset: those of the nearest detector or simulator with a result, or
 * else the recording's.
 *
 * @param owner the dataset that they belong to
 */
public record Marking(Dataset owner) {
  public static Marking at(Dataset dataset) {
    boolean owns =
        (dataset.has(MethodInfo.Role.DETECTION) || dataset.has(MethodInfo.Role.SIMULATION))
            && dataset.result().isPresent();
    return dataset
        .parent()
        .filter(parent -> !owns)
        .map(Marking::at)
        .orElseGet(() -> new Marking(dataset));
  }

  /**
   * The marks as they are now, even if a result below is stale, in the samples of {@code shown}.
   */
  public Marks on(Recording shown) {
    Recording owned = owner.recording().orElseThrow();
    return Timeline.of(owned).map(owned.marks(), Timeline.of(shown));
  }

  /** Why the owner made its marks, if it is a detector that says so. */
  public MarkCauses causes() {
    return owner.computed().causes();
  }

  /** What raised the marks that a dataset's {@code result} is shaded by. */
  public static List<Cause> leading(Dataset dataset, Result result) {
    // A detector's result is shaded by its input's marks, if there are any.
    Dataset source =
        result.marks().equals(result.output().marks()) ? dataset : dataset.parent().orElse(dataset);
    return at(source).causes().leading(result.input().withMarks(result.marks()));
  }

  /** Replaces the marks by {@code edited}, which are in the samples of {@code shown}. */
  public void set(Recording shown, Marks edited) {
    Recording owned = owner.recording().orElseThrow();
    Marks marks = Timeline.of(owned).mapBack(owned.marks(), Timeline.of(shown), edited);
    if (owner.parent().isEmpty()) {
      owner.editRecording(recording -> recording.withMarks(marks));
    } else {
      owner.edit(
          computed -> {
            Marks found =
                requireNonNull(requireNonNull(computed.attempt).result()).output().marks();
            return new Computed(
                computed.attempt,
                found.equals(marks)
                    ? null
                    : new Corrections(Timeline.of(owned), found.list(), marks.list()));
          });
    }
  }
}
