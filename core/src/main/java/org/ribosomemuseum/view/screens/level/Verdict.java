package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.Optional;
import java.util.function.Supplier;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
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

/** One try's stars, what held it back, its exact measures, the link to the cell and its code. */
final class Verdict extends Table {
  private final Painter painter;
  private final Supplier<ViewMode> view;
  private final Try scored;
  private final Par par;
  private final int stars;

  Verdict(
      Painter painter,
      Supplier<ViewMode> view,
      Try scored,
      Par par,
      Runnable again,
      Runnable next) {
    this.painter = painter;
    this.view = view;
    this.scored = scored;
    this.par = par;
    stars = par.stars(scored);
    Level level = scored.level();
    Layouts.column(this);
    add(new StarRating(painter, stars)).height(90).row();
    add(new LiveLabel(painter, TextStyle.heavy(26), ViewWording.headline(scored, stars))
            .align(Align.center))
        .row();
    add(new LiveLabel(painter, TextStyle.BODY, explanation())
            .align(Align.center)
            .wrapped()
            .linked())
        .padTop(2)
        .expandY()
        .top()
        .row();
    for (Measure measure : level.measures()) {
      add(measureRow(measure)).padTop(6).row();
    }
    add(new ResultFooter(
            painter,
            Texts.get("result.cell"),
            level.text("cell"),
            SolutionCode.of(scored),
            new ResultFooter.Navigation(again, next, stars > 0, Campaign.after(level).isPresent())))
        .growY();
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
