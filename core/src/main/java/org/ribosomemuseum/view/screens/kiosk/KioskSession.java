package org.ribosomemuseum.view.screens.kiosk;

import java.util.function.LongSupplier;
import org.ribosomemuseum.game.kiosk.ErrorLog;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.game.kiosk.Ledger;
import org.ribosomemuseum.game.kiosk.PinLock;
import org.ribosomemuseum.game.settings.Settings;

/** What lasts at the stand from one visitor to the next, and through any error. */
public record KioskSession(
    KioskOptions options,
    Settings settings,
    Ledger ledger,
    ErrorLog errors,
    PinLock lock,
    LongSupplier seeds,
    Runnable leave) {}
