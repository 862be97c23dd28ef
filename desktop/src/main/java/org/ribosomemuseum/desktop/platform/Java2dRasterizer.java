package org.ribosomemuseum.desktop.platform;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.PixmapPacker;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.math.MathUtils;
import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.net.URL;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.ribosomemuseum.view.kit.paint.Rasterizer;
import org.ribosomemuseum.view.kit.paint.TextStyle;

/** Draws art with JSVG, Inter with FreeType, and other scripts in the system's fonts. */
public final class Java2dRasterizer implements Rasterizer {
  private static final Map<String, SVGDocument> DOCUMENTS = new ConcurrentHashMap<>();

  /** How far the middle of a capital is above the baseline, as a share of the size. */
  private static final float MIDDLE = 0.36f;

  private boolean noFonts;

  /**
   * Reads and paints the title screen's art once, so that the code for it is compiled. Any thread
   * may call it.
   */
  public static void warmUp() {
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

  /** Reads the art that the first morph needs all at once. Any thread may call it. */
  public static void readMuseum() {
    for (String name :
        List.of(
            "attendant",
            "bench",
            "clerk",
            "coin",
            "desk",
            "face-calm",
            "leg",
            "lover-body",
            "lover-hat",
            "lover-head",
            "painting-0",
            "painting-1",
            "painting-2",
            "passer-body",
            "passer-hat",
            "passer-head",
            "plant",
            "shadow")) {
      DOCUMENTS.putIfAbsent("museum/" + name, load("museum/" + name));
    }
  }

  @Override
  public LoadedFont font(TextStyle.Weight weight, int pixels, PixmapPacker packer) {
    // A generator each: one that is shared is resized for every late glyph.
    FreeTypeFontGenerator generator = new FreeTypeFontGenerator(Gdx.files.classpath(weight.path()));
    FreeTypeFontGenerator.FreeTypeFontParameter parameter =
        new FreeTypeFontGenerator.FreeTypeFontParameter();
    parameter.size = pixels;
    parameter.incremental = true;
    parameter.characters = " xH";
    parameter.packer = packer;
    parameter.hinting = FreeTypeFontGenerator.Hinting.AutoSlight;
    parameter.gamma = 1;
    parameter.renderCount = 1;
    parameter.minFilter = FILTER;
    parameter.magFilter = FILTER;
    return new LoadedFont(generator.generateFont(parameter), generator);
  }

  @Override
  public Pixels svg(String name, float pixelsPerUnit) {
    BufferedImage image =
        paint(DOCUMENTS.computeIfAbsent(name, Java2dRasterizer::load), pixelsPerUnit);
    return pixelsOf(image, image.getWidth() / 2f);
  }

  @Override
  public boolean canSet(String line) {
    try {
      return !noFonts && systemFont(TextStyle.Weight.REGULAR, 12).canDisplayUpTo(line) < 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      // What Java2D throws on a machine with no fonts at all.
      noFonts = true;
      return false;
    }
  }

  @Override
  public float width(String line, TextStyle.Weight weight, int pixels) {
    return layout(line, weight, pixels).getAdvance();
  }

  @Override
  public Pixels text(String line, TextStyle.Weight weight, int pixels) {
    TextLayout layout = layout(line, weight, pixels);
    int width = (int) layout.getAdvance() + 2 * MARGIN;
    BufferedImage image = new BufferedImage(width, 2 * pixels, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    layout.draw(graphics, MARGIN, (float) Math.round(pixels * (1 + MIDDLE)));
    graphics.dispose();
    return pixelsOf(image, MARGIN);
  }

  private static Pixels pixelsOf(BufferedImage image, float anchorX) {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] argb = image.getRGB(0, 0, width, height, null, 0, width);
    return new Pixels(IntBuffer.wrap(argb), width, height, anchorX, height / 2f);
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

  private static SVGDocument load(String name) {
    URL url = Objects.requireNonNull(Rasterizer.class.getResource("/art/" + name + ".svg"), name);
    return Objects.requireNonNull(new SVGLoader().load(url), name);
  }

  private static TextLayout layout(String line, TextStyle.Weight weight, int pixels) {
    return new TextLayout(
        line, systemFont(weight, pixels), new FontRenderContext(null, true, true));
  }

  private static Font systemFont(TextStyle.Weight weight, int pixels) {
    return new Font(
        Font.SANS_SERIF, weight == TextStyle.Weight.REGULAR ? Font.PLAIN : Font.BOLD, pixels);
  }
}
