package org.ribosomemuseum.view.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.ribosomemuseum.game.counts.CountSheet;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.lab.Protocol;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playhead;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.Mark;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.game.puzzle.Puzzles;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.simulation.trajectory.Recording;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.simulation.trajectory.TrajectoryReader;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.TableFile;
import org.ribosomemuseum.text.table.TableSource;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.screens.fit.FitScreen;
import org.ribosomemuseum.view.screens.lab.ExperimentPresenter;
import org.ribosomemuseum.view.screens.lab.LabSandboxScreen;
import org.ribosomemuseum.view.screens.puzzle.PuzzleResult;
import org.ribosomemuseum.view.screens.puzzle.PuzzleScreen;
import org.ribosomemuseum.view.screens.replay.ReplayScreen;

/** Opens the screens of the small systems, and of the tables that users bring. */
public final class LabScreens {
  /** What these screens share with the rest of the game. */
  record Home(
      Supplier<Profile> profile,
      LongSupplier nextSeed,
      Runnable back,
      Runnable map,
      Consumer<Subject> workshop) {}

  private final Painter painter;
  private final ScreenStack stack;
  private final NoticeBanner notices;
  private final Home home;
  private final BackgroundTasks tasks;

  LabScreens(
      Painter painter, ScreenStack stack, NoticeBanner notices, BackgroundTasks tasks, Home home) {
    this.painter = painter;
    this.stack = stack;
    this.notices = notices;
    this.tasks = tasks;
    this.home = home;
  }

  /** Whether a file is a table, by its name or its headings, rather than a level. */
  public static boolean isTable(Path file) {
    return TableFile.isNamed(file) || TrajectoryReader.recognises(file);
  }

  /** Returns the sandbox's controls. */
  public Playhead openSandbox(SmallModel model, int size) {
    ExperimentPresenter show =
        show(model, Protocol.usual(model.system()).withSize(size), Pace.HIGHLIGHTS);
    stack.visit(new LabSandboxScreen(painter, show, home.back(), notices::add, home.workshop()));
    return show.experiment();
  }

  /**
   * Opens a puzzle for the present player, who picks up at their last try unless it was a guess.
   */
  public void openPuzzle(Puzzle puzzle) {
    Profile profile = home.profile().get();
    profile.refresh();
    openPuzzle(
        profile
            .lastAnswer(puzzle)
            .filter(last -> puzzle.goal() != Puzzle.Goal.PREDICT)
            .orElse(Answer.atStart(puzzle)));
  }

  /** Returns the puzzle's experiment. */
  public Experiment openPuzzle(Answer start) {
    Puzzle puzzle = start.puzzle();
    ExperimentPresenter show =
        show(start.model(), puzzle.protocol(), PuzzleScreen.openingPace(puzzle));
    Consumer<Answer> score =
        answer -> home.profile().get().record(answer, Mark.of(puzzle).stars(answer));
    stack.visit(
        new PuzzleScreen(
            painter,
            show,
            start,
            new PuzzleScreen.Navigation(
                home.back(), score, answer -> stack.push(result(answer, show.experiment())))));
    return show.experiment();
  }

  /** Returns the replay's controls. The view is for a ribosome's recording. */
  public Playhead openReplay(Recording recording, ViewMode view) {
    ReplayScreen screen =
        ReplayScreen.of(painter, recording, view, home.nextSeed().getAsLong(), home.back());
    stack.visit(screen);
    recording.fault().ifPresent(fault -> notices.add(Texts.get("replay.stops", fault)));
    return screen.playhead();
  }

  /** Shows someone's answer, which earns the present player nothing. */
  void openCode(Answer answer) {
    stack.push(result(answer, openPuzzle(answer)).leadingBackTo(home.map()));
  }

  /** Whether a dropped file would be taken for counts of mRNA. */
  boolean takesCounts() {
    return stack.top() instanceof FitScreen
        || (stack.top() instanceof LabSandboxScreen sandbox
            && sandbox.system() == SmallSystem.BURSTING);
  }

  /** Reads a table on another thread, and then fits it or plays it. */
  void openTable(Path file) {
    boolean counts = takesCounts();
    tasks.start(
        Texts.get("notice.reading", String.valueOf(file.getFileName())),
        () -> {
          List<String> warnings = new ArrayList<>();
          TableSource source = new TableSource(file, warnings::add);
          Runnable open;
          if (counts && !TrajectoryReader.recognises(file)) {
            CountSheet sheet = new CountSheet(source, null);
            open = () -> openFit(sheet);
          } else {
            Recording recording = new TrajectoryReader(source).read();
            open = () -> openReplay(recording, ViewMode.RIBOSOME);
          }
          return () -> {
            open.run();
            warnings.forEach(notices::add);
          };
        });
  }

  private void openFit(CountSheet sheet) {
    stack.visit(new FitScreen(painter, sheet, stack::pop));
  }

  private PuzzleResult result(Answer answer, Experiment experiment) {
    Puzzle puzzle = answer.puzzle();
    Runnable again = puzzle.goal() == Puzzle.Goal.PREDICT ? () -> openPuzzle(puzzle) : stack::pop;
    Runnable next = () -> Puzzles.after(puzzle).ifPresentOrElse(this::openPuzzle, home.map());
    return new PuzzleResult(painter, answer, experiment, again, next);
  }

  private ExperimentPresenter show(SmallModel model, Protocol protocol, Pace pace) {
    long seed = home.nextSeed().getAsLong();
    return ExperimentPresenter.of(painter, new Experiment(model, protocol, seed, pace), seed);
  }
}
