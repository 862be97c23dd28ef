package org.ribosomemuseum.desktop.paper;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.view.kit.paint.PlotPen;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.ChartRenderer;

/** Draws a chart as SVG, which needs no display. */
public final class SvgPen implements PlotPen {
  /** A generous mean width of a character, as the reader's font is not known. */
  private static final float EM_SHARE = 0.56f;

  private final StringBuilder svg = new StringBuilder();
  private final float height;
  private String paint = "";
  private String opacity = "1";

  private SvgPen(float height) {
    this.height = height;
  }

  public static String draw(Chart chart, int width, int height) {
    SvgPen pen = new SvgPen(height);
    new ChartRenderer(pen, chart, new Rectangle(10, 8, width - 20, height - 16), 13).draw();
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" role=\"img\" font-family=\"Inter,system-ui,sans-serif\"><title>%s</title>\n%s</svg>\n",
        width,
        height,
        StringEscapeUtils.escapeXml10(chart.title()),
        pen.svg);
  }

  @Override
  public PlotPen ink(ThemeColour ink, float alpha) {
    paint = ink.css();
    opacity = number(alpha);
    return this;
  }

  @Override
  public void line(float x1, float y1, float x2, float y2, float width) {
    svg.append(
        "<path d=\"M"
            + number(x1)
            + " "
            + down(y1)
            + " "
            + number(x2)
            + " "
            + down(y2)
            + "\" stroke=\""
            + paint
            + "\" stroke-width=\""
            + number(width)
            + "\""
            + faded()
            + "/>\n");
  }

  @Override
  public void rect(float x, float y, float width, float tall) {
    svg.append(
        "<rect x=\""
            + number(x)
            + "\" y=\""
            + down(y + tall)
            + "\" width=\""
            + number(width)
            + "\" height=\""
            + number(tall)
            + "\""
            + filled()
            + "/>\n");
  }

  @Override
  public void circle(float x, float y, float radius) {
    svg.append(
        "<circle cx=\""
            + number(x)
            + "\" cy=\""
            + down(y)
            + "\" r=\""
            + number(radius)
            + "\""
            + filled()
            + "/>\n");
  }

  @Override
  public void text(String line, TextStyle type, float x, float y, int align) {
    write(
        line,
        type,
        "translate(" + number(x) + " " + down(y) + ")",
        Align.isLeft(align) ? "start" : Align.isRight(align) ? "end" : "middle");
  }

  @Override
  public void upwardText(String line, TextStyle type, float x, float y) {
    write(line, type, "translate(" + number(x) + " " + down(y) + ") rotate(-90)", "middle");
  }

  @Override
  public float width(String line, TextStyle type) {
    return EM_SHARE * type.size() * (line.length() + 1);
  }

  private void write(String line, TextStyle type, String transform, String anchor) {
    String weight = type.weight() == TextStyle.Weight.REGULAR ? "" : " font-weight=\"600\"";
    svg.append(
        "<text transform=\""
            + transform
            + "\" dy=\".36em\" text-anchor=\""
            + anchor
            + "\" font-size=\""
            + number(type.size())
            + "\""
            + weight
            + filled()
            + ">"
            + StringEscapeUtils.escapeXml10(line)
            + "</text>\n");
  }

  private String filled() {
    return " fill=\"" + paint + "\"" + faded();
  }

  private String faded() {
    return opacity.equals("1") ? "" : " opacity=\"" + opacity + "\"";
  }

  private String down(float y) {
    return number(height - y);
  }

  private static String number(float value) {
    return Numbers.exact(Math.round(value * 100) / 100.0);
  }
}
