package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.ribosomemuseum.game.kiosk.Robot;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.TapListener;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.common.TranslationActor;

/** The museum playing itself and turning into a ribosome, beside the day's best. */
final class AttractStep extends KioskStep {
  private static final float SECONDS_PER_VIEW = 10;
  private static final int OPENING_CHAIN = 20;
  private static final double LIVELY_PATIENCE = 0.6;

  private final TranslationScene translation;

  AttractStep(Painter painter, KioskSession session, Flow flow) {
    super(painter, session, flow);
    long seed = session.seeds().getAsLong();
    Playback playback =
        new Playback(new Robot(true, LIVELY_PATIENCE).model(), seed, Pace.EVERY_EVENT);
    playback.skipTo(OPENING_CHAIN);
    translation = new TranslationScene(playback, ViewMode.MUSEUM, seed);
    Table body =
        beside(
            TranslationActor.backdrop(painter, translation).morphingEvery(SECONDS_PER_VIEW),
            new LeaderboardCard(painter, session.ledger(), null));
    body.setTouchable(Touchable.enabled);
    body.addListener(new TapListener(() -> press(0)));
    Table foot = new Table();
    Button play =
        Button.of(
            painter,
            "kiosk.play",
            TextStyle.heavy(Accessibility.isCompact() ? 48 : 60),
            () -> press(0));
    foot.add(play.style(Button.Style.PRIMARY)).grow().padRight(16);
    foot.add(
            Button.of(painter, "kiosk.duel", BIG_BUTTON, () -> begin(2)).style(Button.Style.ACCENT))
        .width(CARD_WIDTH)
        .growY();
    lay(body, foot);
  }

  @Override
  String headline() {
    return translation.view().text("kiosk.attract");
  }

  @Override
  String line() {
    return "";
  }

  @Override
  void press(int player) {
    begin(1);
  }

  @Override
  float night() {
    return translation.night();
  }

  @Override
  public void dispose() {
    translation.dispose();
  }

  private void begin(int players) {
    flow.show(new RulesStep(this, players));
  }
}
