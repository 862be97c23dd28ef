package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;

/** Is told of the text in a frame, so that it can check it. Boxes are in the display's pixels. */
public interface DrawnTextListener {
  /**
   * Returns whether the line is to be drawn.
   *
   * @param pixels the size of its type
   * @param window the part of the display that it is clipped to
   */
  boolean read(String line, int pixels, Rectangle box, Rectangle window, Color colour);

  /** A panel has been laid over whatever was there. */
  void covered(Rectangle box);
}
