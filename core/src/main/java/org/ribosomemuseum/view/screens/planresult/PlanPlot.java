package org.ribosomemuseum.view.screens.planresult;

import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.discovery.PersonalBest;
import org.ribosomemuseum.game.discovery.ScoredPlan;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.StarLines;
import org.ribosomemuseum.view.kit.plot.TradeOffDrawing;
import org.ribosomemuseum.view.kit.plot.TradeOffPlot;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/** A player's plans, error against speed, with the best trade-off found, the stars and the wall. */
final class PlanPlot extends TradeOffPlot<MuseumPlan> {
  /** The bests and then the latest tries are numbered, up to so many. The rest are dots. */
  private static final int NUMBERED = 14;

  private final Painter painter;
  private final PlanTries tries;
  private final Supplier<PlotRange> range;
  private final Map<PersonalBest, ScoredPlan> bests = new EnumMap<>(PersonalBest.class);
  private @Nullable PlotRange shownRange;
  private int shownNumber;

  PlanPlot(
      Painter painter, PlanTries tries, Supplier<PlotRange> range, Consumer<MuseumPlan> choose) {
    super(choose);
    this.painter = painter;
    this.tries = tries;
    this.range = range;
    for (PersonalBest best : PersonalBest.values()) {
      best.among(tries.all()).ifPresent(plan -> bests.put(best, plan));
    }
  }

  @Override
  public float getMinHeight() {
    return Accessibility.isCompact() ? 260 : 310;
  }

  @Override
  protected boolean hasChanged() {
    return tries.chosenNumber() != shownNumber || !range.get().equals(shownRange);
  }

  @Override
  protected TradeOffDrawing compose(Map<MuseumPlan, Vector2> places) {
    PlotRange shown = range.get();
    shownRange = shown;
    shownNumber = tries.chosenNumber();
    TradeOffDrawing drawing =
        new TradeOffDrawing(
            painter,
            this,
            new TradeOffDrawing.Scale(
                shown.across(), Texts.get("built.axis"), Measure.SPEED::round, true),
            new TradeOffDrawing.Scale(
                shown.up(), Texts.get("measure.error.axis.museum"), Measure.ERROR::round, false));
    List<Vector2> curve =
        shown.cut(tries.curve()).stream()
            .map(point -> drawing.at(point.bound(), point.goal()))
            .toList();
    Vector2 par = drawing.at(tries.recordSpeed(), tries.recordError());
    OptionalDouble wall = tries.wall().stream().filter(shown::holdsError).findAny();
    drawing.addShade(curve, true);
    drawing.addGround(tries.limit());
    wall.ifPresent(error -> drawing.addLevel(error, drawing.area().x, ThemeColour.TEXT));
    new StarLines(painter, drawing, tries::starError).addLevels(tries.limit());
    drawing.addCurve(curve);
    drawing.addPar(par);
    addTries(drawing, tries.running().stream().filter(shown::holds).toList(), par, places);
    wall.ifPresent(
        error ->
            drawing.nameLevel(
                error, Texts.get("built.wall", ViewWording.number(Measure.ERROR, error, 3))));
    drawing.namePar(par, Texts.get("built.record"));
    drawing.nameMissed(tries.limit(), Texts.get("plot.outside.speed"));
    if (!curve.isEmpty()) {
      drawing.nameCurve(curve, Texts.get("built.curve"));
    }
    int unplotted = tries.all().size() - tries.running().size();
    if (unplotted > 0) {
      drawing.note(Texts.get("built.unplotted", unplotted));
    }
    return drawing;
  }

  /** A disc that would hide another, or the record, stands aside on a line from its true place. */
  private void addTries(
      TradeOffDrawing drawing,
      List<ScoredPlan> shown,
      Vector2 par,
      Map<MuseumPlan, Vector2> places) {
    float limit = drawing.x(tries.limit());
    List<Vector2> taken = new ArrayList<>(List.of(par));
    Map<ScoredPlan, Vector2> discs = new LinkedHashMap<>();
    List<ScoredPlan> byRank = new ArrayList<>(shown);
    byRank.sort(
        Comparator.<ScoredPlan, Boolean>comparing(bests::containsValue)
            .thenComparing(ScoredPlan::number)
            .reversed());
    for (int rank = 0; rank < byRank.size(); rank++) {
      ScoredPlan plan = byRank.get(rank);
      Vector2 exact = drawing.at(plan.served(), plan.error());
      boolean numbered = rank < NUMBERED;
      Vector2 place =
          numbered
              ? drawing.clearPlace(
                  exact,
                  taken,
                  at -> (at.x < limit) == (exact.x < limit) && drawing.isNoBetter(at, exact))
              : exact;
      places.put(plan.plan(), place);
      drawing.addPin(exact, place);
      if (numbered) {
        taken.add(place);
        discs.put(plan, place);
        bests.keySet().stream()
            .filter(best -> plan.equals(bests.get(best)))
            .forEach(best -> taken.add(badgePlace(best, place)));
      }
    }
    shown.stream()
        .filter(plan -> plan.number() == shownNumber)
        .forEach(plan -> discs.putIfAbsent(plan, drawing.at(plan.served(), plan.error())));
    discs.forEach(
        (plan, place) -> drawing.addTry(place, plan.number(), plan.number() == shownNumber, false));
    bests.forEach(
        (best, plan) ->
            Optional.ofNullable(discs.get(plan)).ifPresent(disc -> addBadge(drawing, best, disc)));
  }

  private void addBadge(TradeOffDrawing drawing, PersonalBest best, Vector2 disc) {
    Vector2 place = badgePlace(best, disc);
    drawing.add(() -> BestBadge.draw(painter, best, place.x, place.y));
    drawing.labels().avoid(place, BestBadge.RADIUS);
  }

  private static Vector2 badgePlace(PersonalBest best, Vector2 disc) {
    return new Vector2(21, 0).rotateDeg(138 - 48 * best.ordinal()).add(disc);
  }
}
