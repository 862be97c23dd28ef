package org.ribosomemuseum.view.scenes.translation;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.Figure;
import org.ribosomemuseum.view.scenes.choreography.Pose;
import org.ribosomemuseum.view.scenes.choreography.SceneRenderer;

/** The moment in which one view melts into the other, and each figure flies to its new place. */
final class ViewMorph implements Disposable {
  static final float SECONDS = 1.3f;

  private final SceneRenderer before;
  private final Map<Figure, Pose> poses = new HashMap<>();
  private final Pose landing = new Pose();
  private final Pose drawn = new Pose();
  private final Vector2 place = new Vector2();
  private final Vector2 placeAfter = new Vector2();
  private float age;

  ViewMorph(SceneRenderer before, List<Figure> figures) {
    this.before = before;
    figures.forEach(figure -> poses.put(figure, figure.pose(1, new Pose())));
  }

  /** Returns whether the morph is over. */
  boolean advance(float seconds) {
    age += seconds;
    return age >= SECONDS;
  }

  /** How far the backdrop has changed, from 0 to 1. */
  float progress() {
    return between(0.1f, 0.75f);
  }

  void draw(Painter painter, SceneRenderer after, List<Figure> figures) {
    painter.setOpacity(1 - between(0, 0.55f));
    before.drawBehind(painter);
    painter.setOpacity(between(0.35f, 0.95f));
    after.drawBehind(painter);
    painter.setOpacity(1);
    drawResidues(painter, after);
    for (Figure figure : figures) {
      drawFigure(painter, after, figure);
    }
  }

  @Override
  public void dispose() {
    before.dispose();
  }

  private void drawResidues(Painter painter, SceneRenderer after) {
    float changed = between(0.35f, 0.65f);
    for (int back = Math.max(before.residuesShown(), after.residuesShown()) - 1;
        back >= 0;
        back--) {
      boolean was = back < before.residuesShown();
      boolean will = back < after.residuesShown();
      (was ? before : after).residuePlace(back, place);
      (will ? after : before).residuePlace(back, placeAfter);
      place.lerp(placeAfter, flight(0.1f, 0.95f));
      before.drawResidue(painter, back, place.x, place.y, was ? presence() * (1 - changed) : 0);
      after.drawResidue(painter, back, place.x, place.y, will ? presence() * changed : 0);
    }
  }

  private void drawFigure(Painter painter, SceneRenderer after, Figure figure) {
    Pose to = figure.pose(1, landing);
    Pose from = poses.getOrDefault(figure, to);
    float delay = figure.look() % 10 * 0.015f;
    float flown = flight(delay, 0.85f + delay);
    float changed = between(0.3f + delay, 0.5f + delay);
    float opacity = figure.opacity() * presence();
    float x = MathUtils.lerp(from.x(), to.x(), flown);
    float y =
        MathUtils.lerp(from.y() + before.figureHeight(), to.y() + after.figureHeight(), flown);
    float degrees = MathUtils.lerpAngleDeg(from.degrees(), to.degrees(), flown);
    float flash = Accessibility.sway() * MathUtils.sin(changed * MathUtils.PI);
    float scale = 1 + 0.15f * flash;
    painter.ink(ThemeColour.WHITE, 0.45f * flash).glow(x, y, 56, 56);
    before.drawFigure(
        painter,
        figure,
        drawn.set(x, y - before.figureHeight(), degrees),
        opacity * (1 - changed),
        scale);
    after.drawFigure(
        painter, figure, drawn.set(x, y - after.figureHeight(), degrees), opacity * changed, scale);
  }

  /** With reduced motion nothing flies: it fades out in one place, and in at the other. */
  private float flight(float start, float end) {
    return Accessibility.isCalm() ? Math.round(age / SECONDS) : between(start, end);
  }

  private float presence() {
    return Accessibility.isCalm() ? Math.abs(1 - 2 * between(0, 1)) : 1;
  }

  private float between(float start, float end) {
    return Interpolation.smooth.apply(
        MathUtils.clamp((age / SECONDS - start) / (end - start), 0, 1));
  }
}
