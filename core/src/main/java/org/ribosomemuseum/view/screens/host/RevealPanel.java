package org.ribosomemuseum.view.screens.host;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.HostState;
import org.ribosomemuseum.view.protocol.MeasureText;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/**
 * Everyone's best try lands: on the plot, or for plans in groups. Then the winner's museum runs,
 * and turns into molecules. A small system has only the winner's run, against its target.
 */
final class RevealPanel extends PhasePanel {
  private static final int LEADERS = 5;

  private boolean hasWinnerToCome = true;

  RevealPanel(Painter painter, HostSession session) {
    super(painter, session);
    switch (session.board().kind()) {
      case BUILD -> showGroups();
      case MATCH -> showMatch();
      default -> showPlot();
    }
  }

  @Override
  String onward() {
    return hasWinnerToCome && session.board().winner() != null
        ? Texts.get("host.winner")
        : afterReveal();
  }

  @Override
  boolean step() {
    HostState.Winner winner = session.board().winner();
    if (!hasWinnerToCome || winner == null) {
      return false;
    }
    hasWinnerToCome = false;
    Submission<?> best = HostState.onShow(session.contest());
    AnswerScene scene = run(best, ViewMode.MUSEUM);
    lay(scene.actor(), new WinnerCard(painter, card(), winner, best, scene));
    return true;
  }

  private void showPlot() {
    // Beside a list of teams, the players' ranks would mislead.
    RoundPlotWidget plot =
        new RoundPlotWidget(painter, () -> session.board().plot(), 21)
            .landing(session.board().teams() ? 0 : LEADERS)
            .marking(rank -> rank == 1);
    Card paper = card();
    paper.add(plot).growY();
    lay(paper, leaders(plot::hasLanded, () -> Texts.get("host.plot-key")));
  }

  private void showGroups() {
    PlanGroupList groups = new PlanGroupList(painter, () -> session.board().groups());
    Card paper = card();
    paper.pad(10, 12, 10, 12);
    paper
        .add(new LiveLabel(painter, TextStyle.heavy(28), Texts.get("host.groups")))
        .padLeft(6)
        .row();
    paper.add(groups.top()).growY();
    Supplier<String> key =
        () -> Texts.get(session.board().groups().isEmpty() ? "host.no-plans" : "host.groups-key");
    lay(paper, leaders(groups::hasLanded, key));
  }

  private void showMatch() {
    hasWinnerToCome = false;
    HostState.Winner winner = session.board().winner();
    String about =
        winner == null
            ? ""
            : Texts.get(
                "host.match-winner",
                winner.settings(),
                winner.result().readings().stream()
                    .map(MeasureText::value)
                    .collect(Collectors.joining(", ")));
    lay(
        run(HostState.onShow(session.contest()), ViewMode.MUSEUM).actor(),
        leaders(() -> true, () -> about));
  }

  private Card leaders(BooleanSupplier ready, Supplier<String> note) {
    Card side = card();
    Supplier<String> heading =
        () -> Texts.get(session.board().scored() == 0 ? "host.no-entries" : "host.this-round");
    side.add(centred(TextStyle.heavy(30), heading)).row();
    side.add(
            new RankingList(
                painter, () -> ready.getAsBoolean() ? session.board().places() : List.of(), 0))
        .growY()
        .padTop(6)
        .row();
    side.add(new LiveLabel(painter, TextStyle.regular(18), note).ink(ThemeColour.MUTED).wrapped());
    return side;
  }
}
