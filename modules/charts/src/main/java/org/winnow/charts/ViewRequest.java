package org.winnow.charts;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.winnow.api.method.Cause;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;

/** What a view is asked to draw. Immutable: each {@code with} method gives a changed copy. */
public final class ViewRequest {
  private List<Result> results;
  private Theme theme = Theme.LIGHT;
  private Focus focus = Focus.NONE;
  private Map<String, String> settings = Map.of();
  private Function<Result, List<Cause>> causes = result -> List.of();
  private BooleanSupplier cancelled = () -> false;

  private ViewRequest(List<Result> results) {
    this.results = List.copyOf(results);
  }

  /** A request in the light theme, with no focus and default settings. */
  public static ViewRequest of(List<Result> results) {
    return new ViewRequest(results);
  }

  public ViewRequest withTheme(Theme value) {
    return changed(copy -> copy.theme = value);
  }

  public ViewRequest withFocus(Focus value) {
    return changed(copy -> copy.focus = value);
  }

  /** Values for the view's parameters, as text by key. */
  public ViewRequest withSettings(Map<String, String> value) {
    return changed(copy -> copy.settings = Map.copyOf(value));
  }

  /** A way to learn each result's {@link #causes}. */
  public ViewRequest withCauses(Function<Result, List<Cause>> value) {
    return changed(copy -> copy.causes = value);
  }

  /** A way to learn that the figures are no longer wanted. */
  public ViewRequest withCancellation(BooleanSupplier value) {
    return changed(copy -> copy.cancelled = value);
  }

  /** Has {@code view} draw the results that it suits; no figures if there are none. */
  public List<Figure> drawWith(View view) {
    ViewRequest suited =
        changed(copy -> copy.results = results.stream().filter(view::suits).toList());
    return suited.results.isEmpty() ? List.of() : view.draw(suited);
  }

  /** The results to show. A view is given at least one, and only those it suits. */
  public List<Result> results() {
    return results;
  }

  public Theme theme() {
    return theme;
  }

  public Focus focus() {
    return focus;
  }

  /**
   * What raised a result's {@link Result#marks}: the strongest cause at each moment, in its
   * samples. Marks that no detector has explained, or that someone has changed since, have none.
   */
  public List<Cause> causes(Result result) {
    return causes.apply(result);
  }

  /** The value of one of the view's parameters. */
  public <T> T get(Parameter<T> parameter) {
    return parameter.parse(settings.getOrDefault(parameter.key(), parameter.defaultText()));
  }

  /**
   * How many earlier results have the same colour as {@code result}, and so need telling apart from
   * it.
   */
  public int twinsBefore(Result result) {
    return (int)
        results.stream()
            .takeWhile(other -> !other.equals(result))
            .filter(other -> theme.colour(other).equals(theme.colour(result)))
            .count();
  }

  /** Throws {@link CancellationException} if the figures are no longer wanted. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  private ViewRequest changed(Consumer<ViewRequest> change) {
    ViewRequest copy = new ViewRequest(results);
    copy.theme = theme;
    copy.focus = focus;
    copy.settings = settings;
    copy.causes = causes;
    copy.cancelled = cancelled;
    change.accept(copy);
    return copy;
  }
}
