package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ribosomemuseum.view.kit.paint.DrawnTextListener;

/** Every line of text in one frame, whatever drew it, and what is wrong with them. */
final class TextChecks implements DrawnTextListener {
  private record Line(String words, int pixels, Rectangle box, Rectangle window, Color colour) {
    Rectangle inSight() {
      Rectangle part = new Rectangle();
      return Intersector.intersectRectangles(box, window, part)
          ? part
          : new Rectangle(Float.NaN, Float.NaN, 0, 0);
    }
  }

  /** WCAG's large text, in pixels. */
  private static final int LARGE = 24;

  private final List<Line> lines = new ArrayList<>();
  private final Rectangle display;

  TextChecks(int width, int height) {
    display = new Rectangle(0, 0, width, height);
  }

  /** Nothing is drawn, so that the frame shows what lies behind each line. */
  @Override
  public boolean read(String line, int pixels, Rectangle box, Rectangle window, Color colour) {
    // A fainter one is on its way in or out.
    if (!line.isBlank() && colour.a > 0.95f) {
      lines.add(new Line(line, pixels, box, window, colour));
    }
    return false;
  }

  @Override
  public void covered(Rectangle box) {
    lines.removeIf(line -> line.inSight().overlaps(box));
  }

  List<String> words() {
    return lines.stream().map(Line::words).toList();
  }

  int pixelsOf(String words) {
    return lines.stream()
        .filter(line -> line.words().equals(words))
        .findFirst()
        .orElseThrow()
        .pixels();
  }

  List<String> smallerThan(int pixels) {
    return lines.stream()
        .filter(line -> line.pixels() < pixels)
        .map(line -> line.pixels() + " px, " + line.words())
        .toList();
  }

  int lineCount() {
    return lines.size();
  }

  /** A line may scroll out of sight upwards or downwards, but never sideways. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      Rectangle box = line.box();
      boolean scrolls = !line.window().equals(display);
      if (box.x < line.window().x - 1
          || box.x + box.width > line.window().x + line.window().width + 1
          || (!scrolls && (box.y < 0 || box.y + box.height > display.height))) {
        faults.add("clipped: " + line.words());
      }
      for (Line other : lines.subList(0, index)) {
        if (line.window().equals(other.window())
            ? box.overlaps(other.box())
            : line.inSight().overlaps(other.inSight())) {
          faults.add("written over: " + other.words() + " | " + line.words());
        }
      }
    }
    return faults;
  }

  /** The lines that miss WCAG AA against the middle shade of what is behind them. */
  List<String> faintAgainst(BufferedImage behind) {
    List<String> faults = new ArrayList<>();
    for (Line line : lines) {
      Rectangle box = line.box();
      if (!line.window().contains(box)) {
        continue;
      }
      double[] shades =
          IntStream.range(0, 15)
              .mapToDouble(
                  sample ->
                      Luminance.of(
                          behind.getRGB(
                              (int) (box.x + box.width * (sample + 0.5f) / 15),
                              behind.getHeight()
                                  - 1
                                  - (int) (box.y + box.height * (1 + sample % 3) / 4))))
              .sorted()
              .toArray();
      double contrast = Luminance.contrast(shades[7], Luminance.of(Color.rgb888(line.colour())));
      if (contrast < (line.pixels() >= LARGE ? 3 : 4.5)) {
        faults.add("too little contrast: " + line.words());
      }
    }
    return faults;
  }
}
