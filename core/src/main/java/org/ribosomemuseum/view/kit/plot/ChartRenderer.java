package org.ribosomemuseum.view.kit.plot;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.view.kit.paint.PlotPen;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** Draws a chart in a box: its title, its key, its axes and its series. */
public final class ChartRenderer {
  private static final float DASH = 7;
  private static final float GAP = 5;
  private static final float SWATCH = 14;

  /** The title stays clear of a button in the top right corner. */
  private static final float CORNER = 26;

  private final PlotPen pen;
  private final Chart chart;
  private final Rectangle box;
  private final TextStyle small;
  private final Rectangle area = new Rectangle();
  private float dashed;

  /** The text size is that of the ticks. */
  public ChartRenderer(PlotPen pen, Chart chart, Rectangle box, float textSize) {
    this.pen = pen;
    this.chart = chart;
    this.box = box;
    small = TextStyle.regular(textSize);
  }

  public void draw() {
    float size = small.size();
    float top = box.y + box.height;
    pen.ink(ThemeColour.TEXT, 1)
        .text(
            chart.title(),
            fitted(chart.title(), TextStyle.bold(size + 2), box.width - CORNER),
            box.x,
            top - 0.8f * size,
            Align.left);
    float ceiling = drawKey(top - 2.4f * size) - 1.3f * size;
    float floor = box.y + 3 * size;
    double[] levels = chart.up().ticks(Math.max(2, (int) ((ceiling - floor) / (2.3f * size))));
    float widest = 0;
    for (double tick : levels) {
      widest = Math.max(widest, pen.width(chart.up().text(tick), small));
    }
    float left = box.x + 1.5f * size + Math.max(widest, 1.6f * size) + 5;
    area.set(left, floor, box.x + box.width - left - size, ceiling - floor);
    drawAxes(levels);
    for (int index = 0; index < chart.series().size(); index++) {
      drawSeries(chart.series().get(index));
    }
  }

  /** Returns the height of its last row. */
  private float drawKey(float firstRow) {
    float x = box.x;
    float y = firstRow;
    for (int index = 0; index < chart.series().size(); index++) {
      Series series = chart.series().get(index);
      if (isFirstOfItsName(index)) {
        float width = SWATCH + 4 + pen.width(series.name(), small);
        if (x > box.x && x + width > box.x + box.width) {
          x = box.x;
          y -= 1.25f * small.size();
        }
        drawSwatch(series, x, y);
        pen.ink(ThemeColour.MUTED, 1).text(series.name(), small, x + SWATCH + 4, y, Align.left);
        x += width + 10;
      }
    }
    return y;
  }

  private boolean isFirstOfItsName(int index) {
    int first = 0;
    while (!chart.series().get(first).name().equals(chart.series().get(index).name())) {
      first++;
    }
    return first == index;
  }

  private void drawSwatch(Series series, float x, float y) {
    pen.ink(series.ink(), opacity(series));
    switch (series.stroke()) {
      case BARS -> pen.rect(x + 2, y - 5, SWATCH - 4, 10);
      case DOTS -> pen.circle(x + SWATCH / 2, y, 4);
      case DASHED -> {
        pen.line(x, y, x + 5.5f, y, thickness(series));
        pen.line(x + 8.5f, y, x + SWATCH, y, thickness(series));
      }
      default -> pen.line(x, y, x + SWATCH, y, thickness(series));
    }
  }

  private void drawAxes(double[] levels) {
    float size = small.size();
    float widest =
        Math.max(
            pen.width(chart.across().text(Math.rint(chart.across().max())), small), 1.8f * size);
    for (double tick :
        chart.across().ticks(Math.max(2, (int) (area.width / (widest + 1.5f * size))))) {
      String words = chart.across().text(tick);
      pen.ink(ThemeColour.MUTED, 0.13f).rect(x(tick), area.y, 1, area.height);
      pen.ink(ThemeColour.MUTED, 1)
          .text(
              words,
              small,
              Math.min(x(tick), box.x + box.width - pen.width(words, small) / 2),
              area.y - 0.9f * size,
              Align.center);
    }
    for (double tick : levels) {
      pen.ink(ThemeColour.MUTED, tick == 0 ? 0.5f : 0.13f).rect(area.x, y(tick), area.width, 1);
      pen.ink(ThemeColour.MUTED, 1)
          .text(chart.up().text(tick), small, area.x - 5, y(tick), Align.right);
    }
    String across = chart.across().label();
    String up = chart.up().label();
    pen.ink(ThemeColour.TEXT, 1)
        .text(
            across,
            fitted(across, small, area.width),
            area.x + area.width / 2,
            box.y + 0.7f * size,
            Align.center);
    pen.upwardText(
        up,
        fitted(up, small, area.height + 3 * size),
        box.x + 0.5f * size,
        area.y + area.height / 2 - 0.4f * size);
  }

  private void drawSeries(Series series) {
    Curve points = series.points();
    pen.ink(series.ink(), opacity(series));
    dashed = 0;
    float half = series.stroke() == Series.Stroke.BARS ? halfBar(points) : 0;
    int joined = 0;
    for (int i = 0; i < points.size(); i++) {
      float x = x(points.x(i));
      float y = y(points.y(i));
      if (series.stroke() == Series.Stroke.BARS) {
        drawBar(x, y, half);
      } else if (series.stroke() == Series.Stroke.DOTS) {
        if (area.contains(x, y)) {
          pen.circle(x, y, small.size() / (points.size() > 30 ? 5 : 3));
        }
      } else if (i > 0 && !isWithinLevelStretch(points, i)) {
        float lastY = y(points.y(joined));
        boolean steps = series.stroke() == Series.Stroke.STEPS;
        segment(series, x(points.x(joined)), lastY, x, steps ? lastY : y);
        if (steps) {
          segment(series, x, lastY, x, y);
        }
        joined = i;
      }
    }
  }

  /** A count often stays put for many points, which one line can join. */
  private static boolean isWithinLevelStretch(Curve points, int i) {
    return i + 1 < points.size()
        && points.y(i - 1) == points.y(i)
        && points.y(i) == points.y(i + 1);
  }

  private float halfBar(Curve points) {
    double closest = points.size() < 2 ? 1 : Double.POSITIVE_INFINITY;
    for (int i = 1; i < points.size(); i++) {
      closest = Math.min(closest, points.x(i) - points.x(i - 1));
    }
    float width = (float) (area.width * closest / (chart.across().max() - chart.across().min()));
    return Math.min(width > 4 ? width - 1 : width, area.width / 8) / 2;
  }

  private void drawBar(float x, float y, float half) {
    float left = Math.max(area.x, x - half);
    float right = Math.min(area.x + area.width, x + half);
    if (right > left && y > area.y + 0.3f) {
      pen.rect(left, area.y, right - left, Math.min(y - area.y, area.height));
    }
  }

  /** Cuts a segment to the area, after Liang and Barsky. */
  private void segment(Series series, float x1, float y1, float x2, float y2) {
    float from = 0;
    float to = 1;
    for (int side = 0; side < 4; side++) {
      float towards = (side < 2 ? x2 - x1 : y2 - y1) * (side % 2 == 0 ? -1 : 1);
      float inside = side < 2 ? x1 - area.x : y1 - area.y;
      float room =
          0.01f + (side % 2 == 0 ? inside : (side < 2 ? area.width : area.height) - inside);
      from = towards < 0 ? Math.max(from, room / towards) : from;
      to = towards > 0 ? Math.min(to, room / towards) : towards == 0 && room < 0 ? 0 : to;
    }
    float length = Vector2.len(x2 - x1, y2 - y1);
    boolean broken = series.stroke() == Series.Stroke.DASHED;
    while (from < to && length > 0 && length < 1e6f) {
      boolean drawn = !broken || dashed < DASH;
      float end =
          broken
              ? Math.min(to, from + Math.max(0.1f, (drawn ? DASH : DASH + GAP) - dashed) / length)
              : to;
      if (drawn) {
        pen.line(
            x1 + from * (x2 - x1),
            y1 + from * (y2 - y1),
            x1 + end * (x2 - x1),
            y1 + end * (y2 - y1),
            thickness(series));
      }
      dashed = (dashed + (end - from) * length + 0.001f) % (DASH + GAP);
      from = end;
    }
  }

  private float thickness(Series series) {
    return small.size()
        / (series.stroke() == Series.Stroke.FAINT
            ? 11
            : series.stroke() == Series.Stroke.STEPS ? 7 : 5.5f);
  }

  private static float opacity(Series series) {
    return series.stroke() == Series.Stroke.FAINT
        ? 0.5f
        : series.stroke() == Series.Stroke.BARS ? 0.72f : 1;
  }

  private TextStyle fitted(String words, TextStyle type, float room) {
    return pen.width(words, type) <= room || type.smaller().equals(type)
        ? type
        : fitted(words, type.smaller(), room);
  }

  private float x(double value) {
    return area.x + area.width * (float) chart.across().share(value);
  }

  private float y(double value) {
    return area.y + area.height * (float) chart.up().share(value);
  }
}
