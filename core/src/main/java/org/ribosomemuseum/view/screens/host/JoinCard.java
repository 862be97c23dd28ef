package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Consumer;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.protocol.HostState;

/** The way in for latecomers, in a corner of the projector. It tells of each as they join. */
final class JoinCard extends Container<Card> {
  static final float HEIGHT = 168;

  /** How far it reaches below the banner, with a gap under it. */
  static final float OVERHANG = 80;

  private static final float TOLD_SECONDS = 12;

  private final Painter painter;
  private final HostSession session;
  private final LiveLabel note;

  /** How many of the players are no longer news. */
  private int told;

  private int seen;
  private float sinceJoin;

  JoinCard(Painter painter, HostSession session, Consumer<Overlay> show) {
    this.painter = painter;
    this.session = session;
    Table words = Layouts.column(new Table());
    words.center().defaults().minWidth(0);
    words.add(address(24)).row();
    words.add(code(30)).row();
    note = new LiveLabel(painter, TextStyle.bold(18), this::note).wrapped();
    words.add(note).height(76);
    Card card = new Card(painter, ThemeColour.CARD);
    card.add(words).grow().minWidth(0).prefWidth(0).pad(0, 16, 0, 8);
    Overlay large = enlarged();
    Runnable toggle =
        () -> {
          if (!large.remove()) {
            show.accept(large);
          }
        };
    card.add(new QrSquare(painter, session, "host.qr").whenPressed(toggle)).size(HEIGHT);
    setActor(card);
    top()
        .right()
        .minSize(PhasePanel.SIDE_WIDTH, HEIGHT)
        .prefSize(PhasePanel.SIDE_WIDTH, HEIGHT)
        .padTop(8);
    told = seen = session.board().players().size();
    card.setVisible(isShown(session.board()));
  }

  /** The lobby has a larger one. */
  static boolean isShown(HostState board) {
    return board.phase() != Status.Phase.LOBBY
        && board.phase() != Status.Phase.PODIUM
        && !board.has(Status.Flag.LOCKED);
  }

  @Override
  public void act(float delta) {
    HostState board = session.board();
    getActor().setVisible(isShown(board));
    sinceJoin = board.players().size() > seen ? 0 : sinceJoin + delta;
    seen = board.players().size();
    while (told < seen && (sinceJoin > TOLD_SECONDS || board.players().get(told).joinedIn() == 0)) {
      told++;
    }
    note.ink(told < seen ? ThemeColour.ALERT : ThemeColour.MUTED);
    super.act(delta);
  }

  private String note() {
    if (told == seen) {
      return Texts.get("host.qr-enlarge");
    }
    HostState.Player newest = session.board().players().get(seen - 1);
    String name =
        painter
            .metrics()
            .elide(
                DrawableName.legible(painter, newest.name(), newest.id()), TextStyle.bold(18), 200);
    return seen - told == 1
        ? Texts.get("host.joined-late", name)
        : Texts.get("host.joined-late-many", name, seen - told - 1);
  }

  private LiveLabel address(float size) {
    return new LiveLabel(painter, TextStyle.bold(size), () -> session.invitation().address());
  }

  private LiveLabel code(float size) {
    return new LiveLabel(
            painter, TextStyle.heavy(size), Texts.get("host.late-code", session.board().code()))
        .ink(ThemeColour.CORRECT);
  }

  /** At the left, where it leaves the clock and any request in sight. */
  private Overlay enlarged() {
    boolean low = Accessibility.isEnlarged();
    Overlay overlay = new Overlay(painter, "qr", low ? 520 : 800).lowest();
    overlay
        .card()
        .add(new QrSquare(painter, session, "host.qr-large"))
        .height(low ? 310 : 520)
        .row();
    Table foot = new Table();
    foot.add(address(low ? 18 : 32)).growX().minWidth(0);
    foot.add(code(low ? 20 : 36)).pad(0, 12, 0, 12);
    foot.add(
        Button.of(painter, "roster.done", TextStyle.LABEL, overlay::remove)
            .style(Button.Style.PRIMARY));
    overlay.card().add(foot).padTop(6);
    return overlay;
  }
}
