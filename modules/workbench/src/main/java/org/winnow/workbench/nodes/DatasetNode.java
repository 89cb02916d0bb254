package org.winnow.workbench.nodes;

import java.awt.Color;
import java.awt.Image;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.Icon;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Sheet;
import org.openide.util.ImageUtilities;
import org.openide.util.Utilities;
import org.openide.util.lookup.Lookups;
import org.winnow.engine.Methods;
import org.winnow.engine.workspace.Dataset;
import org.winnow.evaluation.Html;
import org.winnow.workbench.actions.Commands;
import org.winnow.workbench.ui.Glyph;
import org.winnow.workbench.ui.Widgets;

/** One row of the Datasets tree. */
final class DatasetNode extends AbstractNode {
  private final Dataset dataset;
  private Object shown = "";
  private Object basis;

  DatasetNode(Dataset dataset) {
    super(Children.LEAF, Lookups.singleton(dataset));
    this.dataset = dataset;
    this.basis = Sheets.basis(dataset);
    refresh();
  }

  void refresh() {
    if (isLeaf() != dataset.children().isEmpty()) {
      setChildren(isLeaf() ? new DatasetChildren(dataset::children) : Children.LEAF);
    }
    if (getChildren() instanceof DatasetChildren children) {
      children.follow();
    }
    Object current = Sheets.basis(dataset);
    if (!current.equals(basis)) {
      basis = current;
      setSheet(Sheets.of(dataset));
    }
    Object now =
        List.of(
            dataset.name(),
            dataset.state(),
            dataset.result(),
            dataset.method(),
            dataset.messages());
    if (!now.equals(shown)) {
      shown = now;

      setDisplayName(dataset.name());
      setShortDescription(
          Widgets.tip(
              Stream.of(Stream.of(dataset.name()), outcomes(), dataset.messages().stream())
                  .flatMap(lines -> lines)
                  .collect(Collectors.joining("\n"))));
      fireDisplayNameChange(null, null);
      fireIconChange();
      fireOpenedIconChange();
      firePropertyChange(null, null, null);
    }
  }

  private Stream<String> outcomes() {
    return dataset.result().stream()
        .flatMap(result -> result.steps().stream())
        .flatMap(step -> Methods.outcome(step).stream());
  }

  @Override
  public String getHtmlDisplayName() {
    String status =
        switch (dataset.state()) {
          case READY ->
              (dataset.isCorrected() ? "corrected " : "")
                  + (dataset.messages().isEmpty() ? "" : "⚠");
          case NOT_RUN -> "not run";
          case QUEUED -> "queued";
          case RUNNING -> "running…";
          case STALE -> "stale";
          case FAILED -> "failed";
        };
    boolean missing = dataset.step().isPresent() && dataset.method().isEmpty();
    return "<font color='!textText'>"
        + Html.escape(dataset.name())
        + "</font> <font color='#B8791A'><i>"
        + (missing ? "module missing" : status)
        + "</i></font>";
  }

  @Override
  public Image getIcon(int type) {
    Icon icon =
        dataset.state() == Dataset.State.FAILED
            ? Glyph.FAILED.icon(new Color(0xD64545))
            : dataset
                .method()
                .map(method -> Glyph.of(method.info(), dataset.state() == Dataset.State.READY))
                .orElseGet(
                    () ->
                        dataset.step().isPresent()
                            ? Glyph.RING.icon(Color.GRAY)
                            : Glyph.RECORDING.icon(Glyph.TEAL));
    return ImageUtilities.icon2Image(icon);
  }

  @Override
  public Image getOpenedIcon(int type) {
    return getIcon(type);
  }

  @Override
  public Action[] getActions(boolean context) {
    return Utilities.actionsForPath(Commands.DATASET_MENU).toArray(Action[]::new);
  }

  @Override
  protected Sheet createSheet() {
    return Sheets.of(dataset);
  }
}
