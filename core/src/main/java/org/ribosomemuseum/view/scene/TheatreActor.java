package org.ribosomemuseum.view.scene;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.function.ToDoubleFunction;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.theatre.Theatre;

/** Gives a theatre its place on a screen, and its time. */
public final class TheatreActor extends Widget {
  private final Painter painter;
  private final Theatre theatre;
  private final ToDoubleFunction<Transition> flux;
  private final boolean annotated;

  private TheatreActor(
      Painter painter, Theatre theatre, ToDoubleFunction<Transition> flux, boolean annotated) {
    this.painter = painter;
    this.theatre = theatre;
    this.flux = flux;
    this.annotated = annotated;
  }

  /** With the key and the kinetic diagram, whose arrows follow a flux. */
  public static TheatreActor annotated(
      Painter painter, Theatre theatre, ToDoubleFunction<Transition> flux) {
    return new TheatreActor(painter, theatre, flux, true);
  }

  /** Bare, with a bath that spills to the window's left edge. */
  public static TheatreActor backdrop(Painter painter, Theatre theatre) {
    return new TheatreActor(painter, theatre, transition -> 0, false);
  }

  @Override
  public void layout() {
    theatre.setFrame(
        new Theatre.Frame(getWidth(), getHeight(), annotated ? 0 : getX() - 20, annotated));
  }

  @Override
  public void act(float delta) {
    theatre.advance(delta);
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    painter.setOrigin(getX(), getY());
    theatre.draw(painter, flux);
    painter.setOrigin(0, 0);
  }
}
