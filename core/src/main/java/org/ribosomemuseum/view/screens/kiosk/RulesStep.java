package org.ribosomemuseum.view.screens.kiosk;

import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.screens.raincoats.RaincoatRules;

/** The rules, which are left up long enough to be read. */
final class RulesStep extends KioskStep {
  private static final float READING_SECONDS = 2;

  private final int players;
  private float seconds;

  RulesStep(KioskStep before, int players) {
    super(before);
    this.players = players;
    lay(
        new RaincoatRules(painter),
        footWith(bigButton(() -> Texts.get("kiosk.start"), () -> seconds > READING_SECONDS)));
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    seconds += delta;
  }

  @Override
  String headline() {
    return Texts.get("kiosk.brief");
  }

  @Override
  String line() {
    return Texts.get("kiosk.brief.players." + players);
  }

  @Override
  void press(int player) {
    if (seconds > READING_SECONDS) {
      session.ledger().begin(players);
      flow.show(new AttendantStep(this, players));
    }
  }
}
