package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.NearMiss;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;
import org.ribosomemuseum.view.screens.challenge.ResultContent;

/** What is said of one try on the ribosome's model: how it stands, and its exact measures. */
record LevelVerdict(Painter painter, Supplier<ViewMode> view, Try scored, Par par, int stars) {
  ResultContent.Verdict verdict(Consumer<Try> stepInside) {
    Table figures = Layouts.column(new Table());
    scored.level().measures().forEach(measure -> figures.add(measureRow(measure)).padTop(6).row());
    Optional<NearMiss> near = NearMiss.of(scored);
    return new ResultContent.Verdict(
        near.isPresent() ? Texts.get("near.headline") : ViewWording.headline(scored, stars),
        () -> near.map(this::kindly).orElseGet(this::explanation),
        figures,
        "result.cell",
        near.map(miss -> () -> stepInside.accept(miss.inside())));
  }

  private String kindly(NearMiss miss) {
    int earned = par.stars(miss.inside());
    return Texts.get(
        earned > 0 ? "near.would-earn" : "near.would-keep",
        Texts.get("near." + Texts.keyOf(miss.limit().measure().family())),
        earned);
  }

  /** What to do about it is for the scene to show, or for Hint to tell. */
  private String explanation() {
    if (stars == Par.MAX_STARS) {
      return view.get().text("why.nothing");
    }
    if (!scored.meetsLimits()) {
      return Texts.get("result.outside");
    }
    double next = par.threshold(stars + 1);
    return Texts.get(
        "result.within",
        stars + 1,
        ViewWording.withUnit(
            view.get(),
            scored.level().goal(),
            next,
            ViewWording.digitsToTell(scored.goalValue(), next)));
  }

  private Table measureRow(Measure measure) {
    double value = scored.measure(measure);
    Optional<Limit> limit = scored.level().limitOn(measure);
    int wanted = scored.meetsLimits() ? Math.min(Par.MAX_STARS, stars + 1) : Par.MAX_STARS;
    boolean isGoal = measure == scored.level().goal();
    double target = isGoal ? par.threshold(wanted) : limit.map(Limit::bound).orElse(value);
    int digits = ViewWording.digitsToTell(value, target);
    String note =
        isGoal
            ? Texts.get("result.star-at." + wanted, ViewWording.number(measure, target, digits))
            : limit.map(ViewWording::limit).orElse("");
    boolean missed = limit.isPresent() && !limit.get().isMetBy(scored.exact());
    Table row = Layouts.column(new Table());
    row.add(
            new LiveLabel(painter, TextStyle.bold(14), () -> ViewWording.name(view.get(), measure))
                .ink(ThemeColour.MUTED)
                .linked())
        .row();
    row.add(
        Layouts.ends(
            new LiveLabel(
                    painter,
                    TextStyle.HEADING,
                    () -> ViewWording.withUnit(view.get(), measure, value, digits))
                .ink(missed ? ThemeColour.ALERT : ThemeColour.TEXT),
            new LiveLabel(painter, TextStyle.regular(14), note)
                .ink(missed ? ThemeColour.ALERT : ThemeColour.MUTED)));
    return row;
  }
}
