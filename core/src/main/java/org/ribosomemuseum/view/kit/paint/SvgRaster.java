package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.math.MathUtils;
import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Turns the SVG files in {@code assets/art} into pixels. */
final class SvgRaster {
  /** Clear pixels round every picture, so that a turned edge is filtered smoothly. */
  static final int MARGIN = 2;

  /** Pixels, and where the middle of the SVG's canvas is among them, from the lower left. */
  record Picture(Pixmap pixels, float centreX, float centreY) {}

  private static final Map<String, SVGDocument> DOCUMENTS = new ConcurrentHashMap<>();

  /** Reads and paints the title screen's art once, so that the code for it is compiled. */
  static void warmUp() {
    for (String name :
        List.of(
            "small-subunit",
            "large-subunit",
            "trna-correct",
            "trna-wrong",
            "factor-gtp",
            "factor-gdp",
            "residue-correct",
            "residue-wrong")) {
      SVGDocument document = load("ribosome/" + name);
      paint(document, 1);
      DOCUMENTS.putIfAbsent("ribosome/" + name, document);
    }
  }

  Picture render(String name, float pixelsPerUnit) {
    return trim(paint(DOCUMENTS.computeIfAbsent(name, SvgRaster::load), pixelsPerUnit));
  }

  private static BufferedImage paint(SVGDocument document, float pixelsPerUnit) {
    // An even size puts the middle on a pixel corner, so that art placed there stays sharp.
    int halfWidth = MathUtils.ceil(document.size().width * pixelsPerUnit / 2) + MARGIN;
    int halfHeight = MathUtils.ceil(document.size().height * pixelsPerUnit / 2) + MARGIN;
    BufferedImage image =
        new BufferedImage(2 * halfWidth, 2 * halfHeight, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.translate(halfWidth, halfHeight);
    graphics.scale(pixelsPerUnit, pixelsPerUnit);
    graphics.translate(-document.size().width / 2, -document.size().height / 2);
    document.render(null, graphics);
    graphics.dispose();
    return image;
  }

  /** Drops the empty border, which a software renderer would otherwise pay to blend. */
  static Picture trim(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] argb = image.getRGB(0, 0, width, height, null, 0, width);
    int left = width / 2;
    int right = left;
    int top = height / 2;
    int bottom = top;
    boolean first = true;
    for (int i = 0; i < argb.length; i++) {
      if (argb[i] >>> 24 != 0) {
        left = first ? i % width : Math.min(left, i % width);
        right = first ? left : Math.max(right, i % width);
        top = first ? i / width : top;
        bottom = i / width;
        first = false;
      }
    }
    left = Math.max(0, left - MARGIN);
    top = Math.max(0, top - MARGIN);
    right = Math.min(width - 1, right + MARGIN);
    bottom = Math.min(height - 1, bottom + MARGIN);
    Pixmap pixels = new Pixmap(right - left + 1, bottom - top + 1, Pixmap.Format.RGBA8888);
    ByteBuffer bytes = pixels.getPixels().duplicate();
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        bytes.putInt(Integer.rotateLeft(bled(argb, y * width + x, width), 8));
      }
    }
    return new Picture(pixels, width / 2f - left, bottom + 1 - height / 2f);
  }

  /** A clear pixel takes its neighbour's colour, or filtering would darken every edge. */
  private static int bled(int[] argb, int index, int width) {
    if (argb[index] >>> 24 != 0) {
      return argb[index];
    }
    for (int near = 0; near < 9; near++) {
      int other = index + (near / 3 - 1) * width + near % 3 - 1;
      if (other >= 0 && other < argb.length && argb[other] >>> 24 != 0) {
        return argb[other] & 0xffffff;
      }
    }
    return 0xffffff;
  }

  private static SVGDocument load(String name) {
    URL url = Objects.requireNonNull(SvgRaster.class.getResource("/art/" + name + ".svg"), name);
    return Objects.requireNonNull(new SVGLoader().load(url), name);
  }
}
