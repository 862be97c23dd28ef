package org.ribosomemuseum.view.scenes.experiment;

import com.badlogic.gdx.utils.Disposable;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.view.kit.paint.Painter;

/**
 * Acts out an experiment on a small system. It advances in fixed ticks, and needs OpenGL only to
 * draw. Nothing in it has any effect on the experiment.
 */
public interface ExperimentScene extends Specimens.Observer, Disposable {
  void tick();

  /** Draws from the painter's origin. */
  void draw(Painter painter);

  @Override
  default void saw(int specimen, double time, int event, long before) {}

  @Override
  default void dispose() {}
}
