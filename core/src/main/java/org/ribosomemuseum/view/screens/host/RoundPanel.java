package org.ribosomemuseum.view.screens.host;

import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.HostState;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.common.CaptionedScene;

/** A round under way: the scene, the countdown and the leaders. */
final class RoundPanel extends PhasePanel {
  private static final long HURRY_MILLIS = 10_000;

  private final TranslationScene translation;
  private final LiveLabel clock;

  RoundPanel(Painter painter, HostSession session) {
    super(painter, session);
    translation = translation();
    HostState first = session.board();
    add(first.has(Status.Flag.BY_CODES) ? codes(first) : CaptionedScene.of(painter, translation))
        .grow()
        .prefSize(0)
        .minSize(0)
        .padRight(16);
    Card side = card();
    clock = centred(TextStyle.heavy(116), () -> Numbers.countdown(millisLeft()));
    side.add(clock).height(124).row();
    side.add(centred(TextStyle.bold(26), this::progress)).row();
    side.add(DrawnWidget.rule(painter)).height(24).row();
    side.add(centred(TextStyle.bold(22), this::heading).ink(ThemeColour.MUTED)).row();
    side.add(new RankingList(painter, () -> session.board().places(), 0, 5, 30)).growY().padTop(8);
    add(side).width(420).growY();
  }

  @Override
  public void act(float delta) {
    boolean paused = session.board().has(Status.Flag.PAUSED);
    if (paused != translation.playback().isPaused()) {
      translation.playback().setPaused(paused);
    }
    clock.ink(
        paused
            ? ThemeColour.MUTED
            : millisLeft() <= HURRY_MILLIS ? ThemeColour.ALERT : ThemeColour.TEXT);
    super.act(delta);
  }

  @Override
  String onward() {
    return Texts.get(session.board().phase() == Status.Phase.ROUND ? "host.end" : "host.reveal");
  }

  @Override
  public void dispose() {
    translation.dispose();
  }

  private long millisLeft() {
    return session.contest().clock().status().left();
  }

  private String progress() {
    HostState board = session.board();
    return board.has(Status.Flag.PAUSED)
        ? Texts.get("seat.paused")
        : Texts.get("host.scored", board.scored(), board.present());
  }

  private String heading() {
    HostState board = session.board();
    return Texts.get(
        board.has(Status.Flag.HIDDEN)
            ? "host.hidden"
            : board.frozen()
                ? "host.frozen"
                : board.places().isEmpty() ? "host.no-tries" : "host.top");
  }

  /** Codes are typed only once time is up, as the whole room can read them. */
  private Card codes(HostState board) {
    Card card = card();
    card.center();
    boolean collecting = board.phase() == Status.Phase.COLLECTING;
    card.add(
            new LiveLabel(
                painter,
                TextStyle.heavy(40),
                Texts.get(collecting ? "codes.collect" : "codes.title")))
        .row();
    card.add(
            new LiveLabel(
                    painter,
                    TextStyle.regular(collecting ? 24 : 34),
                    collecting ? Texts.get("codes.how") : board.offline())
                .wrapped())
        .padTop(16)
        .row();
    if (collecting) {
      card.add(new CodeEntryPanel(painter, session)).padTop(24);
    }
    return card;
  }
}
