package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ribosomemuseum.game.contest.Status.Flag;
import org.ribosomemuseum.game.contest.Status.Phase;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Overlay;

/** The instructor's buttons for one phase, along the foot of the screen. */
final class HostControls extends HorizontalGroup {
  private static final long ADDED_MILLIS = 30_000;

  private final Painter painter;
  private final HostSession session;

  HostControls(
      Painter painter,
      HostSession session,
      HostScreen.Navigation navigation,
      Consumer<Overlay> show) {
    this.painter = painter;
    this.session = session;
    left().wrap().rowLeft().space(8).wrapSpace(6).setTransform(false);
    Phase phase = session.board().phase();
    if (phase == Phase.ROUND) {
      addActor(toggle(Flag.PAUSED, "host.pause", "host.resume"));
      addActor(
          button(
              "host.add-time",
              () -> session.act(contest -> contest.clock().addTime(ADDED_MILLIS))));
    }
    if (phase == Phase.ROUND && session.board().question() == null) {
      addActor(toggle(Flag.HIDDEN, "host.hide", "host.show"));
    }
    if (phase == Phase.PODIUM) {
      addActor(
          Button.of(painter, "host.export", TextStyle.heavy(20), navigation.export())
              .style(Button.Style.PRIMARY));
    }
    if (phase == Phase.LOBBY) {
      addActor(button("host.replan", navigation.replan()));
    }
    addActor(button("roster.title", () -> show.accept(RosterOverlay.of(painter, session))));
    if (phase == Phase.REVEAL || phase == Phase.STANDINGS) {
      addActor(button("host.export", navigation.export()));
    }
    if (phase == Phase.LOBBY || phase == Phase.ROUND || phase == Phase.STANDINGS) {
      addActor(
          button(
              "help.title", () -> show.accept(ConnectionHelpOverlay.of(painter, session, show))));
    }
    if (phase == Phase.LOBBY) {
      addActor(button("host.other-address", session::nextAddress));
    }
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    Actor other = findActor("host.other-address");
    if (other != null) {
      other.setVisible(session.addressCount() > 1);
    }
  }

  private Button toggle(Flag flag, String toTurnOn, String toTurnOff) {
    BooleanSupplier on = () -> session.board().has(flag);
    return Button.of(
            painter,
            toTurnOn,
            () -> Texts.get(on.getAsBoolean() ? toTurnOff : toTurnOn),
            TextStyle.bold(16),
            () -> session.set(flag, !on.getAsBoolean()))
        .style(() -> on.getAsBoolean() ? Button.Style.ACCENT : Button.Style.QUIET);
  }

  private Button button(String key, Runnable action) {
    return Button.of(painter, key, TextStyle.bold(16), action);
  }
}
