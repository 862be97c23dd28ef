package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.HostState;

/** Asks the instructor whether another device may carry on as a player, oldest request first. */
final class SeatRequestCard extends Container<Card> {
  private final Painter painter;
  private final HostSession session;
  private HostState.@Nullable SeatRequest shown;
  private volatile boolean answered;

  /** The seconds since this request took the place of another. */
  private float sinceChange;

  SeatRequestCard(Painter painter, HostSession session) {
    this.painter = painter;
    this.session = session;
    Card card = new Card(painter, ThemeColour.NOTE);
    card.pad(0, 16, 0, 12);
    card.add(
            new LiveLabel(
                    painter,
                    TextStyle.heavy(52),
                    () -> shown == null ? "" : String.valueOf(shown.number()))
                .ink(ThemeColour.CORRECT))
        .padRight(16);
    Table words = Layouts.column(new Table());
    words.defaults().minWidth(0);
    words.add(new LiveLabel(painter, TextStyle.heavy(26), this::who).elided()).row();
    words.add(new LiveLabel(painter, TextStyle.regular(17), this::what).wrapped());
    card.add(words).growX().minWidth(0).prefWidth(0);
    card.add(answer("host.request.refuse", false).style(Button.Style.RAISED)).padLeft(10);
    card.add(answer("host.request.grant", true).style(Button.Style.ACCENT)).padLeft(8);
    setActor(card);
    fill().setVisible(false);
  }

  @Override
  public void act(float delta) {
    List<HostState.SeatRequest> waiting = session.board().requests();
    HostState.SeatRequest first = waiting.isEmpty() ? null : waiting.get(0);
    sinceChange += delta;
    if (!Objects.equals(first, shown)) {
      sinceChange = shown == null ? HostScreen.SETTLING_SECONDS : 0;
      shown = first;
      answered = false;
    }
    setVisible(shown != null);
    super.act(delta);
  }

  private String who() {
    return shown == null
        ? ""
        : Texts.get(
            "host.request.who", DrawableName.legible(painter, shown.name(), shown.player()));
  }

  private String what() {
    if (shown == null) {
      return "";
    }
    String asked =
        Texts.get(shown.removed() ? "host.request.removed" : "host.request.what", shown.number());
    int others = session.board().requests().size() - 1;
    return others > 0 ? Texts.get("host.request.more", asked, others) : asked;
  }

  /** The rest of a double click must not answer the next request. */
  private Button answer(String key, boolean grant) {
    return Button.of(
        painter,
        key,
        TextStyle.bold(20),
        () -> {
          if (shown != null && !answered && sinceChange >= HostScreen.SETTLING_SECONDS) {
            int number = shown.number();
            answered = true;
            session.act(
                contest -> {
                  try {
                    contest.seatRequests().answer(number, grant);
                  } catch (RefusedException e) {
                    answered = false;
                    throw e;
                  }
                });
          }
        });
  }
}
