package org.ribosomemuseum.web.gdx;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;

/** Where an actor is on the page. */
public final class ScreenBox {
  private ScreenBox() {}

  /** In CSS pixels, from the canvas's top left. */
  public static Rectangle of(Actor actor) {
    Vector2 topLeft = actor.localToScreenCoordinates(new Vector2(0, actor.getHeight()));
    Vector2 bottomRight = actor.localToScreenCoordinates(new Vector2(actor.getWidth(), 0));
    return new Rectangle(topLeft.x, topLeft.y, 0, 0).merge(bottomRight);
  }
}
