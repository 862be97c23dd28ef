package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import java.util.function.Supplier;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Diagnosis;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;
import org.ribosomemuseum.view.screens.challenge.ResultContent;

/** What is said of one try on the ribosome's model: what held it back, and its exact measures. */
record LevelVerdict(Painter painter, Supplier<ViewMode> view, Try scored, Par par, int stars) {
  ResultContent.Verdict verdict() {
    Table figures = Layouts.column(new Table());
    scored.level().measures().forEach(measure -> figures.add(measureRow(measure)).padTop(6).row());
    return new ResultContent.Verdict(
        ViewWording.headline(scored, stars), explanation(), figures, "result.cell");
  }

  private Supplier<String> explanation() {
    if (stars == Par.MAX_STARS) {
      return () -> view.get().text("why.nothing");
    }
    Diagnosis diagnosis = Diagnosis.of(scored, par);
    String key = diagnosis.isNudge() ? "why.nudge" : "error.plain";
    return () -> Texts.get(key, view.get().text(diagnosis.key(), Numbers.share(diagnosis.share())));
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
