package org.ribosomemuseum.view.screens.opening;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.ArrayList;
import java.util.List;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.scenes.choreography.Pose;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;

/** The crowd goes in, and those whom the player's museum gave its first tickets come out. */
final class OpeningDay extends Widget {
  static final float WIDTH = 1100;
  static final float HEIGHT = 500;
  static final int TICKETS = 100;

  private static final int ROWS = 4;
  private static final float WALK_SECONDS = 1.3f;
  private static final float FIRST_IN = 1;
  private static final float FIRST_OUT = 4;
  private static final float SECONDS_APART = 0.045f;
  private static final float SIZE = 0.8f;

  private final Painter painter;
  private final FacadeRenderer facade;
  private final List<VisitorKind> crowd = new ArrayList<>();
  private final List<VisitorKind> holders;
  private final Pose feet = new Pose();
  private float sinceCut = -1;
  private float seconds;

  /** The crowd outside has its true share of art lovers, spread evenly. */
  OpeningDay(Painter painter, double wantedShare, List<VisitorKind> holders) {
    this.painter = painter;
    this.holders = holders;
    facade = new FacadeRenderer(painter);
    int lovers = (int) Math.round(wantedShare * TICKETS);
    for (int place = 0; place < TICKETS; place++) {
      crowd.add(
          RibosomeMuseum.kind(
              (place * place * 50 + place * 37) % TICKETS < lovers ? Kind.CORRECT : Kind.WRONG));
    }
  }

  long loversOutside() {
    return crowd.stream().filter(VisitorKind::wanted).count();
  }

  boolean isCut() {
    return sinceCut >= 0;
  }

  void cut() {
    sinceCut = 0;
    fire(new SoundEvent(Sound.DISCOVERY));
  }

  /** Whether every ticket holder has come out. */
  boolean isOver() {
    return sinceCut > FIRST_OUT + SECONDS_APART * holders.size() + WALK_SECONDS;
  }

  @Override
  public void act(float delta) {
    seconds += Accessibility.sway() * delta;
    sinceCut += isCut() ? delta : 0;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    painter.enter(getX(), getY(), 1);
    facade.draw(getWidth(), getHeight(), sinceCut);
    for (int place = 0; place < crowd.size(); place++) {
      drawVisitor(
          crowd.get(place), place, 1 - walked(FIRST_IN + 0.4f * SECONDS_APART * place), false);
    }
    for (int place = 0; place < holders.size(); place++) {
      drawVisitor(holders.get(place), place, walked(FIRST_OUT + SECONDS_APART * place), true);
    }
    painter.restore();
  }

  private float walked(float start) {
    return MathUtils.clamp((sinceCut - start) / WALK_SECONDS, 0, 1);
  }

  /** From the doorway, at 0, to a place in the square. With reduced motion they fade instead. */
  private void drawVisitor(VisitorKind kind, int place, float out, boolean served) {
    if (out <= 0) {
      return;
    }
    int across = TICKETS / ROWS;
    int row = place / across;
    float middle = getWidth() / 2;
    float x =
        middle
            + (place % across - (across - 1) / 2f + (row % 2 - 0.5f) / 2)
                * (getWidth() - 60)
                / across;
    float y = FacadeRenderer.SQUARE - 44 - 39 * row;
    float share = Accessibility.isCalm() ? 1 : out;
    float scale = SIZE * (0.75f + 0.25f * share);
    feet.set(
        MathUtils.lerp(middle, x, share * share),
        MathUtils.lerp(FacadeRenderer.THRESHOLD, y, share),
        0);
    VisitorRenderer.drawWalking(
        painter,
        kind,
        3 * place + (served ? 1 : 0),
        served ? VisitorRenderer.Face.DELIGHTED : VisitorRenderer.Face.CALM,
        served ? VisitorRenderer.Held.TICKET : VisitorRenderer.Held.NOTHING,
        feet,
        x < middle ? scale : -scale,
        share < 1 ? 60 : 0,
        200 * share,
        seconds,
        Math.min(1, Accessibility.isCalm() ? out : 5 * out));
  }
}
