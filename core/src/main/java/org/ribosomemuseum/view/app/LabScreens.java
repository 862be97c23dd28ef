package org.ribosomemuseum.view.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ribosomemuseum.game.counts.CountSheet;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.lab.Protocol;
import org.ribosomemuseum.game.links.Fragments;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playhead;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.simulation.trajectory.Recording;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.simulation.trajectory.TrajectoryReader;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.TableFile;
import org.ribosomemuseum.text.table.TableSource;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.screens.fit.FitScreen;
import org.ribosomemuseum.view.screens.lab.ExperimentPresenter;
import org.ribosomemuseum.view.screens.lab.LabSandboxScreen;
import org.ribosomemuseum.view.screens.replay.ReplayScreen;

/** Opens the small systems' sandboxes, and the tables that users bring. */
public final class LabScreens {
  private final AppContext context;
  private final Consumer<Subject> workshop;

  LabScreens(AppContext context, Consumer<Subject> workshop) {
    this.context = context;
    this.workshop = workshop;
  }

  /** Whether a file is a table, by its name or its headings, rather than a level. */
  public static boolean isTable(TableSource source) {
    return TableFile.isNamed(source.path()) || TrajectoryReader.recognises(source);
  }

  /** Returns the sandbox's controls. */
  public Playhead openSandbox(SmallModel model, int size) {
    long seed = context.nextSeed();
    Experiment experiment =
        new Experiment(model, Protocol.usual(model.system()).withSize(size), seed, Pace.HIGHLIGHTS);
    context.stack.visit(
        new LabSandboxScreen(
            context.painter,
            ExperimentPresenter.of(context.painter, experiment, seed),
            context.back,
            context.notices::add,
            workshop));
    context.stack.name(Fragments.ofSandbox(Texts.keyOf(model.system())));
    if (takesCounts()) {
      context.headers.offerPicker(context.stack.top());
    }
    return experiment;
  }

  /** Returns the replay's controls. The view is for a ribosome's recording. */
  public Playhead openReplay(Recording recording, ViewMode view) {
    ReplayScreen screen =
        ReplayScreen.of(context.painter, recording, view, context.nextSeed(), context.back);
    context.stack.visit(screen);
    recording.fault().ifPresent(fault -> context.notices.add(Texts.get("replay.stops", fault)));
    return screen.playhead();
  }

  boolean isTable(Path file) {
    return isTable(source(file, warning -> {}));
  }

  /** Whether a dropped file would be taken for counts of mRNA. */
  boolean takesCounts() {
    Screen top = context.stack.top();
    return top instanceof FitScreen
        || (top instanceof LabSandboxScreen sandbox && sandbox.system() == SmallSystem.BURSTING);
  }

  /** Reads a table in the background, and then fits it or plays it. */
  void openTable(Path file) {
    boolean counts = takesCounts();
    context.tasks.start(
        Texts.get("notice.reading", String.valueOf(file.getFileName())),
        () -> {
          List<String> warnings = new ArrayList<>();
          TableSource source = source(file, warnings::add);
          Runnable open;
          if (counts && !TrajectoryReader.recognises(source(file, warning -> {}))) {
            CountSheet sheet = new CountSheet(source, null);
            open =
                () -> {
                  context.stack.visit(new FitScreen(context.painter, sheet, context.stack::pop));
                  context.headers.offerPicker(context.stack.top());
                };
          } else {
            Recording recording = new TrajectoryReader(source).read(context.platform::scratchFile);
            open = () -> openReplay(recording, ViewMode.RIBOSOME);
          }
          return () -> {
            open.run();
            warnings.forEach(context.notices::add);
          };
        });
  }

  private TableSource source(Path file, Consumer<String> warn) {
    return new TableSource(file, null, null, warn, context.platform.workbooks());
  }
}
