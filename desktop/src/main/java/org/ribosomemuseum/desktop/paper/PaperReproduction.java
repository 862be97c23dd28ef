package org.ribosomemuseum.desktop.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.game.lab.Stays;
import org.ribosomemuseum.game.lab.Theory;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.network.NetworkRun;
import org.ribosomemuseum.simulation.small.DoubleWell;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.QuantityChart;

/** Redoes the experiments of Chen, Zuckerman and Nelson (arXiv:1809.05619). */
public final class PaperReproduction {
  public static final String PAGE = "index.html";

  private PaperReproduction() {}

  public static List<PaperSection> redo(long seed) {
    UniformRandomProvider seeds = Seeds.stream(seed, 0);
    return List.of(
        CountingFigures.birthDeath(seeds),
        CountingFigures.bursts(seeds),
        shiftedWaits(seeds),
        RibosomeFigures.presets(seeds),
        RibosomeFigures.hurried(seeds));
  }

  /** The display's t_min, at a quarter of the mean wait so that it can be seen. */
  private static PaperSection shiftedWaits(UniformRandomProvider seeds) {
    SmallModel trap = SmallSystem.DOUBLE_WELL.standard();
    double tau = trap.value(DoubleWell.LEFT);
    double shift = tau / 4;
    double span = Theory.span(Quantity.WAITS, trap, 0);
    List<double[]> batches =
        Stream.generate(() -> waits(trap, seeds.nextLong())).limit(Comparison.BATCHES).toList();
    Curve exact = Theory.of(Quantity.WAITS, trap, span);
    Chart chart =
        new QuantityChart(Quantity.WAITS, trap.system(), span)
            .measured(
                "paper.series.shifted",
                Stays.binned(
                    batches.stream()
                        .flatMapToDouble(Arrays::stream)
                        .map(wait -> wait + shift)
                        .toArray(),
                    span))
            .exact("series.exact", Curve.of(exact.size(), bin -> exact.x(bin) + shift, exact::y))
            .sought("paper.series.unshifted", exact)
            .chart();
    return new PaperSection(
        "waits",
        List.of(chart),
        List.of(
            Comparison.ofMean(
                Texts.get("paper.row.shown-wait"),
                "",
                batches,
                batch -> Arrays.stream(batch).average().orElseThrow() + shift,
                tau + shift),
            Comparison.ofRatio(
                Texts.get("paper.row.short-waits"),
                "",
                batches,
                batch -> (double) Arrays.stream(batch).filter(wait -> wait < tau).count(),
                batch -> batch.length,
                Theory.of(Quantity.SHORT_WAITS, trap, 0).y(0))));
  }

  private static double[] waits(SmallModel trap, long seed) {
    NetworkRun run = new NetworkRun(trap.network(), Seeds.stream(seed, 0));
    double[] waits = new double[1000];
    double last = 0;
    for (int hop = 0; hop < waits.length; hop++) {
      waits[hop] = run.nextTime() - last;
      last = run.nextTime();
      run.fire();
    }
    return waits;
  }
}
