package org.ribosomemuseum.view.app;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.Disposable;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.lab.Protocol;
import org.ribosomemuseum.game.level.Draft;
import org.ribosomemuseum.game.level.LevelFile;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.scorm.Lms;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.simulation.kinetics.SchemeFile;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.KeyboardFocus;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.SaveEvent;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.glossary.GlossaryScreen;
import org.ribosomemuseum.view.screens.map.MapScreen;
import org.ribosomemuseum.view.screens.sandbox.SandboxScreen;
import org.ribosomemuseum.view.screens.settings.SettingsScreen;
import org.ribosomemuseum.view.screens.title.TitleScreen;
import org.ribosomemuseum.view.screens.workshop.WorkshopScreen;

/** Opens the game's screens, and knows which leads to which. */
public final class Navigator implements Disposable {
  /** The sandbox opens with a chain already under way. */
  private static final int OPENING_CHAIN = 16;

  private final AppContext context;
  private final Painter painter;
  private final ScreenStack stack;
  private final Settings settings;
  private final FileExports exports;
  private final LevelScreens levels;
  private final LabScreens lab;
  private final KioskScreens kiosk;
  private final WorkshopScreens workshop;
  private final Optional<ClassNavigation> classes;

  Navigator(
      Painter painter,
      Stage stage,
      KeyboardFocus focus,
      long seed,
      Platform platform,
      Settings settings) {
    this.settings = settings;
    this.painter = painter;
    context = new AppContext(painter, stage, focus, platform, seed, this::openTitle, this::back);
    stack = context.stack;
    exports = new FileExports(context);
    kiosk = new KioskScreens(context, settings);
    workshop = new WorkshopScreens(context);
    levels = new LevelScreens(context, this::openSandbox, workshop::openText);
    lab = new LabScreens(context, workshop::openSandbox);
    classes = platform.classes(context);
  }

  public LevelScreens levels() {
    return levels;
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

  public Optional<ClassNavigation> classes() {
    return classes;
  }

  public void openTitle() {
    Profile profile = context.profiles().current();
    stack.replace(
        new TitleScreen(
            painter,
            context.nextSeed(),
            profile,
            levels.progress(),
            new TitleScreen.Navigation(
                levels::openNext,
                levels::openWholeMap,
                () -> openSandbox(Subject.RIBOSOME),
                workshop::open,
                () -> levels.openPlayers(this::openTitle),
                classes.map(ways -> () -> ways.openSetup(Plan.usual())),
                classes.map(ways -> () -> ways.openJoin(profile.name())),
                kiosk::openSetup,
                this::openSettings,
                this::turnLanguage)));
  }

  /**
   * Opens a level, a model, a trajectory or counts, or says what is wrong with the file and stays
   * put.
   */
  public void openFile(Path file) {
    if (kiosk.isOpen() || classes.map(open -> open.takeFile(file)).orElse(false)) {
      return;
    }
    boolean namedAsLevel = file.toString().endsWith(LevelFile.EXTENSION);
    if (SchemeFile.isNamed(file)) {
      workshop.openFile(file);
    } else if (lab.isTable(file) || (lab.takesCounts() && !namedAsLevel)) {
      lab.openTable(file);
    } else if (current() instanceof WorkshopScreen && !namedAsLevel) {
      workshop.openFile(file);
    } else {
      levels.openFile(file);
    }
  }

  /** Opens what follows a link's {@code #}. */
  public void openLink(String fragment) {
    openTitle();
  }

  /** The fragment that names the screen on show, or the nearest under it that has one. */
  public String place() {
    return "";
  }

  /** How many screens lie over the one that {@link #place} names. */
  public int covers() {
    return 0;
  }

  /** For the browser's Back and Forward. */
  public void returnTo(String fragment, int covers) {
    openLink(fragment);
  }

  /** Saves all work in progress now. */
  public void flush() {
    workshop.latest().ifPresent(open -> open.flush());
  }

  public void notice(String words) {
    context.notices.add(words);
  }

  /** Opens the homework that a package holds. With no LMS, no score is sent. */
  public void openHomework(String assignment, @Nullable Lms lms) {
    openTitle();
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

  /** Returns the sandbox's scene. */
  public TranslationScene openSandbox(RibosomeModel model, ViewMode view) {
    long seed = context.nextSeed();
    Playback playback = new Playback(model, seed, Pace.HIGHLIGHTS);
    playback.skipTo(OPENING_CHAIN);
    TranslationScene translation = new TranslationScene(playback, view, seed);
    Runnable make =
        () ->
            context.complaining(
                () ->
                    levels.openMaker(
                        new Draft(
                            new SteadyState(playback.model()),
                            translation.view() == ViewMode.RIBOSOME),
                        translation.view()));
    stack.visit(new SandboxScreen(painter, translation, this::back, make, workshop::openSandbox));
    return translation;
  }

  @Override
  public void dispose() {
    exports.finish();
    stack.dispose();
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
    if (context.tasks.isBusy()) {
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

    context.tasks.afterFrame();
    exports.afterFrame();
    stack.freeClosed();
  }

  private void back() {
    if (!stack.leave(current().getClass()) || current() instanceof TitleScreen) {
      // The title names the next step, which may have changed.
      openTitle();
    } else if (current() instanceof MapScreen) {
      // Its stars and its list of files are out of date.
      levels.openMap();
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
}
