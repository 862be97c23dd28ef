package org.ribosomemuseum.view.screens.fit;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ribosomemuseum.game.counts.CountSheet;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.simulation.statistics.CountFit;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.ChartCard;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Pager;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.kit.widget.SplitLayout;
import org.ribosomemuseum.view.scenes.experiment.LabWording;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Real counts from a file, with a Poisson and a bursty fit, and which they favour. */
public final class FitScreen extends Screen {
  private final Painter painter;
  private final CountSheet sheet;
  private final Runnable back;
  private final Optional<Map.Entry<String, List<String>>> groups;
  private final List<String> columns;
  private final Container<Actor> plot = new Container<>();
  private final Table findings = Layouts.column(new Table());
  private String column;
  private String group;

  public FitScreen(Painter painter, CountSheet sheet, Runnable back) {
    this.painter = painter;
    this.sheet = sheet;
    this.back = back;
    groups = sheet.groups();
    columns =
        Stream.concat(sheet.likelyColumn().stream(), sheet.countColumns().stream())
            .distinct()
            .toList();
    column = sheet.likelyColumn().orElse("");
    // Pooling unlike groups would itself look like bursts.
    group = groups.map(each -> each.getValue().get(0)).orElse("");

    ScreenHeader header =
        new ScreenHeader(
            painter,
            () -> Texts.get("fit.title", BadInputException.quote(sheet.name())),
            () -> Texts.get("fit.subtitle"),
            back);

    Card panel = Layouts.column(new Card(painter, ThemeColour.CARD));
    panel.pad(16, 24, 16, 24).add(findings).expandY().top().row();
    if (columns.size() > 1) {
      addChoices(panel, Texts.get("fit.column"), columns, () -> column, chosen -> column = chosen);
    }
    groups.ifPresent(
        each ->
            addChoices(
                panel,
                BadInputException.quote(each.getKey()),
                Stream.concat(each.getValue().stream(), Stream.of("")).toList(),
                () -> group,
                chosen -> group = chosen));
    lay(
        header.withGlossary(painter, "burst"),
        SplitLayout.of(painter, plot.fill(), panel, 428, true));
    refit();
  }

  @Override
  public float night() {
    return 1;
  }

  @Override
  public void onKey(int key) {
    if (key == Input.Keys.ESCAPE) {
      back.run();
    }
  }

  @Override
  public void dispose() {}

  private void addChoices(
      Card panel,
      String heading,
      List<String> choices,
      Supplier<String> chosen,
      Consumer<String> choose) {
    Function<String, Actor> tile =
        choice -> {
          Runnable pick =
              () -> {
                choose.accept(choice);
                refit();
              };
          return Button.of(
                  painter,
                  "choice." + choice,
                  () -> choice.isEmpty() ? Texts.get("fit.all") : BadInputException.quote(choice),
                  TextStyle.SMALL_BOLD,
                  pick)
              .style(
                  () ->
                      chosen.get().equals(choice) ? Button.Style.PRIMARY : Button.Style.SECONDARY);
        };
    panel
        .add(new LiveLabel(painter, TextStyle.bold(14), heading).ink(ThemeColour.MUTED))
        .padTop(6)
        .row();
    panel.add(new Pager<>(painter, choices, 3, 2, tile)).pad(0, -5, 0, -5).row();
  }

  private void refit() {
    findings.clearChildren();
    try {
      if (column.isEmpty()) {
        throw new BadInputException(
            columns.isEmpty() ? "error.fit.no-numbers" : "fit.pick", sheet.name());
      }
      CountSheet.Sample sample =
          sheet.sample(
              column, group.isEmpty() ? Map.of() : Map.of(groups.orElseThrow().getKey(), group));
      show(sample, new CountFit(sample.counts()));
    } catch (BadInputException e) {
      Card empty = new Card(painter, ThemeColour.CARD);
      empty
          .add(
              new LiveLabel(painter, TextStyle.regular(18), e.getMessage())
                  .wrapped()
                  .align(Align.center))
          .growX()
          .maxWidth(600)
          .pad(0, 16, 0, 16);
      plot.setActor(empty);
    }
  }

  private void show(CountSheet.Sample sample, CountFit fit) {
    Chart chart = FitChart.of(fit);
    plot.setActor(new ChartCard(painter, () -> chart));
    findings
        .add(
            new LiveLabel(
                painter,
                TextStyle.heavy(24),
                Texts.get(fit.favoursBursts() ? "fit.best.bursty" : "fit.best.poisson")))
        .row();
    findings
        .add(new LiveLabel(painter, TextStyle.BODY, FitChart.verdict(fit)).wrapped().linked())
        .pad(4, 0, 8, 0)
        .row();
    addNumber(Texts.get("fit.cells"), Numbers.count(fit.cells()));
    addNumber(LabWording.name(Quantity.MEAN), Numbers.significant(fit.mean(), 3));
    addNumber(LabWording.name(Quantity.FANO), Numbers.significant(fit.fano(), 3));
    if (!sample.blankLines().isEmpty()) {
      findings
          .add(
              new LiveLabel(painter, TextStyle.regular(14), sample.blanksInWords())
                  .ink(ThemeColour.ALERT)
                  .wrapped())
          .padTop(6);
    }
  }

  private void addNumber(String name, String value) {
    findings
        .add(
            Layouts.ends(
                new LiveLabel(painter, TextStyle.LABEL, name).ink(ThemeColour.MUTED).linked(),
                new LiveLabel(painter, TextStyle.HEADING, value)))
        .padTop(4)
        .row();
  }
}
