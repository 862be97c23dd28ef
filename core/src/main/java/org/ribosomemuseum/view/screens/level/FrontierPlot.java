package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.challenge.TradeOff;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.LabelPlacer;
import org.ribosomemuseum.view.kit.plot.LogAxis;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/** Every try, against the best-possible curve, the level's limit and the physical floors. */
final class FrontierPlot extends Widget {
  private static final TextStyle TICKS = TextStyle.regular(14);
  private static final float REACH = 24;
  private static final double FARTHEST_FLOOR = 5;
  private static final double FARTHEST_BELOW = 30;

  private final Painter painter;
  private final Supplier<ViewMode> view;
  private final ChallengeAttempt<Try> attempt;
  private final ChallengeAttempt.Target<Try> target;
  private final List<Try> tries;
  private final Measure goal;
  private final Limit limit;
  private final List<Limit> others;
  private final Map<Integer, Double> floors = new TreeMap<>();
  private final LogAxis across;
  private final LogAxis up;
  private final Rectangle area = new Rectangle();

  FrontierPlot(
      Painter painter,
      Supplier<ViewMode> view,
      ChallengeAttempt<Try> attempt,
      Consumer<Try> choose) {
    this.attempt = attempt;
    this.painter = painter;
    this.view = view;
    target = attempt.awaitTarget();
    tries = List.copyOf(attempt.tries());
    Level level = target.par().level();
    goal = level.goal();
    limit = level.tradedLimit();
    others = level.otherLimits();
    // A cost that falls towards zero has no end on a log axis, so it runs off the plot.
    double lowest = goal.largerIsBetter() ? 0 : target.par().goalValue() / FARTHEST_BELOW;
    List<Double> xs = new ArrayList<>();
    List<Double> ys = new ArrayList<>();
    for (TradeOff point : target.curve()) {
      if (point.goal() > lowest) {
        xs.add(point.bound());
        ys.add(point.goal());
      }
    }
    for (Try each : tries) {
      xs.add(each.measure(limit.measure()));
      ys.add(Math.max(each.goalValue(), lowest));
    }
    if (goal == Measure.ERROR) {
      double least = Collections.min(ys);
      for (int stages : List.of(0, level.maxStages())) {
        floors.put(stages, level.base().errorFloor(stages));
      }
      // A floor far below everything else would squash the curve.
      floors.values().removeIf(floor -> !(floor > least / FARTHEST_FLOOR));
      ys.addAll(floors.values());
    }
    across = LogAxis.around(xs, 0.035);
    up = LogAxis.around(ys, 0.09);
    setName("result.plot");
    addListener(
        new ClickListener() {
          @Override
          public void clicked(InputEvent event, float x, float y) {
            ToDoubleFunction<Try> distance =
                each -> at(each).dst(event.getStageX(), event.getStageY());
            tries.stream()
                .filter(each -> distance.applyAsDouble(each) < REACH)
                .min(Comparator.comparingDouble(distance))
                .ifPresent(choose);
          }
        });
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    double widest =
        up.ticks().stream()
            .mapToDouble(tick -> painter.width(goal.round(tick), TICKS))
            .max()
            .orElse(0);
    float margin = Math.max(80, (float) widest + 32);
    area.set(getX() + margin, getY() + 62, getWidth() - margin - 16, getHeight() - 70);
    LabelPlacer labels = new LabelPlacer(painter, area);
    List<Vector2> curve =
        target.curve().stream().map(point -> at(point.bound(), point.goal())).toList();
    drawRegions(curve);
    drawAxes();
    for (double floor : floors.values()) {
      painter.ink(ThemeColour.MUTED).dashed(area.x, y(floor), right(), y(floor), 1.5f, 6);
      labels.avoid(new Vector2(area.x, y(floor)), new Vector2(right(), y(floor)));
    }
    painter.ink(ThemeColour.CORRECT);
    for (int i = 1; i < curve.size(); i++) {
      if (curve.get(i).y <= area.y) {
        continue;
      }
      painter.line(curve.get(i - 1).x, curve.get(i - 1).y, curve.get(i).x, curve.get(i).y, 3);
      painter.circle(curve.get(i).x, curve.get(i).y, 1.5f);
      labels.avoid(curve.get(i - 1), curve.get(i));
    }
    Vector2 par = at(limit.bound(), target.par().goalValue());
    painter.ink(ThemeColour.CARD).sprite("icon/star", par.x, par.y, 1.4f, 0);
    painter.ink(ThemeColour.STAR).sprite("icon/star", par.x, par.y, 1.1f, 0);
    labels.avoid(par, 13);
    labels.avoid(new Vector2(par.x, area.y), new Vector2(par.x, top()));
    drawTries(labels);
    drawLabels(labels, curve, par);
  }

  private void drawRegions(List<Vector2> curve) {
    float worst = goal.largerIsBetter() ? area.y : top();
    float looseEdge = limit.measure().largerIsBetter() ? area.x : right();
    painter
        .ink(ThemeColour.NOTE)
        .band(looseEdge, curve.get(0).y, curve.get(0).x, curve.get(0).y, worst);
    for (int i = 1; i < curve.size(); i++) {
      painter.band(curve.get(i - 1).x, curve.get(i - 1).y, curve.get(i).x, curve.get(i).y, worst);
    }
    float bound = x(limit.bound());
    painter
        .ink(ThemeColour.MUTED, 0.13f)
        .rect(Math.min(looseEdge, bound), area.y, Math.abs(bound - looseEdge), area.height);
    painter.ink(ThemeColour.MUTED, 0.6f).rect(bound, area.y, 1, area.height);
  }

  private void drawAxes() {
    for (double tick : across.ticks()) {
      painter.ink(ThemeColour.MUTED, 0.14f).rect(x(tick), area.y, 1, area.height);
      painter
          .ink(ThemeColour.MUTED)
          .text(limit.measure().round(tick), TICKS, x(tick), area.y - 18, Align.center);
    }
    for (double tick : up.ticks()) {
      painter.ink(ThemeColour.MUTED, 0.14f).rect(area.x, y(tick), area.width, 1);
      painter
          .ink(ThemeColour.MUTED)
          .text(goal.round(tick), TICKS, area.x - 10, y(tick), Align.right);
    }
    painter
        .ink(ThemeColour.TEXT)
        .text(
            axisName(limit.measure()),
            TextStyle.LABEL,
            area.x + area.width / 2,
            area.y - 48,
            Align.center);
    painter.upwardText(axisName(goal), TextStyle.LABEL, getX() + 8, area.y + area.height / 2);
  }

  private void drawTries(LabelPlacer labels) {
    for (int i = 1; i < tries.size(); i++) {
      Vector2 from = at(tries.get(i - 1));
      Vector2 to = at(tries.get(i));
      painter.ink(ThemeColour.MUTED).dashed(from.x, from.y, to.x, to.y, 1.3f, 3);
      labels.avoid(from, to);
    }
    tries.stream()
        .filter(each -> !each.equals(attempt.current()))
        .forEach(each -> drawTry(labels, each, ThemeColour.MUTED, 11));
    drawTry(labels, attempt.current(), ThemeColour.ALERT, 14);
  }

  private void drawTry(LabelPlacer labels, Try shown, ThemeColour ink, float radius) {
    Vector2 place = at(shown);
    painter.ink(ThemeColour.CARD).circle(place.x, place.y, radius + 2);
    painter.ink(ink).circle(place.x, place.y, radius);
    // Hollow if it breaks a limit that this plot has no axis for.
    boolean hollow = !shown.meets(others);
    painter.ink(ThemeColour.CARD, hollow ? 1 : 0).circle(place.x, place.y, radius - 2);
    painter
        .ink(hollow ? ink : ThemeColour.CARD)
        .text(
            String.valueOf(tries.indexOf(shown) + 1),
            TextStyle.heavy(13),
            place.x,
            place.y,
            Align.center);
    labels.avoid(place, radius + 2);
  }

  private void drawLabels(LabelPlacer labels, List<Vector2> curve, Vector2 par) {
    floors.forEach(
        (stages, floor) -> {
          List<Vector2> places =
              new ArrayList<>(LabelPlacer.along(right(), y(floor) + 13, area.x, y(floor) + 13));
          places.addAll(LabelPlacer.along(right(), y(floor) - 13, area.x, y(floor) - 13));
          labels.write(
              ViewWording.floor(view.get(), stages), TextStyle.SMALL, ThemeColour.MUTED, places);
        });
    float tight = limit.measure().largerIsBetter() ? 1 : -1;
    float better = goal.largerIsBetter() ? 1 : -1;
    labels.write(
        Texts.get("plot.par"),
        TextStyle.SMALL_BOLD,
        ThemeColour.WRONG,
        List.of(
            par.cpy().add(50 * tight, 22 * better),
            par.cpy().add(0, 28 * better),
            par.cpy().add(-50 * tight, -26 * better)));
    float outside = par.x - 50 * tight;
    labels.write(
        Texts.get("plot.outside." + Texts.keyOf(limit.measure().family())),
        TextStyle.SMALL_BOLD,
        ThemeColour.MUTED,
        LabelPlacer.along(outside, top() - 18, outside, area.y));
    String best =
        others.isEmpty() ? Texts.get("plot.best") : Texts.get("plot.best-with", otherLimit());
    float aside = 34 + painter.metrics().width(best, TextStyle.bold(14)) / 2;
    List<Vector2> beside =
        Stream.concat(curve.stream().skip(curve.size() * 2L / 3), curve.stream())
            .map(point -> point.cpy().add(aside * tight, 14 * better))
            .toList();
    List<Vector2> places = new ArrayList<>(beside);
    curve.forEach(point -> places.add(point.cpy().add(-aside * tight, -14 * better)));
    labels.write(best, TextStyle.bold(14), ThemeColour.CORRECT, places);
    if (!tries.stream().allMatch(each -> each.meets(others))) {
      labels.write(
          Texts.get("plot.hollow", otherLimit()),
          TextStyle.SMALL,
          ThemeColour.MUTED,
          LabelPlacer.along(right(), top() - 14, area.x, top() - 60));
    }
    float corner = area.x + area.width * (0.5f + 0.37f * tight);
    float middle = area.y + area.height / 2;
    labels.write(
        Texts.get(others.isEmpty() ? "plot.impossible" : "plot.out-of-reach"),
        TextStyle.bold(14),
        ThemeColour.MUTED,
        LabelPlacer.along(
            corner,
            middle + 0.25f * better * area.height,
            corner,
            middle + 0.5f * better * area.height));
  }

  private String otherLimit() {
    Limit other = others.get(0);
    return view.get()
        .text("goal." + other.measure().limitName(), other.measure().round(other.bound()));
  }

  private String axisName(Measure measure) {
    return view.get().text("measure." + Texts.keyOf(measure) + ".axis");
  }

  private Vector2 at(Try shown) {
    return at(shown.measure(limit.measure()), shown.goalValue());
  }

  private Vector2 at(double traded, double goalValue) {
    return new Vector2(x(traded), y(goalValue));
  }

  private float x(double value) {
    return area.x + area.width * across.share(value);
  }

  private float y(double value) {
    return area.y + area.height * up.share(value);
  }

  private float right() {
    return area.x + area.width;
  }

  private float top() {
    return area.y + area.height;
  }
}
