package org.ribosomemuseum.view.app;

import com.badlogic.gdx.scenes.scene2d.Stage;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.progress.Profiles;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.KeyboardFocus;

/** What every part of the game that opens screens shares. */
public final class AppContext {
  final Painter painter;
  final Platform platform;
  final NoticeBanner notices;
  final ScreenStack stack;
  final BackgroundTasks tasks;
  final FileExports exports;
  final HeaderLinks headers;
  final Runnable title;

  /** Returns to where the screen on show was opened from, or else to the title. */
  final Runnable back;

  private long seed;
  private @Nullable Profiles profiles;

  AppContext(
      Painter painter,
      Stage stage,
      KeyboardFocus focus,
      Platform platform,
      long seed,
      Runnable title,
      Runnable back) {
    this.painter = painter;
    this.platform = platform;
    this.seed = seed;
    this.title = title;
    this.back = back;
    notices = new NoticeBanner(painter, stage);
    stack = new ScreenStack(stage, focus, notices::raise);
    tasks = new BackgroundTasks(platform.jobs(), notices);
    exports = new FileExports(platform, notices);
    headers = new HeaderLinks(platform, painter, notices);
  }

  long nextSeed() {
    return seed++;
  }

  /** Opened on first use, so that drawing a picture touches nobody's data. */
  Profiles profiles() {
    if (profiles == null) {
      profiles = new Profiles(platform.storage(), notices::add);
    }
    return profiles;
  }

  /** The present player, with whatever another copy of the game has saved. */
  Profile refreshedProfile() {
    profiles().current().refresh();
    return profiles().current();
  }

  /** Does something, or tells the player why it was refused. */
  void complaining(Runnable action) {
    try {
      action.run();
    } catch (BadInputException e) {
      notices.add(e.getMessage());
    }
  }
}
