package org.ribosomemuseum.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.scorm.Lms;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.simulation.jobs.FrameJobRunner;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.Game;
import org.ribosomemuseum.view.app.IdleThrottle;
import org.ribosomemuseum.web.gdx.BrowserApplication;
import org.ribosomemuseum.web.gdx.BrowserAudio;
import org.ribosomemuseum.web.gdx.BrowserGl;
import org.ribosomemuseum.web.gdx.BrowserGraphics;
import org.ribosomemuseum.web.gdx.BrowserInput;
import org.ribosomemuseum.web.inspection.Inspector;
import org.ribosomemuseum.web.page.Page;
import org.ribosomemuseum.web.page.PageLms;
import org.ribosomemuseum.web.page.RunningGame;
import org.ribosomemuseum.web.platform.BrowserClipboard;
import org.ribosomemuseum.web.platform.BrowserPlatform;
import org.teavm.jso.typedarrays.Int8Array;

/** The game in a page. After an error it tells the page, which then calls it no more. */
final class GameInPage implements RunningGame {
  /** Slices are begun for this long, before the browser gets a turn. */
  private static final long WORK_NANOS = 5_000_000;

  private final Page page;
  private final FrameJobRunner jobs = new FrameJobRunner();
  private final BrowserInput input = new BrowserInput();
  private final IdleThrottle throttle = new IdleThrottle();
  private final EventLimit eventLimit = new EventLimit();
  private final BrowserGraphics graphics;
  private final BrowserClipboard clipboard;
  private final Game game;
  private final PageMirror mirror;
  private float undrawn;
  private @Nullable Path opened;

  GameInPage(Page page, int width, int height, int pixelWidth, int pixelHeight) {
    this.page = page;
    clipboard = new BrowserClipboard(page);
    graphics = new BrowserGraphics(new BrowserGl(page.getGl()));
    BrowserApplication.install(clipboard, graphics, input, new BrowserAudio(page));
    graphics.resize(width, height, pixelWidth, pixelHeight);
    BrowserPlatform platform = new BrowserPlatform(page, jobs, clipboard);
    game = new Game(page.getSeed(), platform, Settings.open(platform.storage()));
    mirror = new PageMirror(page, game);
    guarded(
        () -> {
          game.resize(width, height, pixelWidth, pixelHeight);
          if (page.getHomework().isEmpty()) {
            game.screens().openLink(page.getFragment());
          } else {
            game.screens().openHomework(page.getHomework(), lmsOf(page.getLms()));
          }
        });
  }

  @Override
  public void resize(int width, int height, int pixelWidth, int pixelHeight) {
    graphics.resize(width, height, pixelWidth, pixelHeight);
    answer(() -> game.resize(width, height, pixelWidth, pixelHeight));
  }

  @Override
  public boolean frame(float seconds) {
    guarded(
        () -> {
          boolean wasResting = throttle.isResting();
          float passed = throttle.frame(seconds, game.isStill() && !jobs.hasWork());
          undrawn += seconds;
          if (!wasResting || !throttle.isResting() || 1000 * undrawn > IdleThrottle.GLANCE_MILLIS) {
            undrawn = 0;
            long start = System.nanoTime();
            game.advance(passed);
            eventLimit.follow(System.nanoTime() - start);
            game.draw();
            mirror.afterFrame(seconds);
          }
        });
    return jobs.hasWork();
  }

  @Override
  public boolean work() {
    long end = System.nanoTime() + WORK_NANOS;
    jobs.work(() -> System.nanoTime() < end);
    return jobs.hasWork();
  }

  @Override
  public void pointer(String phase, int pointer, int x, int y, boolean isFinger) {
    answer(() -> input.pointer(game.stage(), phase, pointer, x, y, isFinger));
  }

  @Override
  public void wheel(float across, float down) {
    answer(() -> game.stage().scrolled(across, down));
  }

  @Override
  public void key(int code, boolean down) {
    answer(() -> input.key(game.stage(), code, down));
  }

  @Override
  public void type(String letters) {
    answer(() -> letters.chars().forEach(letter -> game.stage().keyTyped((char) letter)));
  }

  @Override
  public void paste(String text) {
    answer(() -> clipboard.holding(text, () -> input.pressPaste(game.stage())));
  }

  @Override
  public void answerClipboard(String text) {
    answer(() -> clipboard.answer(text));
  }

  @Override
  public void releaseKeys() {
    answer(() -> input.releaseKeys(game.stage()));
  }

  /** The game's readers take a path, so the file is put in TeaVM's file system, in memory. */
  @Override
  public void openFile(String name, Int8Array bytes) {
    answer(
        () -> {
          try {
            if (opened != null) {
              Files.deleteIfExists(opened);
            }
            opened = Files.write(Path.of(name.replace('/', '-')), bytes.copyToJavaArray());
            game.screens().openFile(opened);
          } catch (IOException e) {
            game.screens().notice(Texts.get("browser.file-unread", name));
          }
        });
  }

  @Override
  public void notice(String key, String first, String second) {
    answer(() -> game.screens().notice(Texts.get(key, first, second)));
  }

  @Override
  public void openLink(String fragment) {
    answer(() -> game.screens().openLink(fragment));
    mirror.forgetPlace();
  }

  @Override
  public void returnTo(String fragment, int covers) {
    answer(() -> game.screens().returnTo(fragment, covers));
    mirror.forgetPlace();
  }

  @Override
  public void flush() {
    guarded(() -> game.screens().flush());
  }

  @Override
  public String inspect(String question) {
    return Inspector.answer(game.stage(), question);
  }

  /**
   * Does what the player asked for. The device's keyboard can only be brought up before it ends.
   */
  private void answer(Runnable action) {
    throttle.wake();
    guarded(
        () -> {
          action.run();
          mirror.showField();
        });
  }

  private void guarded(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | Error e) {
      page.fault(FaultReport.of(e));
    }
  }

  private static @Nullable Lms lmsOf(@Nullable PageLms course) {
    if (course == null) {
      return null;
    }
    return new Lms() {
      @Override
      public String get(String key) {
        return course.get(key);
      }

      @Override
      public boolean set(String key, String value) {
        return course.set(key, value);
      }

      @Override
      public boolean commit() {
        return course.commit();
      }
    };
  }
}
