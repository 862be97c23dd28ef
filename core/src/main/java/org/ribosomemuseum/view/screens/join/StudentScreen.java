package org.ribosomemuseum.view.screens.join;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.protocol.MeasureText;
import org.ribosomemuseum.view.protocol.PlayerState;
import org.ribosomemuseum.view.protocol.RoundBrief;
import org.ribosomemuseum.view.protocol.TryResult;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;
import org.ribosomemuseum.view.screens.challenge.StarRating;
import org.ribosomemuseum.view.screens.common.ScreenHeader;
import org.ribosomemuseum.view.screens.host.RoundPlotWidget;

/** A class from a player's side, in the desktop game. It knows no more than a phone does. */
public final class StudentScreen extends Screen {
  private final Painter painter;
  private final HostConnection link;
  private final Runnable back;
  private final Consumer<String> complain;
  private final Container<Table> middle = new Container<>();
  private List<Object> built = List.of();

  public StudentScreen(
      Painter painter, HostConnection link, Runnable back, Consumer<String> complain) {
    this.painter = painter;
    this.link = link;
    this.back = back;
    this.complain = complain;

    ScreenHeader header = new ScreenHeader(painter, this::title, this::subtitle, back);
    header
        .add(new LiveLabel(painter, TextStyle.LABEL, this::who).ink(ThemeColour.MUTED).elided())
        .maxWidth(Accessibility.isEnlarged() ? 220 : 380);
    Supplier<String> clock = () -> isPlaying() ? Numbers.countdown(link.leftMillis()) : "";
    header.add(new LiveLabel(painter, TextStyle.heavy(40), clock).align(Align.right)).width(130);
    lay(header, new Scroller(painter, middle.fill().minWidth(0)));
  }

  @Override
  public void act(float delta) {
    link.deliver();
    PlayerState seat = link.seat();
    Optional<RoundBrief> playing = link.brief().filter(brief -> isPlaying());
    List<Object> now =
        playing
            .<List<Object>>map(brief -> List.of(brief.round()))
            .orElseGet(() -> List.of(seat.phase(), seat.closed(), seat.verdict(), seat.teams()));
    if (!now.equals(built)) {
      built = now;
      clearAway();
      middle.setActor(
          playing
              .<Table>map(
                  brief -> new StudentRoundPanel(painter, link, brief, this::showResult, complain))
              .orElseGet(this::interval));
    }
    super.act(delta);
  }

  @Override
  public float night() {
    return 0;
  }

  @Override
  public void onKey(int key) {
    Actor result = findActor("seat.result");
    if (result != null && key == Input.Keys.ENTER) {
      result.remove();
    } else if (key == Input.Keys.ESCAPE) {
      back.run();
    } else if (key == Input.Keys.ENTER && middle.getActor() instanceof StudentRoundPanel state) {
      state.score();
    }
  }

  @Override
  public void dispose() {
    clearAway();
    link.close();
  }

  private boolean isPlaying() {
    return link.seat().phase() == Status.Phase.ROUND && !link.seat().closed();
  }

  private String title() {
    PlayerState seat = link.seat();
    return link.brief()
        .map(brief -> Texts.get("seat.round", seat.round(), seat.rounds(), brief.title()))
        .orElse(Texts.get("join.title"));
  }

  private String subtitle() {
    return link.trouble().isEmpty()
        ? link.brief().map(RoundBrief::goal).orElse("")
        : link.trouble();
  }

  private String who() {
    PlayerState seat = link.seat();
    return Texts.get(
        seat.team().isEmpty() ? "seat.who" : "seat.who-in-team",
        seat.name(),
        String.valueOf(seat.points()),
        seat.team());
  }

  private void clearAway() {
    if (middle.getActor() instanceof StudentRoundPanel state) {
      state.dispose();
    }
    Optional.<Actor>ofNullable(findActor("seat.result")).ifPresent(Actor::remove);
  }

  /** Before, between and after the rounds. */
  private Table interval() {
    PlayerState seat = link.seat();
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.center().pad(20, 40, 20, 40);
    String key = "seat." + (seat.closed() ? "closed" : "in." + Texts.keyOf(seat.phase()));
    card.add(
            new LiveLabel(painter, TextStyle.heavy(32), () -> Texts.get(key, link.seat().name()))
                .align(Align.center))
        .row();
    boolean waiting = seat.phase() == Status.Phase.LOBBY && !seat.closed();
    if (waiting) {
      card.add(new DrawnWidget(this::drawWhoIsWho)).height(250).row();
    }
    for (String line :
        waiting ? List.of(Texts.get("seat.how"), Texts.get("seat.wait")) : seat.verdict()) {
      card.add(new LiveLabel(painter, TextStyle.regular(22), line).align(Align.center).wrapped())
          .maxWidth(760)
          .padTop(4)
          .row();
    }
    Table teams = new Table();
    for (String team : seat.phase() == Status.Phase.PODIUM ? List.<String>of() : seat.teams()) {
      Map<String, Integer> body = Map.of("team", seat.teams().indexOf(team) + 1);
      Runnable choose = () -> link.post("team", body, PlayerState.class, moved -> {}, complain);
      teams
          .add(
              Button.of(painter, "team." + team, () -> team, TextStyle.bold(17), choose)
                  .style(
                      () ->
                          link.seat().team().equals(team)
                              ? Button.Style.ACCENT
                              : Button.Style.SECONDARY))
          .pad(18, 5, 0, 5);
    }
    card.add(teams).row();
    if (seat.plot() != null) {
      card.add(new RoundPlotWidget(painter, () -> link.seat().plot(), 16))
          .growY()
          .minHeight(300)
          .maxWidth(820)
          .padTop(12);
    }
    return card;
  }

  private void drawWhoIsWho(Rectangle box) {
    for (Kind kind : Kind.BOTH) {
      float x = box.x + box.width / 2 + (kind == Kind.CORRECT ? -150 : 150);
      VisitorRenderer.drawStanding(
          painter, RibosomeMuseum.kind(kind), 2 * kind.ordinal(), x, box.y + 145, 2, 1);
      painter
          .ink(ThemeColour.TEXT)
          .text(
              Texts.get("seat." + Texts.keyOf(kind)),
              TextStyle.bold(18),
              x,
              box.y + 44,
              Align.center);
    }
  }

  private void showResult(TryResult result) {
    if (!isPlaying() || findActor("seat.result") != null) {
      return;
    }
    Overlay overlay = new Overlay(painter, "seat.result", 980).blocking(0.35f);
    overlay.padTop(Accessibility.isEnlarged() ? 12 : ScreenHeader.HEIGHT);
    Table words = Layouts.column(new Table());
    words.add(new StarRating(painter, result.stars())).height(90).row();
    words
        .add(new LiveLabel(painter, TextStyle.heavy(26), result.headline()).align(Align.center))
        .row();
    words
        .add(
            new LiveLabel(
                    painter,
                    TextStyle.heavy(22),
                    Texts.get("seat.points", String.valueOf(result.points())))
                .ink(ThemeColour.CORRECT)
                .align(Align.center))
        .row();
    for (MeasureText reading : result.readings()) {
      words
          .add(new LiveLabel(painter, TextStyle.bold(14), reading.name()).ink(ThemeColour.MUTED))
          .padTop(12)
          .row();
      words
          .add(
              Layouts.ends(
                  new LiveLabel(painter, TextStyle.HEADING, reading.value())
                      .ink(reading.missed() ? ThemeColour.ALERT : ThemeColour.TEXT),
                  new LiveLabel(painter, TextStyle.regular(14), reading.limit())
                      .ink(ThemeColour.MUTED)))
          .row();
    }
    Table both = new Table();
    both.add(
            new RoundPlotWidget(painter, () -> link.seat().plot(), 15)
                .marking(number -> number == result.number()))
        .size(Accessibility.isEnlarged() ? 440 : 600, Accessibility.isEnlarged() ? 350 : 420);
    both.add(words).growX().minWidth(0).prefWidth(0).top().padLeft(24);
    overlay.card().add(both).row();
    overlay.buttons(
        Button.of(painter, "seat.back", TextStyle.LABEL, overlay::remove)
            .style(Button.Style.PRIMARY));
    addActor(overlay);
  }
}
