package org.ribosomemuseum.view.screens.common;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.stream.Stream;
import org.ribosomemuseum.simulation.engine.Draw;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** The four pictures of one draw: the rates, the wait, the dart and the update. */
final class AlgorithmDiagrams {
  /** Clear of the blue and orange that mean right and wrong. Each also has its letter. */
  private static final List<Color> COLOURS =
      Stream.of("4fd8b0", "e58fbd", "f0e442", "b3a0f0", "b8c4d6").map(Color::valueOf).toList();

  private static final float BAR = 22;
  private static final float LINE = 18;
  private static final int DIGITS = 3;
  private static final int MOST_LISTED = 5;
  private static final float TALLEST = 5;

  private final Draw draw;
  private final List<String> names;
  private final int chosen;
  private final String unit;
  private final String outcome;

  /** Takes the words now, as they depend on the state before the event. */
  AlgorithmDiagrams(Draw draw, ScenePresenter presenter) {
    this.draw = draw;
    names =
        draw.options().stream()
            .map(option -> BadInputException.quote(presenter.nameOf(option.event())))
            .toList();
    chosen = draw.options().stream().map(Draw.Choice::event).toList().indexOf(draw.chosen());
    unit = presenter.unit();
    outcome =
        draw.overtaken()
            ? presenter.overtaking()
            : Texts.get(
                "hood.update", presenter.outcomeOf(draw.chosen()), number(draw.delay()), unit);
  }

  /** Draws the phases up to one, which began so many seconds ago. */
  void draw(Painter painter, Rectangle box, int phase, float seconds) {
    float[] heights = {62 + LINE * Math.min(names.size(), MOST_LISTED), 0, 112, 92};
    heights[1] = Math.min(300, box.height - heights[0] - heights[2] - heights[3] - 20);
    float top = box.y + box.height - 2;
    for (int part = 0; part < heights.length; part++) {
      painter
          .ink(part == phase ? ThemeColour.ACCENT : ThemeColour.TRACK)
          .circle(box.x + 11, top - 12, 11);
      painter
          .ink(part == phase ? ThemeColour.WHITE : ThemeColour.TEXT)
          .text(String.valueOf(part + 1), TextStyle.heavy(13), box.x + 11, top - 12, Align.center);
      painter
          .ink(part <= phase ? ThemeColour.TEXT : ThemeColour.MUTED)
          .text(Texts.get("hood.phase." + part), TextStyle.LABEL, box.x + 30, top - 12, Align.left);
      Rectangle room = new Rectangle(box.x, top - heights[part], box.width, heights[part] - 30);
      float progress = part < phase ? 1 : Interpolation.pow2Out.apply(Math.min(1, seconds / 0.6f));
      if (part > phase) {
        paragraph(
            painter, Texts.get("hood.ahead." + part), TextStyle.SMALL, ThemeColour.MUTED, room);
      } else {
        switch (part) {
          case 0 -> drawRates(painter, room, progress);
          case 1 -> drawWait(painter, room, progress);
          case 2 -> drawDart(painter, room, progress);
          default -> paragraph(painter, outcome, TextStyle.regular(14), ThemeColour.TEXT, room);
        }
      }
      top -= heights[part] + 6;
    }
  }

  private void drawRates(Painter painter, Rectangle room, float progress) {
    float y = room.y + room.height - BAR;
    drawBar(painter, room.x, y, room.width * progress, -1);
    String total = Texts.get("hood.total", number(draw.total()), unit);
    painter
        .ink(ThemeColour.MUTED)
        .text(
            total,
            TextStyle.SMALL_BOLD,
            room.x + room.width,
            room.y + room.height + 18,
            Align.right);
    for (int index = 0; index < Math.min(names.size(), MOST_LISTED); index++) {
      boolean rest = index == MOST_LISTED - 1 && names.size() > MOST_LISTED;
      double rate =
          draw.options().stream()
              .skip(index)
              .limit(rest ? names.size() : 1)
              .mapToDouble(Draw.Choice::rate)
              .sum();
      String name =
          painter
              .metrics()
              .elide(
                  rest ? Texts.get("hood.others", names.size() - index) : names.get(index),
                  Accessibility.legible(TextStyle.SMALL.least()),
                  room.width - 80);
      float row = y - 14 - LINE * index;
      painter.colour(colour(index)).rounded(room.x, row - 7.5f, 15, 15, 4);
      painter
          .ink(ThemeColour.DARK)
          .text(
              letter(index),
              Accessibility.legible(TextStyle.heavy(10)),
              room.x + 7.5f,
              row,
              Align.center);
      painter
          .ink(ThemeColour.TEXT)
          .text(
              name,
              Accessibility.legible(painter.metrics().fit(name, TextStyle.SMALL, room.width - 80)),
              room.x + 21,
              row,
              Align.left);
      painter.text(number(rate), TextStyle.SMALL_BOLD, room.x + room.width, row, Align.right);
    }
  }

  private void drawBar(Painter painter, float x, float y, float width, int picked) {
    float left = x;
    for (int index = 0; index < names.size(); index++) {
      float length = (float) (width * draw.options().get(index).rate() / draw.total());
      painter
          .colour(colour(index), picked < 0 || picked == index ? 1 : 0.35f)
          .rect(left, y, length, BAR);
      if (length > 14) {
        painter
            .ink(picked < 0 || picked == index ? ThemeColour.DARK : ThemeColour.TEXT)
            .text(letter(index), TextStyle.heavy(12), left + length / 2, y + BAR / 2, Align.center);
      }
      left += length;
    }
  }

  private void drawWait(Painter painter, Rectangle room, float progress) {
    Rectangle area = new Rectangle(room.x + 34, room.y + 56, room.width - 40, room.height - 60);
    float logarithm = (float) (draw.delay() * draw.total());
    float tallest = Math.max(TALLEST - 1, MathUtils.ceil(logarithm));
    painter.ink(ThemeColour.MUTED, 0.6f).rect(area.x, area.y, area.width, 1);
    painter.rect(area.x, area.y, 1, area.height);
    painter
        .ink(ThemeColour.MUTED)
        .upwardText(
            Texts.get("hood.minus-ln"), TextStyle.SMALL, room.x + 7, area.y + area.height / 2);
    painter.text("0", TextStyle.regular(12), area.x - 6, area.y - 6, Align.right);
    painter.text(
        Numbers.brief(tallest, 2),
        TextStyle.regular(12),
        area.x - 6,
        area.y + area.height - 4,
        Align.right);
    painter.text("1", TextStyle.regular(12), area.x + area.width, area.y - 10, Align.center);
    painter.ink(ThemeColour.EXACT);
    for (int i = 0; i < 60; i++) {
      painter.line(
          area.x + area.width * (float) Math.exp(-tallest * i / 60),
          area.y + area.height * i / 60,
          area.x + area.width * (float) Math.exp(-tallest * (i + 1) / 60),
          area.y + area.height * (i + 1) / 60,
          2.2f);
    }
    float x = area.x + area.width * (float) draw.x();
    float y = area.y + area.height * logarithm / tallest * Math.min(1, 2 * progress);
    painter.ink(ThemeColour.WRONG).dashed(x, area.y, x, y, 1.6f, 4);
    painter.dashed(x, y, MathUtils.lerp(x, area.x, Math.max(0, 2 * progress - 1)), y, 1.6f, 4);
    painter.circle(x, y, 4.5f);
    painter.text(
        Texts.get("hood.x", number(draw.x())),
        TextStyle.SMALL_BOLD,
        MathUtils.clamp(x, area.x + 36, area.x + area.width - 44),
        area.y - 11,
        Align.center);
    String sum =
        Texts.get("hood.wait", number(logarithm), number(draw.total()), number(draw.delay()), unit);
    painter
        .ink(ThemeColour.MUTED, progress)
        .text(Texts.get("hood.wait-rule"), TextStyle.SMALL, room.x, room.y + 26, Align.left);
    painter
        .ink(ThemeColour.TEXT, progress)
        .text(
            sum,
            Accessibility.legible(painter.metrics().fit(sum, TextStyle.bold(14), room.width)),
            room.x,
            room.y + 8,
            Align.left);
  }

  private void drawDart(Painter painter, Rectangle room, float progress) {
    float y = room.y + room.height - BAR - 16;
    drawBar(painter, room.x, y, room.width, progress < 1 ? -1 : chosen);
    boolean known = !Double.isNaN(draw.dart());
    if (known) {
      painter
          .ink(ThemeColour.TEXT)
          .sprite(
              "icon/dart",
              room.x + room.width * (float) draw.dart() * progress,
              y + BAR + 4 + 6 * (1 - progress),
              1,
              0);
    }
    String rule = known ? Texts.get("hood.dart", number(draw.dart())) : Texts.get("hood.no-dart");
    painter
        .ink(ThemeColour.MUTED, progress)
        .text(rule, TextStyle.SMALL, room.x, y - 14, Align.left);
    if (chosen >= 0) {
      String pick =
          painter
              .metrics()
              .elide(
                  Texts.get("hood.picked", letter(chosen), names.get(chosen)),
                  Accessibility.legible(TextStyle.bold(11)),
                  room.width);
      painter
          .ink(ThemeColour.TEXT, progress)
          .text(
              pick,
              Accessibility.legible(painter.metrics().fit(pick, TextStyle.bold(14), room.width)),
              room.x,
              y - 32,
              Align.left);
    }
  }

  private static void paragraph(
      Painter painter, String words, TextStyle type, ThemeColour ink, Rectangle room) {
    float y = room.y + room.height - 8;
    for (String line : painter.metrics().wrap(words, type, room.width)) {
      painter.ink(ink).text(line, type, room.x, y, Align.left);
      y -= type.lineHeight();
    }
  }

  private static Color colour(int index) {
    return COLOURS.get(Math.min(index, COLOURS.size() - 1));
  }

  private static String letter(int index) {
    return index < 26 ? Character.toString('A' + index) : String.valueOf(index + 1);
  }

  private static String number(double value) {
    return Numbers.brief(value, DIGITS);
  }
}
