package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.LogAxis;
import org.ribosomemuseum.view.kit.plot.StarLines;
import org.ribosomemuseum.view.kit.plot.TradeOffDrawing;
import org.ribosomemuseum.view.kit.plot.TradeOffPlot;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/** The tries near the chosen one, against the best-possible curve, the limit and the stars. */
final class FrontierPlot extends TradeOffPlot<Try> {
  private final Painter painter;
  private final Supplier<ViewMode> view;
  private final ChallengeAttempt<Try> attempt;
  private final Par par;
  private final Level level;
  private final List<Limit> others;
  private @Nullable ViewMode shownView;
  private @Nullable Try shownTry;

  FrontierPlot(
      Painter painter,
      Supplier<ViewMode> view,
      ChallengeAttempt<Try> attempt,
      Consumer<Try> choose) {
    super(choose);
    this.attempt = attempt;
    this.painter = painter;
    this.view = view;
    par = new Par(attempt.awaitTarget().par());
    level = par.best().level();
    others = level.otherLimits();
  }

  /**
   * The numbers of stages whose least error is ruled. A level with no door keeps quiet about the
   * wall, unless it has asked for a guess at it.
   */
  static List<Integer> floorsIn(Level level) {
    if (level.maxStages() > 0) {
      return List.of(0, level.maxStages());
    }
    return level.presentation().prediction().isPresent() ? List.of(0) : List.of();
  }

  @Override
  protected boolean hasChanged() {
    return view.get() != shownView || !attempt.current().equals(shownTry);
  }

  @Override
  protected TradeOffDrawing compose(Map<Try, Vector2> places) {
    shownView = view.get();
    shownTry = attempt.current();
    FrontierRange range = FrontierRange.around(shownTry, attempt.tries(), par);
    TradeOffDrawing drawing =
        new TradeOffDrawing(
            painter,
            this,
            scale(range.across(), range.acrossMeasure()),
            scale(range.up(), range.upMeasure()));
    List<Vector2> curve =
        range.curve(level, attempt.awaitTarget().curve()).stream()
            .map(point -> drawing.at(point[0], point[1]))
            .toList();
    Limit limit = level.tradedLimit();
    boolean ceiling = limit.measure() == range.upMeasure();
    drawing.addShade(curve, false);
    StarLines stars = new StarLines(painter, drawing, par::threshold);
    if (ceiling) {
      drawing.addCeiling(limit.bound());
      stars.addColumns(limit.bound());
    } else {
      drawing.addGround(limit.bound());
      stars.addLevels(limit.bound());
    }
    Map<Integer, Double> floors = new TreeMap<>();
    for (int stages : range.upMeasure() == Measure.ERROR ? floorsIn(level) : List.<Integer>of()) {
      floors.put(stages, level.base().errorFloor(stages));
    }
    floors.values().removeIf(floor -> floor < range.up().min() || floor > range.up().max());
    floors.values().forEach(floor -> drawing.addLevel(floor, drawing.area().x, ThemeColour.MUTED));
    drawing.addCurve(curve);
    Vector2 best = at(drawing, range, par.best());
    drawing.addPar(best);
    addTries(
        drawing,
        range,
        best,
        at -> ceiling ? at.y <= drawing.y(limit.bound()) : at.x >= drawing.x(limit.bound()),
        places);

    drawing.nameCurve(
        curve,
        others.isEmpty() ? Texts.get("plot.best") : Texts.get("plot.best-with", otherLimit()));
    floors.forEach(
        (stages, floor) ->
            drawing.nameLevel(
                floor,
                level.maxStages() == 0
                    ? Texts.get("build.wall")
                    : ViewWording.floor(view.get(), stages)));
    drawing.namePar(best, Texts.get("plot.par"));
    String missed = Texts.get("plot.outside." + Texts.keyOf(limit.measure().family()));
    if (ceiling) {
      drawing.nameOverCeiling(limit.bound(), missed);
    } else {
      drawing.nameMissed(limit.bound(), missed);
    }
    addNotes(drawing, range);
    return drawing;
  }

  /**
   * A disc that would hide another, or par, stands aside, never nearer the curve. It is hollow if
   * it misses a second limit.
   */
  private void addTries(
      TradeOffDrawing drawing,
      FrontierRange range,
      Vector2 best,
      Predicate<Vector2> side,
      Map<Try, Vector2> places) {
    List<Vector2> taken = new ArrayList<>(List.of(best));
    List<Try> chosenFirst = new ArrayList<>(range.tries());
    Collections.reverse(chosenFirst);
    chosenFirst.sort(Comparator.comparing(each -> !each.equals(shownTry)));
    for (Try each : chosenFirst) {
      Vector2 exact = at(drawing, range, each);
      Vector2 disc =
          drawing.clearPlace(
              exact,
              taken,
              at -> side.test(at) == side.test(exact) && drawing.isNoBetter(at, exact));
      drawing.addPin(exact, disc);
      taken.add(disc);
      places.put(each, disc);
    }
    Collections.reverse(chosenFirst);
    for (Try each : chosenFirst) {
      drawing.addTry(
          Objects.requireNonNull(places.get(each)),
          attempt.tries().indexOf(each) + 1,
          each.equals(shownTry),
          !each.meets(others));
    }
  }

  private void addNotes(TradeOffDrawing drawing, FrontierRange range) {
    if (!range.tries().stream().allMatch(each -> each.meets(others))) {
      drawing.note(Texts.get("plot.hollow", otherLimit()));
    }
    int unseen = attempt.tries().size() - range.tries().size();
    if (unseen > 0) {
      drawing.note(Texts.get("plot.farther", unseen));
    }
    drawing.nameBeyond(Texts.get(others.isEmpty() ? "plot.impossible" : "plot.out-of-reach"));
  }

  private String otherLimit() {
    Limit other = others.get(0);
    return view.get()
        .text("goal." + other.measure().limitName(), other.measure().round(other.bound()));
  }

  private TradeOffDrawing.Scale scale(LogAxis axis, Measure measure) {
    String name = view.get().text("measure." + Texts.keyOf(measure) + ".axis");
    return new TradeOffDrawing.Scale(axis, name, measure::round, measure.largerIsBetter());
  }

  private static Vector2 at(TradeOffDrawing drawing, FrontierRange range, Try shown) {
    return drawing.at(shown.measure(range.acrossMeasure()), shown.measure(range.upMeasure()));
  }
}
