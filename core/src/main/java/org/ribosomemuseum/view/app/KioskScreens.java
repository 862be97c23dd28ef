package org.ribosomemuseum.view.app;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.kiosk.ErrorLog;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.game.kiosk.Ledger;
import org.ribosomemuseum.game.kiosk.PinLock;
import org.ribosomemuseum.game.links.Place;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.screens.kiosk.KioskScreen;
import org.ribosomemuseum.view.screens.kiosk.KioskSession;
import org.ribosomemuseum.view.screens.kiosk.KioskSetupScreen;

/** Opens the stand, keeps it going through any error, and lets the organiser out. */
public final class KioskScreens {
  private final AppContext context;
  private final Painter painter;
  private final ScreenStack stack;
  private final Settings settings;
  private @Nullable KioskSession stand;

  KioskScreens(AppContext context, Settings settings) {
    this.context = context;
    this.settings = settings;
    painter = context.painter;
    stack = context.stack;
  }

  /** Opens the stand. What follows is run when the organiser leaves. */
  public void open(KioskOptions options, boolean fullScreen, Runnable afterwards) {
    Platform.FullScreen display = context.platform.fullScreen();
    // A screen that F11 has filled already stays so afterwards.
    boolean fills = fullScreen && !display.isOn();
    Runnable leave =
        () -> {
          stand = null;
          Texts.speak(settings.language());
          if (fills) {
            display.turn(false);
          }
          afterwards.run();
        };
    Storage storage = context.platform.storage();
    ErrorLog errors = new ErrorLog(storage);
    Ledger ledger = new Ledger(storage, () -> LocalDate.now(ZoneId.systemDefault()), errors);
    stand =
        new KioskSession(
            options,
            settings,
            ledger,
            errors,
            new PinLock(options.pin()),
            context::nextSeed,
            leave);
    show(stand);
    if (fills) {
      display.turn(true);
    }
  }

  /** While it is, the window must neither close nor take a file. */
  public boolean isOpen() {
    return stand != null;
  }

  void openSetup() {
    stack.replace(
        new KioskSetupScreen(
            painter, context.title, options -> open(options, true, context.title)));
    stack.name(Place.STAND);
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
      show(stand);
      return true;
    }
  }

  private void show(KioskSession session) {
    stack.replace(new KioskScreen(painter, session));
    stack.name(Place.STAND);
  }
}
