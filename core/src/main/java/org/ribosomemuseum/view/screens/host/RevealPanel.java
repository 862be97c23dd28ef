package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.HostState;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.scenes.translation.ViewWording;
import org.ribosomemuseum.view.screens.common.CaptionedScene;

/** Everyone's best try lands on the plot. Then the winner's museum runs, and becomes a ribosome. */
final class RevealPanel extends PhasePanel {
  private static final int LEADERS = 5;
  private static final float SECONDS_AS_MUSEUM = 7;
  private static final int REVEALED_CHAIN = 20;

  private @Nullable TranslationScene translation;
  private float watched;

  RevealPanel(Painter painter, HostSession session) {
    super(painter, session);
    // Beside a list of teams, the players' ranks would mislead.
    RoundPlotWidget plot =
        new RoundPlotWidget(painter, () -> session.board().plot(), 21)
            .landing(session.board().teams() ? 0 : LEADERS)
            .marking(rank -> rank == 1);
    Card paper = card();
    paper.add(plot).growY();
    add(paper).grow().prefSize(0).minSize(0).padRight(16);
    Card side = card();
    Supplier<String> heading =
        () -> Texts.get(session.board().scored() == 0 ? "host.no-entries" : "host.this-round");
    side.add(centred(TextStyle.heavy(32), heading)).row();
    side.add(
            new RankingList(
                painter,
                () -> plot.hasLanded() ? session.board().places() : List.of(),
                0,
                LEADERS,
                30))
        .growY()
        .padTop(14)
        .row();
    side.add(
        new LiveLabel(painter, TextStyle.regular(20), Texts.get("host.plot-key"))
            .ink(ThemeColour.MUTED)
            .wrapped());
    add(side).width(420).growY();
  }

  @Override
  String onward() {
    HostState board = session.board();
    return Texts.get(
        translation == null && board.winner() != null
            ? "host.winner"
            : board.round() < board.rounds() ? "host.standings" : "host.podium");
  }

  @Override
  boolean step() {
    HostState.Winner winner = session.board().winner();
    if (translation != null || winner == null) {
      return false;
    }
    TranslationScene running = translation();
    translation = running;
    clearChildren();
    Card side = card();
    side.add(
            centred(TextStyle.bold(24), () -> running.view().text("host.best"))
                .ink(ThemeColour.MUTED))
        .row();
    side.add(
            new LiveLabel(
                    painter,
                    TextStyle.heavy(46),
                    () -> DrawableName.legible(painter, winner.name(), winner.id()))
                .elided()
                .align(Align.center))
        .row();
    side.add(
            centred(
                    TextStyle.heavy(32),
                    () -> Texts.get("seat.points", String.valueOf(winner.result().points())))
                .ink(ThemeColour.CORRECT))
        .row();
    side.add(DrawnWidget.rule(painter)).height(24).row();
    Try best = (Try) HostState.onShow(session.contest()).answer();
    for (Measure measure : best.level().measures()) {
      Supplier<String> value =
          () -> ViewWording.withShortUnit(running.view(), measure, best.measure(measure), 3);
      side.add(
              Layouts.ends(
                  new LiveLabel(
                          painter,
                          TextStyle.bold(22),
                          () -> ViewWording.name(running.view(), measure))
                      .ink(ThemeColour.MUTED),
                  new LiveLabel(painter, TextStyle.heavy(26), value)))
          .padBottom(8)
          .row();
    }
    side.add(DrawnWidget.rule(painter)).height(16).row();
    Supplier<String> knobs = () -> ViewWording.settings(running.view(), best, "\n");
    side.add(
            new LiveLabel(painter, TextStyle.regular(best.values().length > 3 ? 19 : 23), knobs)
                .wrapped())
        .expandY()
        .top()
        .row();
    Supplier<String> inLife =
        () ->
            running.view() == ViewMode.RIBOSOME && best.values().length < 3
                ? best.level().text("cell")
                : "";
    side.add(
        new LiveLabel(painter, TextStyle.regular(18), inLife).ink(ThemeColour.MUTED).wrapped());
    add(CaptionedScene.of(painter, running)).grow().prefSize(0).minSize(0).padRight(16);
    add(side).width(420).growY().minHeight(0);
    return true;
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    if (translation != null && translation.view() == ViewMode.MUSEUM) {
      watched += delta;
      if (watched > SECONDS_AS_MUSEUM) {
        translation.skipTo(REVEALED_CHAIN);
        translation.setView(ViewMode.RIBOSOME);
      }
    }
  }

  @Override
  float night() {
    return translation == null ? 0 : translation.night();
  }

  @Override
  public void dispose() {
    if (translation != null) {
      translation.dispose();
    }
  }
}
