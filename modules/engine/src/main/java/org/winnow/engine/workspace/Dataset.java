package org.winnow.engine.workspace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Result;
import org.winnow.engine.Findings;
import org.winnow.engine.Methods;
import org.winnow.engine.Step;

/**
 * A recording, or a step applied to its parent. Whether a result is stale is derived from what it
 * was computed on, so undoing an edit makes it fresh again. Thread-safe.
 */
public final class Dataset {
  /** Where a dataset stands. */
  public enum State {
    NOT_RUN,
    QUEUED,
    RUNNING,
    READY,
    STALE,
    FAILED
  }

  private final Workspace workspace;
  private final @Nullable Dataset parent;
  private final List<Dataset> children = new CopyOnWriteArrayList<>();
  private @Nullable Source source;
  private @Nullable Step step;
  private Computed computed = Computed.NOTHING;
  private @Nullable State activity;

  /** A root's recording with the user's edits, as a result without steps. */
  private @Nullable Result current;

  private final Set<String> unflagged = new TreeSet<>();

  Dataset(Workspace workspace, Source source) {
    this.workspace = workspace;
    this.parent = null;
    this.source = source;
    this.current = withoutSteps(source.original());
  }

  private Dataset(Dataset parent, Step step) {
    this.workspace = parent.workspace;
    this.parent = parent;
    this.step = step;
  }

  public Optional<Dataset> parent() {
    return Optional.ofNullable(parent);
  }

  public List<Dataset> children() {
    return List.copyOf(children);
  }

  /** The datasets from the recording down to this one. */
  public List<Dataset> path() {
    List<Dataset> path = parent == null ? new ArrayList<>() : parent.path();
    path.add(this);
    return path;
  }

  /** The recording that this dataset comes from. */
  public Dataset root() {
    return parent == null ? this : parent.root();
  }

  /** Where that recording came from. */
  public Source source() {
    synchronized (workspace) {
      return requireNonNull(root().source);
    }
  }

  /** This dataset and all below it, parents first. */
  public List<Dataset> subtree() {
    return Stream.concat(
            Stream.of(this), children.stream().flatMap(child -> child.subtree().stream()))
        .toList();
  }

  /** The step; empty for a recording. */
  public Optional<Step> step() {
    synchronized (workspace) {
      return Optional.ofNullable(step);
    }
  }

  /** The step's method, if there is a step and its module is installed. */
  public Optional<Method> method() {
    return step().flatMap(own -> Methods.find(own.method()));
  }

  /** Whether the step's method has this role. */
  public boolean has(MethodInfo.Role role) {
    return method().filter(method -> method.info().role() == role).isPresent();
  }

  /** The recording's name, or the step's label. */
  public String name() {
    Optional<Result> orphaned = method().isEmpty() && parent != null ? result() : Optional.empty();
    return orphaned
        .map(Result::label)
        .or(() -> step().map(Step::label))
        .orElseGet(() -> source().original().name());
  }

  public State state() {
    synchronized (workspace) {
      if (activity != null) {
        return activity;
      }
      if (isFresh()) {
        return State.READY;
      }
      return isTried() ? State.FAILED : computed.succeeded() ? State.STALE : State.NOT_RUN;
    }
  }

  /** Why the step failed, or else the warnings of reading or running. */
  public List<String> messages() {
    synchronized (workspace) {
      return source != null
          ? source.notes()
          : isTried() && !isFresh()
              ? List.of(requireNonNull(computed.attempt).failure())
              : result().map(Result::warnings).orElse(List.of());
    }
  }

  /** The latest result, which may be stale. A recording is a result without steps. */
  public Optional<Result> result() {
    synchronized (workspace) {
      return parent == null
          ? Optional.ofNullable(current)
          : computed.result(input().filter(this::isTriedOn));
    }
  }

  /** The output of the latest result. */
  public Optional<Recording> recording() {
    return result().map(Result::output);
  }

  /** What the step reported as found in its latest result, in the samples of its output. */
  public Findings findings() {
    return computed().findings();
  }

  /** Adds a step below this dataset. It does not run yet. */
  public Dataset add(Step child) {
    Dataset added = new Dataset(this, child);
    workspace.edit(() -> children.add(added));
    return added;
  }

  /** The child with exactly this step, added if there is none. */
  public Dataset child(Step wanted) {
    return children.stream()
        .filter(child -> child.step().equals(Optional.of(wanted)))
        .findFirst()
        .orElseGet(() -> add(wanted));
  }

  /** A sibling with the same step, result and corrections, to try other parameters on. */
  public Dataset duplicate() {
    synchronized (workspace) {
      Dataset twin = requireNonNull(parent).add(requireNonNull(step));
      twin.restore(computed);
      return twin;
    }
  }

  /** Changes the parameters of a step. */
  public void setStep(Step changed) {
    if (parent == null) {
      throw new IllegalStateException("a recording has no step");
    }
    workspace.edit(() -> step = changed);
  }

  /** Changes the marks or channels of the recording that this dataset comes from. */
  public void editRecording(UnaryOperator<Recording> edit) {
    Dataset root = root();
    workspace.edit(
        () -> {
          Recording before = root.recording().orElseThrow();
          Recording after = edit.apply(before);
          before.channels().stream()
              .filter(Channel::isBad)
              .map(Channel::name)
              .forEach(root.unflagged::add);
          after.channels().stream()
              .filter(Channel::isBad)
              .map(Channel::name)
              .forEach(root.unflagged::remove);
          root.current = withoutSteps(after);
        });
  }

  /** The recording's channels that were flagged as bad, until the user took the flag off. */
  public Set<String> unflagged() {
    synchronized (workspace) {
      return Set.copyOf(root().unflagged);
    }
  }

  /** Replaces the {@link #unflagged} channels, which may include some that only a step flagged. */
  public void setUnflagged(Set<String> channels) {
    workspace.edit(
        () -> {
          root().unflagged.clear();
          root().unflagged.addAll(channels);
        });
  }

  /** Gives the recording that this dataset comes from a source with other companions. */
  public void setSource(Source changed) {
    workspace.edit(() -> root().source = changed);
    editRecording(
        recording ->
            changed.original().toBuilder()
                .channels(recording.channels())
                .marks(recording.marks())
                .metadata(recording.metadata())
                .build());
  }

  /** Whether this is a detector whose marks the user has changed. */
  public boolean isCorrected() {
    return computed().corrections != null;
  }

  Computed computed() {
    synchronized (workspace) {
      return computed;
    }
  }

  /** The list itself, for the workspace to change under its lock. */
  List<Dataset> liveChildren() {
    return children;
  }

  void setActivity(@Nullable State value) {
    workspace.change(() -> activity = value);
  }

  void finish(Attempt finished) {
    edit(before -> new Computed(finished, before.corrections));
  }

  void expire() {
    Attempt last = computed().attempt;
    if (last != null) {
      finish(last.expired());
    }
  }

  void edit(UnaryOperator<Computed> change) {
    workspace.edit(() -> restore(change.apply(computed)));
  }

  /** A copy, so that no two datasets give the same result object. */
  void restore(Computed last) {
    synchronized (workspace) {
      computed = new Computed(last.attempt, last.corrections);
    }
  }

  /** Whether the result follows from the steps and the recording as they are now. */
  boolean isFresh() {
    return freshOutput().isPresent();
  }

  private Optional<Recording> freshOutput() {
    synchronized (workspace) {
      return parent == null
          ? recording()
          : input()
              .filter(this::isTriedOn)
              .flatMap(input -> computed.result(Optional.of(input)))
              .map(Result::output);
    }
  }

  /** What the step would run on now, if everything above is up to date. */
  private Optional<Recording> input() {
    return parent().flatMap(Dataset::freshOutput);
  }

  private boolean isTried() {
    return input().filter(this::isTriedOn).isPresent();
  }

  private boolean isTriedOn(Recording input) {
    return computed.attempt != null && computed.attempt.matches(requireNonNull(step), input);
  }

  private static Result withoutSteps(Recording recording) {
    return new Result(recording.name(), recording, recording, List.of());
  }

  @Override
  public String toString() {
    return name();
  }
}
