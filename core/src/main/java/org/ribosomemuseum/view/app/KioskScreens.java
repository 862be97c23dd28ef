package org.ribosomemuseum.view.app;

import com.badlogic.gdx.Gdx;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.kiosk.ErrorLog;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.game.kiosk.Ledger;
import org.ribosomemuseum.game.kiosk.PinLock;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.screens.kiosk.KioskScreen;
import org.ribosomemuseum.view.screens.kiosk.KioskSession;
import org.ribosomemuseum.view.screens.kiosk.KioskSetupScreen;

/** Opens the stand, keeps it going through any error, and lets the organiser out. */
public final class KioskScreens {
  private final Painter painter;
  private final ScreenStack stack;
  private final DataFolder data;
  private final Settings settings;
  private final LongSupplier seeds;
  private final Runnable title;
  private @Nullable KioskSession stand;

  KioskScreens(
      Painter painter,
      ScreenStack stack,
      DataFolder data,
      Settings settings,
      LongSupplier seeds,
      Runnable title) {
    this.painter = painter;
    this.stack = stack;
    this.data = data;
    this.settings = settings;
    this.seeds = seeds;
    this.title = title;
  }

  /** Opens the stand. What follows is run when the organiser leaves. */
  public void open(KioskOptions options, boolean fullScreen, Runnable afterwards) {
    int width = Gdx.graphics.getWidth();
    int height = Gdx.graphics.getHeight();
    // A screen that F11 has filled already stays so afterwards.
    boolean fills = fullScreen && !Gdx.graphics.isFullscreen();
    Runnable leave =
        () -> {
          stand = null;
          Texts.speak(settings.language());
          if (fills) {
            Gdx.app.postRunnable(() -> Gdx.graphics.setWindowedMode(width, height));
          }
          afterwards.run();
        };
    ErrorLog errors = new ErrorLog(data);
    Ledger ledger = new Ledger(data, () -> LocalDate.now(ZoneId.systemDefault()), errors);
    stand =
        new KioskSession(
            options, settings, ledger, errors, new PinLock(options.pin()), seeds, leave);
    stack.replace(new KioskScreen(painter, stand));
    if (fills) {
      // Between frames, as some systems draw one in the middle of the change.
      Gdx.app.postRunnable(() -> Gdx.graphics.setFullscreenMode(Gdx.graphics.getDisplayMode()));
    }
  }

  /** While it is, the window must neither close nor take a file. */
  public boolean isOpen() {
    return stand != null;
  }

  void openSetup() {
    stack.replace(new KioskSetupScreen(painter, title, options -> open(options, true, title)));
  }

  /** Does some work. At the stand an error in it is logged, and the attract loop comes back. */
  boolean surviving(BooleanSupplier work) {
    try {
      return work.getAsBoolean();
    } catch (RuntimeException | Error e) {
      if (stand == null) {
        throw e;
      }
      stand.errors().add(e);
      stack.replace(new KioskScreen(painter, stand));
      return true;
    }
  }
}
