package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.IntervalBar;
import org.ribosomemuseum.view.kit.plot.LogAxis;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/** One running tally of a level: its value, its 95% interval, and how it stands to its target. */
final class TallyGauge extends Table {
  private static final double SPAN = 3;

  private final Painter painter;
  private final ChallengeAttempt<Try> attempt;
  private final TranslationScene translation;
  private final Measure measure;

  TallyGauge(
      Painter painter,
      ChallengeAttempt<Try> attempt,
      TranslationScene translation,
      Measure measure) {
    this.painter = painter;
    this.attempt = attempt;
    this.translation = translation;
    this.measure = measure;
    Layouts.column(this);
    LiveLabel name =
        new LiveLabel(
            painter, TextStyle.bold(14), () -> ViewWording.name(translation.view(), measure));
    add(Layouts.ends(
            name.ink(ThemeColour.MUTED).linked(),
            new LiveLabel(painter, TextStyle.SMALL, this::note).ink(ThemeColour.MUTED)))
        .row();
    Table reading = new Table();
    reading.add(new LiveLabel(painter, TextStyle.heavy(19), this::value));
    reading
        .add(
            new LiveLabel(
                    painter,
                    TextStyle.SMALL,
                    () -> seen().map(each -> ViewWording.interval(measure, each)).orElse(""))
                .ink(ThemeColour.MUTED))
        .growX()
        .padLeft(7)
        .padTop(4);
    reading.add(new DrawnWidget(this::drawVerdict)).size(18);
    add(reading).row();
    add(new DrawnWidget(this::drawBar)).height(16);
  }

  private Optional<Estimate> seen() {
    return measure.observed(
        translation.playback().tally(), translation.playback().model().settings());
  }

  private Optional<Double> target() {
    return measure == attempt.current().level().goal()
        ? attempt.target().map(found -> new Par(found.par()).threshold(Par.MAX_STARS))
        : attempt.current().level().limitOn(measure).map(Limit::bound);
  }

  private String value() {
    return seen()
        .map(each -> ViewWording.withShortUnit(translation.view(), measure, each.value(), 3))
        .orElse(Texts.get("number.none"));
  }

  private String note() {
    if (measure == attempt.current().level().goal()) {
      return target()
          .map(value -> Texts.get("level.third-star", ViewWording.number(measure, value, 3)))
          .orElse("");
    }
    return attempt
        .current()
        .level()
        .limitOn(measure)
        .map(ViewWording::limit)
        .orElse(Texts.get("limit.none"));
  }

  /** A tick or a cross only once the whole interval is on one side of the target. */
  private TargetStatus verdict(Estimate seen, double target) {
    boolean low = measure.isAtLeastAsGood(seen.low(), target);
    boolean high = measure.isAtLeastAsGood(seen.high(), target);
    return low != high ? TargetStatus.UNSURE : low ? TargetStatus.MET : TargetStatus.MISSED;
  }

  private Optional<TargetStatus> verdict() {
    return seen().flatMap(seen -> target().map(target -> verdict(seen, target)));
  }

  private void drawVerdict(Rectangle box) {
    verdict()
        .ifPresent(
            verdict -> painter.ink(verdict.ink).still(verdict.icon, box.x + 9, box.y + 9, 0.7f));
  }

  private void drawBar(Rectangle box) {
    double middle = target().orElse(SPAN);
    double span = target().isPresent() ? SPAN : SPAN * SPAN;
    IntervalBar bar = new IntervalBar(painter, box, new LogAxis(middle / span, middle * span));
    seen().ifPresent(seen -> bar.interval(seen, verdict().orElse(TargetStatus.UNSURE).ink));
    target().ifPresent(bar::mark);
  }

  private enum TargetStatus {
    MET("icon/tick", ThemeColour.FILL),
    MISSED("icon/cross", ThemeColour.ALERT),
    UNSURE("icon/unsure", ThemeColour.MUTED);

    private final String icon;
    private final ThemeColour ink;

    TargetStatus(String icon, ThemeColour ink) {
      this.icon = icon;
      this.ink = ink;
    }
  }
}
