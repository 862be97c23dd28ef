package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.Actor;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.HostState;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** A round under way: the scene, the countdown and the leaders. */
final class RoundPanel extends PhasePanel {
  RoundPanel(Painter painter, HostSession session, HostState board) {
    super(painter, session);
    Card side = card();
    side.add(new Countdown(painter, session)).row();
    side.add(centred(TextStyle.bold(24), this::progress)).height(30).row();
    side.add(DrawnWidget.rule(painter)).height(10).row();
    side.add(centred(TextStyle.bold(20), this::heading).ink(ThemeColour.MUTED)).row();
    side.add(new RankingList(painter, () -> session.board().places(), 0)).growY();
    lay(stage(board), side);
  }

  @Override
  String onward() {
    return Texts.get(session.board().phase() == Status.Phase.ROUND ? "host.end" : "host.reveal");
  }

  private Actor stage(HostState board) {
    if (board.has(Status.Flag.BY_CODES)) {
      return codes(board);
    }
    // Not what is on show, which is the winner's if time has run out since the board was read.
    Actor scene = run(session.contest().levelRound(board.round()).start(), ViewMode.MUSEUM).actor();
    return session.contest().task(board.round()) instanceof RoundTask.Build task
        ? new BuildBriefing(painter, task, board.round(), scene)
        : scene;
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
