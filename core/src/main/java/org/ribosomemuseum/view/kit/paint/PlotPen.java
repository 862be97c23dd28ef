package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.utils.Align;

/** The strokes that a plot needs, on the screen or in a document. The y axis points up. */
public interface PlotPen {
  PlotPen ink(ThemeColour ink, float alpha);

  void line(float x1, float y1, float x2, float y2, float width);

  void rect(float x, float y, float width, float height);

  void circle(float x, float y, float radius);

  /** One line of text, with its capitals centred on y and aligned to x by an {@link Align}. */
  void text(String line, TextStyle type, float x, float y, int align);

  /** One line of text that reads upwards, centred on a point. */
  void upwardText(String line, TextStyle type, float x, float y);

  float width(String line, TextStyle type);
}
