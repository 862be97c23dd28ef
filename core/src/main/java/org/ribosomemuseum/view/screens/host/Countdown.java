package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.LiveLabel;

/** The time that a round, or a step of a question, has left. */
final class Countdown extends Container<LiveLabel> {
  private static final long HURRY_MILLIS = 10_000;

  private final HostSession session;

  Countdown(Painter painter, HostSession session) {
    this.session = session;
    setName("class.clock");
    setActor(
        new LiveLabel(painter, TextStyle.heavy(100), () -> Numbers.countdown(millisLeft()))
            .align(Align.center));
    fillX().height(100);
  }

  @Override
  public void act(float delta) {
    getActor()
        .ink(
            session.board().has(Status.Flag.PAUSED)
                ? ThemeColour.MUTED
                : millisLeft() <= HURRY_MILLIS ? ThemeColour.ALERT : ThemeColour.TEXT);
    super.act(delta);
  }

  private long millisLeft() {
    return session.contest().clock().status().left();
  }
}
