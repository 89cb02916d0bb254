package org.winnow.workbench.actions;

import java.util.List;
import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.Result;
import org.winnow.engine.Companion;
import org.winnow.engine.Methods;
import org.winnow.engine.workspace.Dataset;
import org.winnow.formats.PositionsFile;
import org.winnow.workbench.Selection;
import org.winnow.workbench.Tasks;
import org.winnow.workbench.browser.TracesPane;
import org.winnow.workbench.ui.Glyph;
import org.winnow.workbench.ui.Widgets;

/**
 * The menu items that work on the selection: their text, place and shortcut, and when they are
 * available.
 */
public final class Commands {
  /** The layer folder of a dataset's context menu. */
  public static final String DATASET_MENU = "Winnow/DatasetMenu";

  static final String CATEGORY = "Winnow";
  static final String FILE = "Menu/WinnowFile";
  private static final String PROCESS = "Menu/WinnowProcess";

  private Commands() {}

  @ActionID(category = CATEGORY, id = "org.winnow.importMarks")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = FILE, position = 400, separatorBefore = 399),
    @ActionReference(path = DATASET_MENU, position = 400, separatorBefore = 399)
  })
  public static Action importMarks() {
    return MenuAction.onOne("Import &Marks…", dataset -> true, Importing::marks);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.importTruth")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReference(path = FILE, position = 420)
  public static Action importTruth() {
    return MenuAction.onOne(
        "Import &Truth…",
        dataset -> dataset.source().file().isPresent(),
        dataset -> Importing.companion(dataset, Companion.TRUTH));
  }

  @ActionID(category = CATEGORY, id = "org.winnow.importResting")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReference(path = FILE, position = 430)
  public static Action importResting() {
    return MenuAction.onOne(
        "Import Restin&g EEG…",
        dataset -> dataset.source().file().isPresent(),
        dataset -> Importing.companion(dataset, Companion.RESTING));
  }

  @ActionID(category = CATEGORY, id = "org.winnow.exportFilter")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = FILE, position = 530),
    @ActionReference(path = DATASET_MENU, position = 530)
  })
  public static Action exportFilter() {
    return MenuAction.onOne(
        "Export Trained &Filter…",
        dataset ->
            dataset.state() == Dataset.State.READY
                && dataset.method().orElse(null) instanceof Learner,
        Exporting::filter);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.exportMarks")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = FILE, position = 500, separatorBefore = 499),
    @ActionReference(path = DATASET_MENU, position = 500)
  })
  public static Action exportMarks() {
    return MenuAction.onOne(
        "Export Mar&ks…", dataset -> dataset.recording().isPresent(), Exporting::marks);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.exportCleaned")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = FILE, position = 510),
    @ActionReference(path = DATASET_MENU, position = 510)
  })
  public static Action exportCleaned() {
    return MenuAction.onOne(
        "&Export Signal…", dataset -> dataset.state() == Dataset.State.READY, Exporting::cleaned);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.exportRemoved")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = FILE, position = 520),
    @ActionReference(path = DATASET_MENU, position = 520)
  })
  public static Action exportRemoved() {
    return MenuAction.onOne(
        "Export Remo&ved Signal…",
        dataset ->
            dataset.state() == Dataset.State.READY
                && dataset.result().filter(Result::changesSignal).isPresent(),
        Exporting::removed);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.importPositions")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReference(path = FILE, position = 410)
  public static Action importPositions() {
    return MenuAction.onOne("Import &Positions…", dataset -> true, Importing::positions);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.preview")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 120),
    @ActionReference(path = DATASET_MENU, position = 120)
  })
  public static Action preview() {
    return new Submenu(
        "&Preview Method on Page",
        () ->
            Methods.all().stream()
                .filter(Cleaner.class::isInstance)
                .map(Method::info)
                .map(
                    info ->
                        Widgets.menuItem(
                            info.name(), Glyph.of(info, true), () -> Processing.preview(info.id())))
                .toList());
  }

  @ActionID(category = CATEGORY, id = "org.winnow.previewStep")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 205),
    @ActionReference(path = DATASET_MENU, position = 205)
  })
  public static Action previewStep() {
    return MenuAction.onOne(
        "Preview on Pa&ge",
        dataset ->
            dataset.method().orElse(null) instanceof Cleaner
                && dataset.parent().flatMap(Dataset::recording).isPresent(),
        dataset ->
            TracesPane.preview(dataset.parent().orElseThrow(), dataset.step().orElseThrow()));
  }

  @ActionID(category = CATEGORY, id = "org.winnow.reviewFindings")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 207),
    @ActionReference(path = DATASET_MENU, position = 207)
  })
  public static Action reviewFindings() {
    return MenuAction.onOne("Review &Findings", Reviewing::hasFindings, Reviewing::start);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.duplicate")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 300, separatorBefore = 299),
    @ActionReference(path = DATASET_MENU, position = 300, separatorBefore = 299),
    @ActionReference(path = "Shortcuts", name = "D-D")
  })
  public static Action duplicate() {
    return MenuAction.onOne(
        "&Duplicate",
        dataset -> dataset.step().isPresent(),
        dataset -> Selection.select(List.of(dataset.duplicate())));
  }

  @ActionID(category = CATEGORY, id = "org.winnow.copyCommand")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 310),
    @ActionReference(path = DATASET_MENU, position = 310)
  })
  public static Action copyCommand() {
    return MenuAction.onOne("Cop&y as Command", dataset -> true, Exporting::command);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.compare")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 100),
    @ActionReference(path = DATASET_MENU, position = 100),
    @ActionReference(path = "Shortcuts", name = "D-K")
  })
  public static Action compare() {
    return MenuAction.when(
        "&Compare All Methods", () -> !Selection.datasets().isEmpty(), Processing::compareAll);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.compareChosen")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 102),
    @ActionReference(path = DATASET_MENU, position = 102),
    @ActionReference(path = "Shortcuts", name = "DS-K")
  })
  public static Action compareChosen() {
    return MenuAction.when(
        "Compare C&hosen Methods…",
        () -> !Selection.datasets().isEmpty(),
        Processing::compareChosen);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.tune")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 105),
    @ActionReference(path = DATASET_MENU, position = 105)
  })
  public static Action tune() {
    return MenuAction.when(
        "&Tune",
        () -> Selection.datasets().stream().anyMatch(Processing::canBeTuned),
        Processing::tune);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.apply")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 110),
    @ActionReference(path = DATASET_MENU, position = 110)
  })
  public static Action apply() {
    return new Submenu(
        "&Apply Method",
        () ->
            Methods.all().stream()
                .map(Method::info)
                .map(
                    info ->
                        Widgets.menuItem(
                            info.name(),
                            Glyph.of(info, true),
                            () -> Processing.apply(info.id(), Selection.datasets())))
                .toList());
  }

  @ActionID(category = CATEGORY, id = "org.winnow.run")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 200, separatorBefore = 199),
    @ActionReference(path = DATASET_MENU, position = 200),
    @ActionReference(path = "Shortcuts", name = "D-R")
  })
  public static Action run() {
    return MenuAction.when("&Run", () -> !Processing.due().isEmpty(), Processing::runSelected);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.runAgain")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 202),
    @ActionReference(path = DATASET_MENU, position = 202)
  })
  public static Action runAgain() {
    return MenuAction.when(
        "Run Aga&in",
        () -> Selection.datasets().stream().anyMatch(dataset -> dataset.step().isPresent()),
        Processing::runAgain);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.cancel")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReference(path = PROCESS, position = 210)
  public static Action cancel() {
    return MenuAction.when("Ca&ncel Runs", Tasks::isBusy, Tasks::cancel);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.remove")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReferences({
    @ActionReference(path = PROCESS, position = 900, separatorBefore = 899),
    @ActionReference(path = DATASET_MENU, position = 900, separatorBefore = 899)
  })
  public static Action remove() {
    return MenuAction.when("Re&move", () -> !Selection.datasets().isEmpty(), Processing::remove);
  }

  @ActionID(category = CATEGORY, id = "org.winnow.layout")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReference(path = FILE, position = 415)
  public static Action layout() {
    return new Submenu(
        "Use &Layout",
        () ->
            Selection.datasets().stream()
                .limit(1)
                .flatMap(
                    dataset ->
                        PositionsFile.LAYOUTS.stream()
                            .map(
                                name ->
                                    Widgets.menuItem(
                                        name.replace("biosemi", "BioSemi "),
                                        null,
                                        () -> Importing.layout(dataset, name))))
                .toList());
  }

  @ActionID(category = CATEGORY, id = "org.winnow.eventMarks")
  @ActionRegistration(displayName = "", lazy = false)
  @ActionReference(path = "Menu/WinnowEdit", position = 200, separatorBefore = 199)
  public static Action eventMarks() {
    return MenuAction.onOne(
        "Marks from &Events…",
        dataset ->
            dataset.recording().filter(recording -> !recording.events().isEmpty()).isPresent(),
        EventMarksDialog::show);
  }
}
