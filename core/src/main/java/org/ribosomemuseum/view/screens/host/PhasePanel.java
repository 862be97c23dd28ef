package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Disposable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.HostState;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** The middle of the projector's screen, in one phase of a class. */
abstract class PhasePanel extends Table implements Disposable {
  static final float SIDE_WIDTH = 420;

  protected final Painter painter;
  protected final HostSession session;
  private @Nullable AnswerScene scene;
  private @Nullable Cell<Actor> side;

  PhasePanel(Painter painter, HostSession session) {
    this.painter = painter;
    this.session = session;
  }

  /** The words on the button that leads on. */
  abstract String onward();

  /** The line under the title. */
  String subtitle() {
    return session.board().goal();
  }

  /** Goes on within the panel, if it has more to show. */
  boolean step() {
    return false;
  }

  final float night() {
    return scene == null ? 0 : scene.night();
  }

  @Override
  public void act(float delta) {
    float clear = JoinCard.isShown(session.board()) ? JoinCard.OVERHANG : 0;
    if (side != null && side.getPadTop() != clear) {
      side.padTop(clear);
      invalidate();
    }
    if (scene != null) {
      scene.setPaused(session.board().has(Status.Flag.PAUSED));
    }
    super.act(delta);
  }

  @Override
  public final void dispose() {
    if (scene != null) {
      scene.dispose();
      scene = null;
    }
  }

  /** Shows a stage, and beside it a card that keeps clear of the way to join. */
  protected final void lay(Actor stage, Actor beside) {
    clearChildren();
    add(stage).grow().prefSize(0).minSize(0).padRight(16);
    side = add(beside).width(SIDE_WIDTH).growY().minHeight(0).prefHeight(0);
  }

  /** Starts a scene in the place of any other. The screen takes its colours. */
  protected final AnswerScene run(Submission<?> shown, ViewMode view) {
    dispose();
    AnswerScene started =
        AnswerScene.of(painter, shown, view, session.board().kind() == RoundTask.Kind.MATCH);
    scene = started;
    return started;
  }

  protected final Card card() {
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(12, 24, 12, 24).defaults().minWidth(0);
    return card;
  }

  protected final LiveLabel centred(TextStyle type, Supplier<String> words) {
    return new LiveLabel(painter, type, words).align(Align.center);
  }

  /** The words for leaving a reveal. */
  protected final String afterReveal() {
    HostState board = session.board();
    return Texts.get(board.round() < board.rounds() ? "host.standings" : "host.podium");
  }
}
