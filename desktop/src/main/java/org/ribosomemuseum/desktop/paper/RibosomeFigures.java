package org.ribosomemuseum.desktop.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.simulation.engine.DirectMethod;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Tally;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Axis;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.Series;

/** The paper's runs of the ribosome. */
final class RibosomeFigures {
  /** One run's counts, with the places of its wrong residues and how many came in bearing GDP. */
  private record Run(Tally tally, List<Long> slips, long byTheBack) {}

  private final UniformRandomProvider seeds;
  private final List<Chart> charts = new ArrayList<>();
  private final List<Comparison> rows = new ArrayList<>();

  private RibosomeFigures(UniformRandomProvider seeds) {
    this.seeds = seeds;
  }

  static PaperSection presets(UniformRandomProvider seeds) {
    RibosomeFigures figures = new RibosomeFigures(seeds);
    figures.add("classic", Preset.CLASSIC.settings(), 100);
    figures.add("realistic", Preset.REALISTIC.settings(), 10_000);
    figures.add("equilibrium", Preset.EQUILIBRIUM.settings(), 100);
    return new PaperSection("ribosome", figures.charts, figures.rows);
  }

  static PaperSection hurried(UniformRandomProvider seeds) {
    RibosomeFigures figures = new RibosomeFigures(seeds);
    RibosomeSettings fast = Preset.CLASSIC.settings().with(Map.of("mhc", 25.0, "kaddC", 4.14));
    figures.add("fast", fast, 1000);
    figures.add("fast-leaky", fast.with(Map.of("msc", 13.04, "lc_on", 13.04)), 1000);
    return new PaperSection("hurried", figures.charts, figures.rows);
  }

  /** Each batch is a run of the paper's own length, and the first few are drawn. */
  private void add(String key, RibosomeSettings settings, int length) {
    RibosomeModel model = new RibosomeModel(settings);
    SteadyState exact = new SteadyState(model);
    List<Run> runs = Stream.generate(() -> run(model, length)).limit(Comparison.BATCHES).toList();
    charts.add(chart(key, runs, length, exact.errorFraction()));
    ToDoubleFunction<Run> residues = run -> (double) run.tally().residues();
    compare(key, "error", runs, run -> run.slips().size(), residues, exact.errorFraction());
    compare(key, "speed", runs, residues, run -> run.tally().elapsed(), exact.residuesPerSecond());
    compare(key, "gtp", runs, run -> (double) run.tally().gtp(), residues, exact.gtpPerResidue());
    if (isPublished(key, "productive")) {
      compare(
          key,
          "productive",
          runs,
          run -> (double) run.tally().count(Step.ADD, Kind.CORRECT),
          run -> (double) run.tally().count(Step.BIND, Kind.CORRECT),
          exact.flux(Step.ADD, Kind.CORRECT) / exact.flux(Step.BIND, Kind.CORRECT));
    }
    if (isPublished(key, "by-the-back")) {
      // Once bound with GDP, a tRNA has the same prospects however it got there.
      double hydrolysis = settings.rate(Step.HYDROLYSIS, Kind.WRONG);
      double front =
          settings.rate(Step.BIND, Kind.WRONG)
              * hydrolysis
              / (hydrolysis + settings.rate(Step.UNBIND, Kind.WRONG));
      double back = settings.rate(Step.BIND_GDP, Kind.WRONG);
      compare(
          key,
          "by-the-back",
          runs,
          run -> (double) run.byTheBack(),
          run -> run.slips().size(),
          back / (back + front));
    }
  }

  private void compare(
      String key,
      String measure,
      List<Run> runs,
      ToDoubleFunction<Run> top,
      ToDoubleFunction<Run> bottom,
      double exact) {
    String published =
        isPublished(key, measure) ? Texts.get("paper.published." + key + "." + measure) : "";
    rows.add(
        Comparison.ofRatio(
            Texts.get("paper.row." + measure, Texts.get("paper.preset." + key)),
            published,
            runs,
            top,
            bottom,
            exact));
  }

  private static boolean isPublished(String key, String measure) {
    return Texts.has("paper.published." + key + "." + measure);
  }

  private Run run(RibosomeModel model, int length) {
    DirectMethod ssa =
        new DirectMethod(model.graph(), Site.EMPTY, Seeds.stream(seeds.nextLong(), 0));
    Tally tally = new Tally(model, Site.EMPTY);
    List<Long> slips = new ArrayList<>();
    long byTheBack = 0;
    Step arrival = Step.BIND;
    while (tally.residues() < length) {
      tally.pass(ssa.nextWait());
      Transition transition = model.transitions().get(ssa.fire());
      tally.record(transition);
      arrival = transition.step().arrives() ? transition.step() : arrival;
      if (transition.step() == Step.ADD && transition.kind() == Kind.WRONG) {
        slips.add(tally.residues());
        byTheBack += arrival == Step.BIND_GDP ? 1 : 0;
      }
    }
    return new Run(tally, slips, byTheBack);
  }

  private static Chart chart(String key, List<Run> runs, int length, double error) {
    List<Series> series = new ArrayList<>();
    for (int index = 4; index >= 0; index--) {
      List<Long> slips = runs.get(index).slips();
      Curve steps =
          Curve.of(
              slips.size() + 2,
              i -> i == 0 ? 0 : i > slips.size() ? length : (double) slips.get(i - 1),
              i -> Math.min(i, slips.size()));
      series.add(
          new Series(
              Texts.get(index == 0 ? "paper.series.run" : "paper.series.runs"),
              Series.Stroke.STEPS,
              index == 0 ? ThemeColour.CORRECT : ThemeColour.TRACK,
              steps));
    }
    series.add(
        new Series(
            Texts.get("series.exact"),
            Series.Stroke.DASHED,
            ThemeColour.EXACT,
            Curve.of(new double[] {0, length}, residues -> error * residues)));
    return new Chart(
        key,
        Texts.get("paper.preset." + key),
        new Axis(Texts.get("plot.residues.y"), 0, length, Axis.Spacing.WHOLE),
        Axis.holding(
            Texts.get("paper.wrong-residues"),
            series.stream().flatMapToDouble(each -> each.points().ys()),
            Axis.Spacing.WHOLE),
        series);
  }
}
