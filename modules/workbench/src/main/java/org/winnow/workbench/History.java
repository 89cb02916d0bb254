package org.winnow.workbench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.winnow.api.Channel;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Marking;

/** Makes the user's edits, and takes them back. Used on the event thread. */
public final class History {
  private record Edit(Runnable undo, Runnable redo) {}

  private static final int LIMIT = 500;
  private static final Deque<Edit> DONE = new ArrayDeque<>();
  private static final Deque<Edit> UNDONE = new ArrayDeque<>();

  private History() {}

  /**
   * Replaces the marks in force at {@code dataset} by {@code marks}, in the samples of {@code
   * shown}.
   */
  public static void setMarks(Dataset dataset, Recording shown, Marks marks) {
    Dataset owner = Marking.at(dataset).owner();
    Recording before = owner.recording().orElseThrow();
    Marking.at(dataset).set(shown, marks);
    Recording after = owner.recording().orElseThrow();
    if (!after.marks().equals(before.marks())) {
      remember(
          () -> Marking.at(owner).set(before, before.marks()),
          () -> Marking.at(owner).set(after, after.marks()));
    }
  }

  /** Changes each channel of the recording that {@code dataset} comes from. */
  public static void editChannels(Dataset dataset, UnaryOperator<Channel> edit) {
    List<Channel> before = dataset.root().recording().orElseThrow().channels();
    change(
        before,
        before.stream().map(edit).toList(),
        channels ->
            dataset.editRecording(recording -> recording.toBuilder().channels(channels).build()));
  }

  public static void setStep(Dataset dataset, Step step) {
    change(dataset.step().orElseThrow(), step, dataset::setStep);
  }

  private static <T> void change(T before, T after, Consumer<T> setter) {
    if (!after.equals(before)) {
      setter.accept(after);
      remember(() -> setter.accept(before), () -> setter.accept(after));
    }
  }

  private static void remember(Runnable undo, Runnable redo) {
    DONE.push(new Edit(undo, redo));
    UNDONE.clear();
    if (DONE.size() > LIMIT) {
      DONE.removeLast();
    }
  }

  public static boolean canUndo() {
    return !DONE.isEmpty();
  }

  public static boolean canRedo() {
    return !UNDONE.isEmpty();
  }

  public static void undo() {
    move(DONE, UNDONE, Edit::undo);
  }

  public static void redo() {
    move(UNDONE, DONE, Edit::redo);
  }

  private static void move(Deque<Edit> from, Deque<Edit> to, Function<Edit, Runnable> direction) {
    Edit edit = from.poll();
    if (edit != null) {
      to.push(edit);
      direction.apply(edit).run();
    }
  }

  static void clear() {
    DONE.clear();
    UNDONE.clear();
  }
}
