package org.ribosomemuseum.view.kit.plot;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.view.kit.paint.OffscreenCanvas;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.SaveEvent;

/** Turns a plot into a PNG, in daylight colours for a report, and its points into a CSV. */
public final class ChartExport {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 520;
  private static final int DENSITY = 2;
  private static final int MARGIN = 20;

  private ChartExport() {}

  /** The drawing is given a painter of its own, and the box to fill. */
  public static SaveEvent of(
      Painter onScreen, Chart chart, BiConsumer<Painter, Rectangle> drawing) {
    Painter painter = onScreen.sibling();
    painter.resize(DENSITY * WIDTH, DENSITY * HEIGHT, DENSITY);
    OffscreenCanvas canvas = new OffscreenCanvas(DENSITY * WIDTH, DENSITY * HEIGHT);
    Pixmap pixels =
        canvas.capture(
            () -> {
              ScreenUtils.clear(Color.WHITE);
              painter.batch().begin();
              drawing.accept(
                  painter, new Rectangle(MARGIN, MARGIN, WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN));
              painter.batch().end();
            });
    AtomicFile.Content png = OffscreenCanvas.png(pixels);
    pixels.dispose();
    canvas.dispose();
    painter.dispose();
    return new SaveEvent(chart.id(), Map.of(".png", png, ".csv", chart::writeCsv), "");
  }
}
