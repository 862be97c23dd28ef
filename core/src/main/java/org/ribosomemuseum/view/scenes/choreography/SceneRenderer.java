package org.ribosomemuseum.view.scenes.choreography;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.Occupancy;
import org.ribosomemuseum.view.kit.paint.Painter;

/** One view's way of drawing the floor, the figures and the events. */
public interface SceneRenderer extends Disposable {
  FloorPlan floor();

  /** Moves the props on by one tick. */
  void tick(@Nullable Figure occupant);

  void perform(Move move, boolean acted);

  void drawBehind(Painter painter);

  /** Draws a figure whose middle is {@link #figureHeight} above its pose. */
  void drawFigure(Painter painter, Figure figure, Pose pose, float opacity, float scale);

  /** How far above its place on the floor a figure's middle is drawn. */
  float figureHeight();

  /** Draws the faint figure that stands for a visit too brief to act out. */
  void drawFlicker(Painter painter, Occupancy occupancy, float opacity);

  /** How many of the latest residues are on show. */
  int residuesShown();

  /** Where a residue is, counted back from the newest at 0. */
  Vector2 residuePlace(int back, Vector2 result);

  void drawResidue(Painter painter, int back, float x, float y, float opacity);

  void drawInFront(Painter painter);
}
