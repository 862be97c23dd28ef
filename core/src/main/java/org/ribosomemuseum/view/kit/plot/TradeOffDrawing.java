package org.ribosomemuseum.view.kit.plot;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/**
 * A picture of tries against a trade-off, on two logarithmic axes. It is put together once, from
 * the back to the front, and can then be drawn in every frame.
 */
public final class TradeOffDrawing {
  /** An axis, with its name and the words for its ticks. */
  public record Scale(
      LogAxis axis, String name, DoubleFunction<String> tick, boolean largerIsBetter) {}

  private static final TextStyle TICKS = TextStyle.regular(14);
  private static final float FADE = 110;

  private static final float APART = 30;
  private static final int[] SHIFTS = {0, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7};
  private static final int[] RISES = {0, 1, -1, 2};

  private final Painter painter;
  private final Rectangle box;
  private final Scale across;
  private final Scale up;
  private final Rectangle area;
  private final LabelPlacer labels;
  private final List<Runnable> strokes = new ArrayList<>();

  /** It fills an actor's present bounds. */
  public TradeOffDrawing(Painter painter, Actor owner, Scale across, Scale up) {
    this.painter = painter;
    this.across = across;
    this.up = up;
    box = new Rectangle(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight());
    double widest =
        up.axis().ticks().stream()
            .mapToDouble(tick -> painter.width(up.tick().apply(tick), TICKS))
            .max()
            .orElse(0);
    float margin = Math.max(80, (float) widest + 32);
    area = new Rectangle(box.x + margin, box.y + 62, box.width - margin - 16, box.height - 70);
    labels = new LabelPlacer(painter, area);
  }

  /** Whether an actor still has the bounds that this was made for. */
  public boolean fits(Actor owner) {
    return box.x == owner.getX()
        && box.y == owner.getY()
        && box.width == owner.getWidth()
        && box.height == owner.getHeight();
  }

  public void draw() {
    for (int index = 0; index < strokes.size(); index++) {
      strokes.get(index).run();
    }
    labels.drawPlaced();
  }

  /** Labels that are placed here go on top, and keep clear of everything added before them. */
  public LabelPlacer labels() {
    return labels;
  }

  public void add(Runnable stroke) {
    strokes.add(stroke);
  }

  /** Shades all that a curve allows. An end that is only where a search stopped fades out. */
  public void addShade(List<Vector2> curve, boolean openEnded) {
    float worst = up.largerIsBetter() ? area.y : top();
    for (int i = 0; i < curve.size(); i++) {
      Vector2 to = curve.get(i);
      Vector2 from = i > 0 ? curve.get(i - 1) : new Vector2(looseEdge(), to.y);
      float left = Math.abs(curve.get(curve.size() - 1).x - to.x);
      float strength = openEnded ? Math.min(1, left / FADE) : 1;
      add(() -> painter.ink(ThemeColour.NOTE, strength).band(from.x, from.y, to.x, to.y, worst));
    }
  }

  /** Greys all that misses the limit, and rules the axes over it. */
  public void addGround(double limit) {
    float looseEdge = looseEdge();
    float bound = x(limit);
    add(
        () -> {
          painter
              .ink(ThemeColour.MUTED, 0.13f)
              .rect(Math.min(looseEdge, bound), area.y, Math.abs(bound - looseEdge), area.height);
          painter.ink(ThemeColour.MUTED, 0.6f).rect(bound, area.y, 1, area.height);
        });
    labels.avoid(new Vector2(bound, area.y), new Vector2(bound, top()));
    addAxes();
  }

  /** The same for a ceiling on what goes up. */
  public void addCeiling(double limit) {
    float bound = y(limit);
    add(
        () -> {
          painter.ink(ThemeColour.MUTED, 0.13f).rect(area.x, bound, area.width, top() - bound);
          painter.ink(ThemeColour.MUTED, 0.6f).rect(area.x, bound, area.width, 1);
        });
    labels.avoid(new Vector2(area.x, bound), new Vector2(right(), bound));
    addAxes();
  }

  /** A place near a point that hides none that is taken, among those that would not mislead. */
  public Vector2 clearPlace(Vector2 exact, List<Vector2> taken, Predicate<Vector2> allowed) {
    for (int rise : RISES) {
      for (int shift : SHIFTS) {
        Vector2 place = exact.cpy().add(shift * APART / 2, rise * APART);
        if (area.contains(place)
            && allowed.test(place)
            && taken.stream().allMatch(other -> other.dst(place) >= APART)) {
          return place;
        }
      }
    }
    return exact;
  }

  public boolean isNoBetter(Vector2 place, Vector2 than) {
    return tight() * (place.x - than.x) <= 0 && better() * (place.y - than.y) <= 0;
  }

  /** A try's true place, with a line to wherever its disc stands. */
  public void addPin(Vector2 exact, Vector2 disc) {
    add(
        () -> {
          painter.ink(ThemeColour.MUTED).circle(exact.x, exact.y, 3.5f);
          painter.line(exact.x, exact.y, disc.x, disc.y, 1.5f);
        });
    labels.avoid(exact, 4);
  }

  /** A dashed level, from some way across to the right-hand edge. */
  public void addLevel(double value, float from, ThemeColour ink) {
    addDashes(new Vector2(from, y(value)), new Vector2(right(), y(value)), ink);
  }

  /** Names a level, over it or else under it. */
  public void nameLevel(double value, String words) {
    float y = y(value);
    List<Vector2> places = new ArrayList<>(LabelPlacer.along(right(), y + 13, area.x, y + 13));
    places.addAll(LabelPlacer.along(right(), y - 13, area.x, y - 13));
    labels.place(words, TextStyle.SMALL, ThemeColour.MUTED, places);
  }

  public void addCurve(List<Vector2> curve) {
    for (int i = 1; i < curve.size(); i++) {
      Vector2 from = curve.get(i - 1);
      Vector2 to = curve.get(i);
      if (isInside(from) && isInside(to)) {
        add(
            () -> {
              painter.ink(ThemeColour.CORRECT).line(from.x, from.y, to.x, to.y, 3);
              painter.circle(to.x, to.y, 1.5f);
            });
        labels.avoid(from, to);
      }
    }
  }

  /**
   * Names a curve with words that all but touch it, as near as can be to the middle of the plot.
   */
  public void nameCurve(List<Vector2> curve, String words) {
    float aside = tight() * (12 + painter.width(words, TextStyle.bold(14)) / 2);
    Vector2 middle = area.getCenter(new Vector2());
    List<Vector2> along =
        curve.stream()
            .filter(this::isInside)
            .sorted(Comparator.comparingDouble(middle::dst))
            .toList();
    List<Vector2> places = new ArrayList<>();
    for (int side = 1; side >= -1; side -= 2) {
      for (Vector2 point : along) {
        places.add(point.cpy().add(side * aside, side * 14 * better()));
      }
    }
    // One that the edge would push along is no longer beside its point.
    places.removeIf(place -> Math.abs(place.x - middle.x) + Math.abs(aside) > area.width / 2 + 6);
    labels.place(words, TextStyle.bold(14), ThemeColour.CORRECT, places);
  }

  /** The star that marks the best answer. */
  public void addPar(Vector2 par) {
    add(
        () -> {
          painter.ink(ThemeColour.CARD).sprite("icon/star", par.x, par.y, 1.4f, 0);
          painter.ink(ThemeColour.STAR).sprite("icon/star", par.x, par.y, 1.1f, 0);
        });
    labels.avoid(par, 13);
  }

  public void namePar(Vector2 par, String words) {
    labels.place(
        words,
        TextStyle.SMALL_BOLD,
        ThemeColour.WRONG,
        List.of(
            par.cpy().add(50 * tight(), 22 * better()),
            par.cpy().add(0, 28 * better()),
            par.cpy().add(-50 * tight(), -26 * better()),
            par.cpy().add(-50 * tight(), 22 * better())));
  }

  /** Names the side of a limit that misses it. */
  public void nameMissed(double limit, String missed) {
    float outside = x(limit) - 50 * tight();
    labels.place(
        missed,
        TextStyle.SMALL_BOLD,
        ThemeColour.MUTED,
        LabelPlacer.along(outside, top() - 18, outside, area.y));
  }

  /** The same for a ceiling. */
  public void nameOverCeiling(double limit, String missed) {
    float y = Math.min(y(limit) + 16, top() - 10);
    labels.place(
        missed, TextStyle.SMALL_BOLD, ThemeColour.MUTED, LabelPlacer.along(area.x, y, right(), y));
  }

  /** Names the corner that is better than the curve in both ways. */
  public void nameBeyond(String words) {
    float corner = area.x + area.width * (0.5f + 0.37f * tight());
    float middle = area.y + area.height / 2;
    float far = better() * area.height / 2;
    labels.place(
        words,
        TextStyle.bold(14),
        ThemeColour.MUTED,
        LabelPlacer.along(corner, middle + 0.92f * far, corner, middle + far / 2));
  }

  /** A remark, along the top. */
  public void note(String words) {
    labels.place(
        words,
        TextStyle.SMALL,
        ThemeColour.MUTED,
        LabelPlacer.along(right(), top() - 14, area.x, top() - 60));
  }

  /** A try, as a disc with its number. */
  public void addTry(Vector2 place, int number, boolean chosen, boolean hollow) {
    ThemeColour ink = chosen ? ThemeColour.ALERT : ThemeColour.MUTED;
    float radius = chosen ? 14 : 11;
    String words = String.valueOf(number);
    add(
        () -> {
          painter.ink(ThemeColour.CARD).circle(place.x, place.y, radius + 2);
          painter.ink(ink).circle(place.x, place.y, radius);
          painter.ink(ThemeColour.CARD, hollow ? 1 : 0).circle(place.x, place.y, radius - 2);
          painter
              .ink(hollow ? ink : ThemeColour.CARD)
              .text(words, TextStyle.heavy(13), place.x, place.y, Align.center);
        });
    labels.avoid(place, radius + 2);
  }

  /** A value off an axis sits at its end. */
  public Vector2 at(double traded, double goal) {
    return new Vector2(x(traded), y(goal));
  }

  public float x(double value) {
    return area.x + area.width * across.axis().share(value);
  }

  public float y(double value) {
    return area.y + area.height * up.axis().share(value);
  }

  /** The part inside the axes. */
  public Rectangle area() {
    return new Rectangle(area);
  }

  private boolean isInside(Vector2 point) {
    return point.x > area.x && point.x < right() && point.y > area.y && point.y < top();
  }

  void addDashes(Vector2 from, Vector2 to, ThemeColour ink) {
    add(() -> painter.ink(ink).dashed(from.x, from.y, to.x, to.y, 1.5f, 6));
    labels.avoid(from, to);
  }

  private void addAxes() {
    for (double tick : across.axis().ticks()) {
      String words = across.tick().apply(tick);
      float x = x(tick);
      add(
          () -> {
            painter.ink(ThemeColour.MUTED, 0.14f).rect(x, area.y, 1, area.height);
            painter.ink(ThemeColour.MUTED).text(words, TICKS, x, area.y - 18, Align.center);
          });
    }
    for (double tick : up.axis().ticks()) {
      String words = up.tick().apply(tick);
      float y = y(tick);
      add(
          () -> {
            painter.ink(ThemeColour.MUTED, 0.14f).rect(area.x, y, area.width, 1);
            painter.ink(ThemeColour.MUTED).text(words, TICKS, area.x - 10, y, Align.right);
          });
    }
    add(
        () -> {
          painter
              .ink(ThemeColour.TEXT)
              .text(
                  across.name(),
                  TextStyle.LABEL,
                  area.x + area.width / 2,
                  area.y - 48,
                  Align.center);
          TextStyle upward =
              Accessibility.isCompact() && area.height < 260
                  ? TextStyle.SMALL_BOLD
                  : TextStyle.LABEL;
          float middle = area.y + area.height / 2;
          float highest = box.y + box.height - painter.width(up.name(), upward) / 2;
          painter.upwardText(
              up.name(),
              upward,
              box.x + 8,
              Accessibility.isCompact() ? Math.min(middle, highest) : middle);
        });
  }

  private float looseEdge() {
    return across.largerIsBetter() ? area.x : right();
  }

  /** 1 if what goes across is better to the right, and −1 if to the left. */
  float tight() {
    return across.largerIsBetter() ? 1 : -1;
  }

  private float better() {
    return up.largerIsBetter() ? 1 : -1;
  }

  private float right() {
    return area.x + area.width;
  }

  private float top() {
    return area.y + area.height;
  }
}
