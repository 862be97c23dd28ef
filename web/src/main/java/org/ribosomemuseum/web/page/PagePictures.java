package org.ribosomemuseum.web.page;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Int32Array;

/** Art and letters, drawn by the browser. A weight is the name of a {@code TextStyle.Weight}. */
public interface PagePictures extends JSObject {
  /** Pixels as a canvas holds them, and the point that they are placed by, from their top left. */
  interface Picture extends JSObject {
    @JSProperty
    Int32Array getAbgr();

    @JSProperty
    int getWidth();

    @JSProperty
    int getHeight();

    @JSProperty
    int getAnchorX();

    @JSProperty
    int getAnchorY();
  }

  Picture svg(String name, float pixelsPerUnit, int margin);

  /** Whether the part of Inter that the site carries has a character. */
  boolean hasGlyph(int character);

  /** White letters within a margin, anchored at the left end of their baseline. */
  Picture letters(String line, String weight, int pixels, int margin);

  float advance(String line, String weight, int pixels);
}
