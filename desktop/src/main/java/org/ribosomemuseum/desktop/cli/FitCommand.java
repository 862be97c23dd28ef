package org.ribosomemuseum.desktop.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.desktop.paper.SvgPen;
import org.ribosomemuseum.game.counts.CountSheet;
import org.ribosomemuseum.simulation.statistics.CountFit;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.TableSource;
import org.ribosomemuseum.view.screens.fit.FitChart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit")
final class FitCommand extends Subcommand {
  private static final int MOST_BARS = 24;
  private static final int BAR_WIDTH = 40;

  @Parameters(paramLabel = "FILE", descriptionKey = "cli.counts")
  private String file = "";

  @Option(names = "--column", paramLabel = "C", descriptionKey = "cli.count-column")
  private @Nullable String column;

  @Option(names = "--sheet", paramLabel = "NAME", descriptionKey = "cli.sheet")
  private @Nullable String sheetName;

  @Option(names = "--where", paramLabel = "K=V", descriptionKey = "cli.where")
  private List<String> conditions = new ArrayList<>();

  @Option(names = "--out", paramLabel = "FILE", descriptionKey = "cli.out-fit")
  private @Nullable Path output;

  @Mixin private final Report report = new Report();

  @Override
  public void run() {
    Path input = Arguments.path(file);
    Map<String, String> where = where();
    // Held back, so that a refusal is the only line.
    List<String> warnings = new ArrayList<>();
    CountSheet sheet =
        new CountSheet(new TableSource(input, sheetName, null, warnings::add), column);
    Optional<OutputFile> out =
        Optional.ofNullable(output)
            .map(path -> new OutputFile(path, ".csv", ".svg").notOver(input));
    CountSheet.Sample sample = sheet.sample(column, where);
    CountFit fit = new CountFit(sample.counts());
    warnings.forEach(this::warn);
    if (!sample.blankLines().isEmpty()) {
      warn(sample.blanksInWords());
    }
    if (where.isEmpty()) {
      sheet
          .groups()
          .ifPresent(
              groups ->
                  warn(
                      Texts.get(
                          "warning.pooled",
                          groups.getValue().size(),
                          BadInputException.quote(groups.getKey()),
                          BadInputException.quote(groups.getValue().get(0)))));
    }
    out.ifPresent(
        each ->
            each.write(
                each.hasExtension(".csv")
                    ? FitChart.of(fit)::writeCsv
                    : stream ->
                        stream.write(
                            SvgPen.draw(FitChart.of(fit), 720, 460)
                                .getBytes(StandardCharsets.UTF_8))));
    report.label("best", "report.favoured");
    report.print(out(), values(sample, fit));
    if (!report.isJson()) {
      printHistogram(fit);
      out().println(FitChart.verdict(fit));
    }
  }

  private Map<String, String> where() {
    Map<String, String> where = new LinkedHashMap<>();
    for (String condition : conditions) {
      String[] sides = condition.split("=", 2);
      if (sides.length < 2 || where.put(sides[0], sides[1]) != null) {
        throw new BadInputException("error.where", BadInputException.quote(condition));
      }
    }
    return where;
  }

  private static Map<String, @Nullable Object> values(CountSheet.Sample sample, CountFit fit) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("column", BadInputException.quote(sample.column()));
    values.put("cells", fit.cells());
    values.put("blank", sample.blankLines().size());
    values.put("mean", fit.mean());
    values.put("variance", fit.variance());
    values.put("fano", fit.fano());
    values.put("burst_size", fit.burstSize());
    values.put("bursts_per_lifetime", Report.finite(fit.burstsPerLifetime()));
    values.put("log_likelihood_poisson", fit.poissonLogLikelihood());
    values.put("log_likelihood_bursty", fit.burstyLogLikelihood());
    values.put("bic_difference", fit.evidenceForBursts());
    values.put("best", fit.favoursBursts() ? "bursty" : "poisson");
    return values;
  }

  /** Each bar is the cells that were seen, beside the numbers that each fit expects. */
  private void printHistogram(CountFit fit) {
    long first = fit.histogram().firstKey();
    long width = (fit.histogram().lastKey() - first) / MOST_BARS + 1;
    NavigableMap<Long, Long> bars = new TreeMap<>();
    fit.histogram()
        .forEach((count, cells) -> bars.merge(count - (count - first) % width, cells, Long::sum));
    long tallest = Collections.max(bars.values());
    out().printf("%n%15s %7s %8s %8s%n", (Object[]) Texts.get("fit.headings").split(",", -1));
    for (long low = first; low <= bars.lastKey(); low += width) {
      long seen = bars.getOrDefault(low, 0L);
      out()
          .printf(
              Locale.ROOT,
              "%15s %7d %8.1f %8.1f  %s%n",
              width == 1 ? String.valueOf(low) : low + "-" + (low + width - 1),
              seen,
              (double) fit.cells()
                  * LongStream.range(low, low + width).mapToDouble(fit::poisson).sum(),
              (double) fit.cells()
                  * LongStream.range(low, low + width).mapToDouble(fit::bursty).sum(),
              "#".repeat((int) ((BAR_WIDTH * seen + tallest - 1) / tallest)));
    }
    out().println();
  }
}
