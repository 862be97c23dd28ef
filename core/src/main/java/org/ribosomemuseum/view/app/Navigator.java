package org.ribosomemuseum.view.app;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.Disposable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.lab.Protocol;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Draft;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.LevelFile;
import org.ribosomemuseum.game.level.Shelf;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.progress.Profiles;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.scoring.Attempt;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.simulation.kinetics.SchemeFile;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.KeyboardFocus;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.SaveEvent;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.glossary.GlossaryScreen;
import org.ribosomemuseum.view.screens.level.LevelScreen;
import org.ribosomemuseum.view.screens.level.ResultScreen;
import org.ribosomemuseum.view.screens.maker.LevelMakerScreen;
import org.ribosomemuseum.view.screens.map.MapScreen;
import org.ribosomemuseum.view.screens.map.PlayersScreen;
import org.ribosomemuseum.view.screens.sandbox.SandboxScreen;
import org.ribosomemuseum.view.screens.settings.SettingsScreen;
import org.ribosomemuseum.view.screens.title.TitleScreen;
import org.ribosomemuseum.view.screens.workshop.WorkshopScreen;

/** Opens the game's screens, and knows which leads to which. */
public final class Navigator implements Disposable {
  /** The sandbox opens with a chain already under way. */
  private static final int OPENING_CHAIN = 16;

  private final Painter painter;
  private final Settings settings;
  private final ScreenStack stack;
  private final NoticeBanner notices;
  private final Shelf shelf;
  private final FileExports exports;
  private final BackgroundTasks tasks;
  private final LabScreens lab;
  private final ClassScreens classroom;
  private final KioskScreens kiosk;
  private final WorkshopScreens workshop;
  private final MapScreen.OpenPage bookmark = new MapScreen.OpenPage();
  private @Nullable Profiles profiles;
  private @Nullable Runnable whenReady;
  private long seed;

  Navigator(
      Painter painter,
      Stage stage,
      KeyboardFocus focus,
      long seed,
      DataFolder data,
      Settings settings) {
    this.settings = settings;
    this.painter = painter;
    this.seed = seed;
    shelf = new Shelf(data);
    notices = new NoticeBanner(painter, stage);
    stack = new ScreenStack(stage, focus, notices::raise);
    exports = new FileExports(data);
    tasks = new BackgroundTasks(notices);
    classroom = new ClassScreens(painter, stack, notices, tasks, data, this::openTitle);
    kiosk = new KioskScreens(painter, stack, data, settings, () -> this.seed++, this::openTitle);
    workshop = new WorkshopScreens(painter, stack, notices, data, () -> this.seed++, this::back);
    lab =
        new LabScreens(
            painter,
            stack,
            notices,
            tasks,
            new LabScreens.Home(
                () -> profiles().current(),
                () -> this.seed++,
                this::back,
                () -> openMap(true),
                workshop::openSandbox));
  }

  public WorkshopScreens workshop() {
    return workshop;
  }

  public KioskScreens kiosk() {
    return kiosk;
  }

  public LabScreens lab() {
    return lab;
  }

  public ClassScreens classroom() {
    return classroom;
  }

  /** Varies the levels that are opened from the title and the map, or dropped. */
  public void setVariant(int chosen) {
    bookmark.setVariant(chosen);
  }

  public void openTitle() {
    Profile profile = profiles().current();
    Runnable play = () -> openLevel(profile.nextLevel(bookmark.variant()));
    stack.replace(
        new TitleScreen(
            painter,
            seed++,
            profile,
            new TitleScreen.Navigation(
                play,
                () -> openMap(false),
                () -> openSandbox(Subject.RIBOSOME),
                () -> openMap(true),
                workshop::open,
                () -> openPlayers(this::openTitle),
                () -> classroom.openSetup(Plan.usual()),
                () -> classroom.openJoin(profile.name()),
                kiosk::openSetup,
                this::openSettings,
                this::turnLanguage)));
  }

  /** Opens a level for the present player, who picks up at their last try. */
  public void openLevel(Level level) {
    profiles().current().refresh();
    Attempt attempt = new Attempt(level, profiles().current().tries(level));
    if (level.isBundled() && level.variant() == 0) {
      openLevel(attempt, viewOf(level));
    } else {
      openIfPossible(attempt, translation -> {});
    }
  }

  /** Returns the level's scene. */
  public TranslationScene openLevel(Attempt attempt, ViewMode view) {
    Playback playback =
        new Playback(attempt.current().exact().model(), seed, attempt.level().pace());
    playback.skipToNearResidue();
    TranslationScene translation = new TranslationScene(playback, view, seed++);
    LevelScreen.Recorder recorder = (scored, stars) -> profiles().current().record(scored, stars);
    stack.visit(
        new LevelScreen(
            painter,
            translation,
            attempt,
            recorder,
            this::back,
            () -> stack.push(result(translation, attempt))));
    return translation;
  }

  /**
   * Opens a level, a model, a trajectory or counts, or says what is wrong with the file and stays
   * put.
   */
  public void openFile(Path file) {
    if (kiosk.isOpen() || classroom.takeFile(file)) {
      return;
    }
    if (SchemeFile.isNamed(file)
        || (current() instanceof WorkshopScreen
            && !LabScreens.isTable(file)
            && !file.toString().endsWith(LevelFile.EXTENSION))) {
      workshop.openFile(file);
    } else if (LabScreens.isTable(file)
        || (lab.takesCounts() && !file.toString().endsWith(LevelFile.EXTENSION))) {
      lab.openTable(file);
    } else {
      openLevelFile(file, bookmark.variant());
    }
  }

  /** Returns the sandbox's scene. */
  public TranslationScene openSandbox(RibosomeModel model, ViewMode view) {
    Playback playback = new Playback(model, seed, Pace.HIGHLIGHTS);
    playback.skipTo(OPENING_CHAIN);
    TranslationScene translation = new TranslationScene(playback, view, seed++);
    Runnable make =
        () ->
            complaining(
                () -> {
                  Draft draft =
                      new Draft(
                          new SteadyState(playback.model()),
                          translation.view() == ViewMode.RIBOSOME);
                  stack.push(
                      new LevelMakerScreen(
                          painter,
                          draft,
                          translation.view(),
                          shelf,
                          stack::pop,
                          file -> openLevelFile(file, 0)));
                });
    stack.visit(new SandboxScreen(painter, translation, this::back, make, workshop::openSandbox));
    return translation;
  }

  /** Returns to where the screen on show was opened from, or else to the title. */
  private void back() {
    if (!stack.leave(current().getClass())) {
      openTitle();
    } else if (current() instanceof MapScreen) {
      // Its stars and its list of files are out of date.
      openMap();
    }
  }

  private void turnLanguage() {
    settings.setLanguage(settings.language().next());
    Texts.speak(settings.language());
    openTitle();
  }

  private void openSettings() {
    Texts.speak(settings.language());
    stack.replace(new SettingsScreen(painter, settings, this::openTitle, this::openSettings));
  }

  void openGlossary(String term) {
    if (current() instanceof GlossaryScreen glossary) {
      glossary.show(term);
    } else {
      stack.push(
          new GlossaryScreen(
              painter,
              term,
              current().night() > 0.5f ? ViewMode.RIBOSOME : ViewMode.MUSEUM,
              stack::pop));
    }
  }

  /**
   * No key may change the screen that a task will come back to. Escape closes a card before it
   * reaches the screen, except at the stand, where it always starts over.
   */
  void onKey(int key) {
    if (tasks.isBusy()) {
      return;
    }
    if (key != Input.Keys.ESCAPE
        || current().isUnattended()
        || !Overlay.closeTopmost(current().getStage().getRoot())) {
      current().onKey(key);
    }
  }

  void save(SaveEvent asked) {
    exports.save(asked);
  }

  Screen current() {
    return stack.top();
  }

  /** Does what had to wait until no screen is in the middle of its frame. */
  void afterFrame() {
    if (whenReady != null) {
      complaining(whenReady);
    }
    complaining(tasks::afterFrame);
    exports.takeNews().ifPresent(notices::add);
    stack.freeClosed();
  }

  @Override
  public void dispose() {
    stack.dispose();
  }

  /** A variant other than 0 takes the place of the file's own. */
  private void openLevelFile(Path file, int variant) {
    complaining(
        () -> {
          Level level = LevelFile.read(file);
          openLevel(variant == 0 ? level : level.varied(variant));
        });
  }

  private void openMap(boolean chance) {
    bookmark.turnTo(chance);
    openMap();
  }

  private void openMap() {
    Profile profile = profiles().current();
    profile.refresh();
    MapScreen.Navigation navigation =
        new MapScreen.Navigation(
            this::openTitle,
            () -> openPlayers(this::openMap),
            this::openLevel,
            lab::openPuzzle,
            this::openSandbox,
            this::openFile,
            this::openCode,
            notices::add);
    stack.replace(new MapScreen(painter, profile, shelf, bookmark, navigation));
  }

  private void openPlayers(Runnable back) {
    stack.replace(new PlayersScreen(painter, profiles(), back));
  }

  /** Opens the sandbox of a model, by its name. */
  public void openSandbox(String model) {
    Subject subject = Subject.named(model, null);
    if (subject instanceof Subject.Small small) {
      lab.openSandbox(small.model(), Protocol.usual(small.model().system()).size());
    } else {
      openSandbox(((Subject.Ribosome) subject).model(), ViewMode.RIBOSOME);
    }
  }

  private ResultScreen result(TranslationScene translation, Attempt attempt) {
    Runnable next =
        () ->
            Campaign.after(attempt.level())
                .ifPresentOrElse(this::openLevel, () -> openMap(attempt.level().isBundled()));
    return new ResultScreen(painter, translation, attempt, stack::pop, next);
  }

  /** Shows someone's try, which earns the present player nothing. */
  private void openCode(String typed) {
    complaining(
        () -> {
          Optional<Answer> answer = SolutionCode.readPuzzle(typed);
          if (answer.isPresent()) {
            lab.openCode(answer.get());
            return;
          }
          Try held = SolutionCode.read(typed, shelf.withCampaign(notices::add));
          Attempt attempt = new Attempt(held.level(), List.of(held));
          openIfPossible(
              attempt,
              translation -> stack.push(result(translation, attempt).leadingBackTo(this::openMap)));
        });
  }

  /** Waits, without stalling a frame, until par shows that a level can be played at all. */
  private void openIfPossible(Attempt attempt, Consumer<TranslationScene> then) {
    whenReady =
        () -> {
          if (attempt.frontier().isPresent()) {
            whenReady = null;
            then.accept(openLevel(attempt, viewOf(attempt.level())));
          }
        };
  }

  private void complaining(Runnable action) {
    try {
      action.run();
    } catch (BadInputException e) {
      whenReady = null;
      notices.add(e.getMessage());
    }
  }

  /** Opened on first use, so that drawing a picture touches nobody's data. */
  private Profiles profiles() {
    if (profiles == null) {
      profiles = new Profiles(shelf.data(), notices::add);
    }
    return profiles;
  }

  public static ViewMode viewOf(Level level) {
    return level.presentation().asRibosome() ? ViewMode.RIBOSOME : ViewMode.MUSEUM;
  }
}
