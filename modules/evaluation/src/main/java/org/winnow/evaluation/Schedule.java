package org.winnow.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.engine.Chain;
import org.winnow.engine.Step;
import org.winnow.numerics.Windows;

/**
 * The order of a comparison's work, how far it is, and how long it still needs. The quick methods
 * run and get their net gain first, and of those the ones that learn nothing, so that there is a
 * verdict soon. Held-out scores have no part in that, and come last. Times are in seconds.
 */
public final class Schedule {
  /** What is done for a method. */
  public enum Work {
    RUN("Running"),
    SCORE("Scoring"),
    HOLD_OUT("Held-out runs of");

    private final String words;

    Work(String words) {
      this.words = words;
    }
  }

  /** {@code method} is an index among the chains. */
  public record Task(int method, Work work) {}

  /** A first guess at how long a rerun takes against the first run, which also warms the JVM up. */
  private static final double PACE = 0.6;

  /** Until it has run, a slow method is taken to need so many times what the others did. */
  private static final double SLOWER = 4;

  /** Before this share of a run, its pace says little. */
  private static final double TELLING = 0.05;

  /** Of a longer recording, net gain cleans only 150 s, and a held-out run only its fold. */
  private static final double LONG_SECONDS = 300;

  private final List<Chain> chains;
  private final double seconds;
  private final List<Integer> order;
  private final List<Task> tasks = new ArrayList<>();

  /** The time of each method's run; NaN until it is known. */
  private final double[] runs;

  private int current;
  private double since = Double.NaN;
  private double began;
  private double scoringSpent;
  private double scoringExpected;
  private double share;
  private double left = Double.NaN;

  /** For chains that run on a recording of so many seconds. */
  public Schedule(List<Chain> chains, double seconds, boolean heldOut) {
    this.chains = List.copyOf(chains);
    this.seconds = seconds;
    order =
        IntStream.range(0, chains.size())
            .boxed()
            .sorted(Comparator.comparing(this::isSlow).thenComparing(this::learns))
            .toList();
    order.forEach(
        method -> tasks.addAll(List.of(new Task(method, Work.RUN), new Task(method, Work.SCORE))));
    order.stream()
        .filter(method -> heldOut && learns(method))
        .forEach(method -> tasks.add(new Task(method, Work.HOLD_OUT)));
    runs = new double[chains.size()];
    Arrays.fill(runs, Double.NaN);
  }

  /** A decomposition for each window is slow, and so is starting another program. */
  private boolean isSlow(int method) {
    return chains.get(method).steps().stream()
        .flatMap(step -> step.info().stream())
        .anyMatch(info -> info.runsPrograms() || info.parameters().contains(Windows.SCOPE));
  }

  private boolean learns(int method) {
    return chains.get(method).steps().stream().anyMatch(Step::learns);
  }

  public List<Task> tasks() {
    return List.copyOf(tasks);
  }

  /** As in "Running STAR (2 of 6)". */
  public String describe(Task task, String name) {
    return "%s %s (%d of %d)"
        .formatted(task.work.words, name, order.indexOf(task.method) + 1, chains.size());
  }

  /** How many of the method's own runs a task is worth. */
  private double size(Task task) {
    return switch (task.work) {
      case RUN -> 1;
      case SCORE ->
          learns(task.method) || seconds <= LONG_SECONDS ? 2 : 1.5 * LONG_SECONDS / seconds;
      case HOLD_OUT -> seconds <= LONG_SECONDS ? 5 : 3;
    };
  }

  /** A task has done a share of its work at the time {@code now}. Those before it are over. */
  public synchronized void at(Task task, double done, double now) {
    int index = tasks.indexOf(task);
    if (Double.isNaN(since)) {
      began = now;
      since = now;
    } else if (index != current) {
      finish(tasks.get(current), now - since);
      since = now;
    }
    current = index;
    double spent = now - since;
    if (task.work == Work.RUN) {
      runs[task.method] = done >= TELLING ? spent / done : Double.NaN;
    }
    left =
        Math.max(
            expected(task) - spent, task.work == Work.RUN && done >= TELLING ? 0 : 0.1 * spent);
    for (Task later : tasks.subList(index + 1, tasks.size())) {
      left += expected(later);
    }
    if (now - began + left > 0) {
      share = Math.max(share, (now - began) / (now - began + left));
    }
  }

  private void finish(Task task, double took) {
    if (task.work == Work.RUN) {
      runs[task.method] = took;
    } else if (!Double.isNaN(runs[task.method])) {
      scoringSpent += took;
      scoringExpected += size(task) * runs[task.method];
    }
  }

  private double expected(Task task) {
    double typical = Arrays.stream(runs).filter(time -> time >= 0).average().orElse(Double.NaN);
    double run =
        Double.isNaN(runs[task.method])
            ? (isSlow(task.method) ? SLOWER : 1) * typical
            : runs[task.method];
    // The pace so far, steadied by the first guess while little has been scored.
    double steady = 2 * typical + 1e-9;
    return run
        * size(task)
        * (task.work == Work.RUN ? 1 : (scoringSpent + PACE * steady) / (scoringExpected + steady));
  }

  /** From 0 to 1. It never falls. */
  public synchronized double share() {
    return share;
  }

  /** NaN while there is nothing to go by. */
  synchronized double left() {
    return left;
  }

  /** The time left as the end of a sentence, no finer than it is known; or nothing. */
  public synchronized String wording() {
    if (Double.isNaN(left)) {
      return "";
    }
    long step = left < 30 ? 5 : 10;
    return (order.stream().anyMatch(method -> isSlow(method) && Double.isNaN(runs[method]))
            ? ", perhaps "
            : ", about ")
        + (left < 90
            ? Math.max(1, (long) Math.ceil(left / step)) * step + " s"
            : Math.round(left / 60) + " min")
        + " left";
  }
}
