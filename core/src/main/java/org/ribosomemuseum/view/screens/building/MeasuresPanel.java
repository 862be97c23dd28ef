package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.game.museum.PlanRun;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.simulation.plan.Taste;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.plan.SiteWording;
import org.ribosomemuseum.view.scenes.translation.ViewWording;
import org.ribosomemuseum.view.screens.challenge.StarGauge;

/** A plan's three exact measures, which follow every change, and the count beside the first. */
final class MeasuresPanel extends Table {
  /** With fewer tickets, the counted share would only distract. */
  private static final int LEAST_FOR_A_SHARE = 100;

  private final Painter painter;
  private final PlanRun run;
  private final BuildRules rules;
  private final Container<Actor> gauge = new Container<>().fill();
  private final LiveLabel note;
  private final LiveLabel limit;
  private final LiveLabel briefSpeed;
  private Predicate<MuseumPlan> beatsRecord = plan -> false;
  private PlanSolution shown;
  private double errorBefore = Double.NaN;
  private String noteWords = "";
  private String servedName = "";
  private String limitWords = "";

  MeasuresPanel(Painter painter, PlanRun run, BuildRules rules) {
    this.painter = painter;
    this.run = run;
    this.rules = rules;
    shown = run.solution();
    note = new LiveLabel(painter, TextStyle.SMALL_BOLD, () -> noteWords);
    limit = new LiveLabel(painter, TextStyle.SMALL_BOLD, () -> limitWords);
    briefSpeed = new LiveLabel(painter, TextStyle.LABEL, this::served);
    reword();
    Layouts.column(this).defaults().minWidth(0);
    add(heading(() -> Texts.get("build.error"))).row();
    LiveLabel error = new LiveLabel(painter, TextStyle.heavy(32), this::error);
    error.setName("measure.error");
    add(Layouts.ends(error, note)).height(38).row();
    add(gauge).row();
    add(new LiveLabel(painter, TextStyle.regular(12), this::counted).ink(ThemeColour.MUTED)).row();
    add(heading(() -> servedName)).padTop(8).row();
    LiveLabel served = new LiveLabel(painter, TextStyle.HEADING, this::served);
    served.setName("measure.served");
    add(Layouts.ends(served, limit)).row();
    if (rules.tray().takesCoins()) {
      LiveLabel coins = new LiveLabel(painter, TextStyle.LABEL, this::coins);
      coins.setName("measure.coins");
      add(Layouts.ends(heading(() -> Texts.get("build.coins")), coins)).padTop(5);
    }
  }

  /** The error and the speed on one line, for a panel in which the rest may be out of sight. */
  Table inBrief() {

    return Layouts.ends(
        new LiveLabel(
            painter,
            TextStyle.SUBHEADING,
            () -> shown.givesTickets() ? Texts.get("build.error-in-brief", error()) : noteWords),
        briefSpeed);
  }

  /** Adds the stars, once the record is known. */
  void showGoal(StarGauge stars, Predicate<MuseumPlan> record) {
    gauge.setActor(stars);
    beatsRecord = record;
    reword();
  }

  @Override
  public void act(float delta) {
    if (!run.solution().equals(shown)) {
      errorBefore = shown.givesTickets() ? shown.errorFraction() : errorBefore;
      shown = run.solution();
      reword();
    }
    super.act(delta);
  }

  private LiveLabel heading(Supplier<String> words) {
    return new LiveLabel(painter, TextStyle.bold(14), words).ink(ThemeColour.MUTED);
  }

  private void reword() {
    boolean record = beatsRecord.test(shown.model().plan());
    if (!shown.givesTickets()) {
      noteWords = Texts.get(shown.isJammed() ? "build.jam" : "build.no-tickets");
    } else if (record) {
      noteWords = Texts.get("build.record");
    } else {
      noteWords =
          Double.isNaN(errorBefore) ? "" : Texts.get("build.was", Numbers.percent(errorBefore, 3));
    }
    note.ink(shown.isJammed() ? ThemeColour.ALERT : record ? ThemeColour.EXACT : ThemeColour.MUTED);
    List<Taste> kinds = rules.crowd().kinds();
    boolean several = rules.crowd().wanted().size() > 1;
    servedName =
        Texts.get(
            several ? "build.served-fewest" : "build.served",
            SiteWording.many(kinds.get(shown.worstServed())));
    String key =
        rules.isMetBy(shown)
            ? "build.limit-met"
            : shown.givesTickets() ? "build.limit-missed" : "build.limit";
    limitWords = rules.minServed() > 0 ? Texts.get(key, Numbers.local(rules.minServed())) : "";
    ThemeColour ink =
        rules.isMetBy(shown)
            ? ThemeColour.EXACT
            : shown.givesTickets() ? ThemeColour.ALERT : ThemeColour.MUTED;
    limit.ink(ink);
    briefSpeed.ink(ink);
  }

  private String served() {
    double served = shown.servedPerMinute();
    return Texts.get(
        "build.a-minute",
        Numbers.significant(served, ViewWording.digitsToTell(served, rules.minServed())));
  }

  private String error() {
    return shown.givesTickets()
        ? Numbers.percent(shown.errorFraction(), 3)
        : Texts.get("number.none");
  }

  private String coins() {
    return shown.givesTickets()
        ? Texts.get(
            "build.coins-each",
            Numbers.brief(shown.coinsPerTicket(), 3),
            Numbers.round(shown.coinsPerTicket(), 3))
        : Texts.get("number.none");
  }

  private String counted() {
    long all = run.holders().counted();
    long wrong = run.holders().countedWrong();
    if (all < LEAST_FOR_A_SHARE) {
      return all == 0 ? "" : Texts.get("build.counted", wrong, all);
    }
    return Texts.get(
        "build.counted-share",
        Numbers.shortCount(wrong),
        Numbers.shortCount(all),
        Numbers.percent((double) wrong / all, 3));
  }
}
