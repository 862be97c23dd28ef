package org.ribosomemuseum.view.screens.common;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.Playhead;
import org.ribosomemuseum.simulation.engine.Draw;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Scroller;

/**
 * Steps through the algorithm on the very draw that the scene is about to show. While the scene
 * plays, it shows whichever draw is next.
 */
final class AlgorithmPanel {
  private static final int LAST = 3;
  private static final float LEAST_HEIGHT = 520;
  private static final float LIVE_SECONDS = 0.4f;

  private final ScenePresenter presenter;
  private final Card card;
  private final Scroller scroller;
  private @Nullable AlgorithmDiagrams diagrams;
  private Optional<Draw> drawn = Optional.empty();
  private int phase;
  private boolean applied;
  private float seconds;

  AlgorithmPanel(Painter painter, ScenePresenter presenter, Runnable close) {
    this.presenter = presenter;
    card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.setName("hood");
    float margin = Accessibility.isCompact() ? 12 : 20;
    if (!Accessibility.isCompact()) {
      card.pad(10, 0, 16, 0);
    }
    card.defaults().pad(0, margin, 0, margin);
    card.add(
            Layouts.ends(
                new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("hood.open")),
                Button.of(painter, "hood.close", TextStyle.LABEL, close)
                    .style(Button.Style.LINK)
                    .padding(0)))
        .row();
    Container<DiagramWidget> pictures =
        new Container<>(new DiagramWidget(painter))
            .fill()
            .minHeight(LEAST_HEIGHT)
            .pad(0, margin, 0, margin);
    scroller = new Scroller(painter, pictures);
    card.add(scroller).grow().pad(0).row();
    card.add(
            Button.of(
                    painter,
                    "hood.next",
                    () ->
                        Texts.get(
                            "hood.next." + (presenter.playhead().isPaused() ? phase : "paused")),
                    TextStyle.heavy(16),
                    this::next)
                .style(Button.Style.PRIMARY))
        .height(46)
        .padTop(6);
    take(0);
  }

  Card card() {
    return card;
  }

  private void next() {
    Playhead playhead = presenter.playhead();
    if (!playhead.isPaused()) {
      playhead.setPaused(true);
      take(0);
    } else if (phase < LAST) {
      phase++;
      seconds = 0;
      if (phase == LAST) {
        applied = true;
        playhead.step();
      }
    } else if (playhead.isStill() || !playhead.draw().equals(drawn)) {
      take(0);
    }
    if (Accessibility.isCompact()) {
      // Only one phase is in sight at a time.
      scroller.scrollBy(-scroller.hidden());
      scroller.scrollBy(phase * LEAST_HEIGHT / (LAST + 1));
    }
  }

  private void take(int from) {
    drawn = presenter.playhead().draw();
    diagrams = drawn.map(draw -> new AlgorithmDiagrams(draw, presenter)).orElse(null);
    phase = from;
    applied = false;
    seconds = 0;
  }

  private final class DiagramWidget extends Widget {
    private final Painter painter;

    DiagramWidget(Painter painter) {
      this.painter = painter;
    }

    @Override
    public void act(float delta) {
      seconds += delta;
      boolean stale = !presenter.playhead().draw().equals(drawn);
      if (presenter.playhead().isPaused()
          ? stale && !applied
          : seconds > LIVE_SECONDS && (stale || phase < LAST)) {
        take(presenter.playhead().isPaused() ? 0 : LAST);
      }
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
      if (diagrams == null) {
        painter
            .ink(ThemeColour.MUTED)
            .text(
                Texts.get("hood.nothing"),
                TextStyle.BODY,
                getX() + getWidth() / 2,
                getY() + getHeight() / 2,
                Align.center);
      } else {
        diagrams.draw(
            painter,
            new Rectangle(getX(), getY(), getWidth(), getHeight()),
            phase,
            presenter.playhead().isPaused() ? seconds : Float.MAX_VALUE);
      }
    }
  }
}
