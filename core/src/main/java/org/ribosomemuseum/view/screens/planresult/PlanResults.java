package org.ribosomemuseum.view.screens.planresult;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.challenge.TradeOff;
import org.ribosomemuseum.game.discovery.PersonalBest;
import org.ribosomemuseum.game.discovery.ScoredPlan;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Axis;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.ChartExport;
import org.ribosomemuseum.view.kit.plot.Series;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.GlossaryTerms;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.screens.challenge.ResultContent;
import org.ribosomemuseum.view.screens.challenge.TryChooser;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Every try at a building level, against the best plans found, and the player's own best three. */
public final class PlanResults implements ResultContent<MuseumPlan> {
  private final Painter painter;
  private final PlanTries tries;
  private final PlotRange whole;
  private final PlotRange close;
  private boolean zoomed;

  /** The attempt's level must be a {@link BuildChallenge}. */
  public PlanResults(Painter painter, ChallengeAttempt<MuseumPlan> attempt) {
    this.painter = painter;
    tries = new PlanTries(attempt);
    whole = PlotRange.whole(tries);
    close = PlotRange.close(tries);
    // With few tries there is little to tell apart, and the wall is worth seeing.
    zoomed = tries.running().stream().filter(close::holds).count() > 2;
  }

  @Override
  public String subtitle() {
    return Texts.get("result.subtitle.museum");
  }

  @Override
  public ScreenHeader withTools(ScreenHeader header) {
    return header.withGlossary(painter, GlossaryTerms.ALL.get(0));
  }

  @Override
  public Table plots(TryChooser<MuseumPlan> chooser) {
    Table tools = new Table();
    tools.add(chooser);
    tools
        .add(
            Button.of(
                    painter,
                    "built.zoom",
                    () -> Texts.get(zoomed ? "built.zoom-out" : "built.zoom-in"),
                    TextStyle.bold(14),
                    () -> zoomed = !zoomed)
                .style(Button.Style.SECONDARY))
        .size(92, 34);
    tools
        .add(Button.icon(painter, "save.result", () -> "icon/save", () -> save(tools)))
        .padRight(-12);
    Table bests = new Table();
    for (PersonalBest best : PersonalBest.values()) {
      bests
          .add(new BestPlanButton(painter, best, tries, chooser::choose))
          .grow()
          .uniformX()
          .minWidth(0)
          .prefWidth(0)
          .padLeft(best.ordinal() == 0 || Accessibility.isCompact() ? 0 : 10);
      if (Accessibility.isCompact()) {
        bests.row().padTop(6);
      }
    }
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(Accessibility.isCompact() ? 0 : 8, Accessibility.isCompact() ? 12 : 24, 16, 20);
    card.add(
            Layouts.ends(
                new LiveLabel(
                    painter,
                    Accessibility.isCompact() ? TextStyle.SMALL_BOLD : TextStyle.SUBHEADING,
                    Texts.get("built.plot")),
                tools))
        .row();
    card.add(new PlanPlot(painter, tries, this::range, chooser::choose)).grow().row();

    card.add(bests).padTop(6);
    return card;
  }

  /** A try that is chosen from out of sight is brought into it. */
  @Override
  public Verdict verdict(MuseumPlan answer, int stars) {
    zoomed &=
        tries.running().stream().filter(each -> each.plan().equals(answer)).allMatch(close::holds);
    PlanWording words =
        new PlanWording(tries.level(), tries.par(), tries.level().solve(answer), stars);
    boolean under =
        stars > 0 && !words.beatsRecord() && PlotRange.isUnder(tries.curve(), words.solved());
    String explanation = words.explanation() + (under ? " " + Texts.get("built.why.under") : "");
    return new Verdict(
        words.headline(), () -> explanation, new PlanFigures(painter, words), "result.cell");
  }

  /** The note tells the level's idea, so it waits until the player has found that. */
  @Override
  public boolean showsNote(int stars) {
    return stars > 0;
  }

  private PlotRange range() {
    return zoomed ? close : whole;
  }

  private void save(Actor from) {
    from.fire(
        ChartExport.of(
            painter,
            points(),
            (own, box) -> {
              PlanPlot plot = new PlanPlot(own, tries, this::range, unused -> {});
              plot.setBounds(box.x, box.y, box.width, box.height);
              plot.draw(own.batch(), 1);
            }));
  }

  /** The numbers behind the plot. */
  private Chart points() {
    List<TradeOff> best = tries.curve();
    List<ScoredPlan> own = tries.running();
    return new Chart(
        "result",
        Texts.get("built.plot"),
        Axis.decades(Texts.get("built.axis"), DoubleStream.empty()),
        Axis.decades(Texts.get("measure.error.axis.museum"), DoubleStream.empty()),
        List.of(
            new Series(
                Texts.get("built.curve"),
                Series.Stroke.LINE,
                ThemeColour.CORRECT,
                Curve.of(best.size(), i -> best.get(i).bound(), i -> 100 * best.get(i).goal())),
            new Series(
                Texts.get("series.tries"),
                Series.Stroke.DOTS,
                ThemeColour.MUTED,
                Curve.of(own.size(), i -> own.get(i).served(), i -> 100 * own.get(i).error()))));
  }
}
