package org.ribosomemuseum.view.scenes.choreography;

import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Vector2;
import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.simulation.ribosome.Transition;

/**
 * The ground that the figures move on: its walls, and the places where things happen. A figure is
 * charged while it bears GTP, or holds its coin; the charged and the spent may gather apart.
 */
public interface FloorPlan {
  /** What nothing passes through. */
  List<Wall> walls();

  /** What holds back the idle crowd only. */
  List<Wall> ropes();

  /** Points from which routes round the walls can be made. */
  List<Vector2> waypoints();

  float bodyRadius();

  /** Whether idle bodies tumble like molecules, rather than stroll like people. */
  boolean tumbles();

  /** Where the body must be at the instant of an event. */
  Vector2 mark(Transition transition);

  /** Where the body in a state stays between events. */
  Vector2 restingPlace(int state);

  /** Whether a point lies in the part of the site that stands for a stage. */
  boolean isInSite(Vector2 point, int stage);

  /** Where a body waits for its turn to arrive, with so many ahead of it. */
  Vector2 waitingPlace(Transition arrival, int ahead);

  /** Where a body goes after leaving the site; nowhere, if the renderer takes it over. */
  Optional<Vector2> placeAfter(Transition departure, RandomXS128 random);

  /** Somewhere in the crowd. */
  Vector2 anyPlace(boolean charged, RandomXS128 random);

  /** Where newcomers fade in. */
  Vector2 entrance(boolean charged, RandomXS128 random);

  /** Where a body that is no longer needed fades out. */
  Vector2 exitFrom(Vector2 point);
}
