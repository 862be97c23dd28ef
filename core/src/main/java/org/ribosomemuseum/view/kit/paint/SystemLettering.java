package org.ribosomemuseum.view.kit.paint;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;

/** Sets a line in the system's own fonts, for the scripts that Inter lacks. */
final class SystemLettering {
  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

  /** How far the middle of a capital is above the baseline, as a share of the size. */
  private static final float MIDDLE = 0.36f;

  private static volatile boolean missing;

  private SystemLettering() {}

  static boolean covers(String line) {
    try {
      return !missing && font(TextStyle.Weight.REGULAR, 12).canDisplayUpTo(line) < 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      // What Java2D throws on a machine with no fonts at all.
      missing = true;
      return false;
    }
  }

  static float width(String line, TextStyle.Weight weight, int pixels) {
    return new TextLayout(line, font(weight, pixels), SMOOTH).getAdvance();
  }

  /** White letters, whose centre is at the left end of the line and the middle of a capital. */
  static SvgRaster.Picture render(String line, TextStyle.Weight weight, int pixels) {
    TextLayout layout = new TextLayout(line, font(weight, pixels), SMOOTH);
    int width = (int) layout.getAdvance() + 2 * SvgRaster.MARGIN;
    BufferedImage image = new BufferedImage(width, 2 * pixels, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    layout.draw(graphics, SvgRaster.MARGIN, (float) Math.round(pixels * (1 + MIDDLE)));
    graphics.dispose();
    SvgRaster.Picture picture = SvgRaster.trim(image);
    return new SvgRaster.Picture(
        picture.pixels(), picture.centreX() - width / 2f + SvgRaster.MARGIN, picture.centreY());
  }

  private static Font font(TextStyle.Weight weight, int pixels) {
    return new Font(
        Font.SANS_SERIF, weight == TextStyle.Weight.REGULAR ? Font.PLAIN : Font.BOLD, pixels);
  }
}
