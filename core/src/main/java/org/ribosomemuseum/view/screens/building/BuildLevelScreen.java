package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.editing.EarlierPlan;
import org.ribosomemuseum.game.building.editing.Part;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.discovery.ErrorWall;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.screens.challenge.ChallengeScreen;
import org.ribosomemuseum.view.screens.challenge.ResultContent;
import org.ribosomemuseum.view.screens.challenge.StarGauge;
import org.ribosomemuseum.view.screens.planresult.PlanResults;

/** A building level being played. Its exact values are live, and Open the doors ends a try. */
final class BuildLevelScreen extends ChallengeScreen<MuseumPlan> {
  private final BuildChallenge level;
  private final PlanWorkspace work;
  private final WallGuess guess;
  private @Nullable PlanReading reading;
  private boolean gaugeShown;
  private int keptStars;

  /** Takes the taps while a day is being played. */
  private @Nullable Overlay day;

  BuildLevelScreen(
      Painter painter,
      PlanWorkspace work,
      ChallengeAttempt<MuseumPlan> attempt,
      Navigation<MuseumPlan> navigation) {
    super(painter, new PlanPresenter(work.scene()), attempt, navigation);
    this.work = work;
    level = (BuildChallenge) attempt.challenge();
    guess = new WallGuess(painter, level);
    attempt.goTo(work.editor().plan());
    work.editor().addListener(edit -> attempt.goTo(work.editor().plan()));
    Table panel = build(work.withTools(header(), navigation.workshop()), work.stage(), true);
    panel.add(controlsHeading(() -> Texts.get("build.heading"))).row();
    work.join(this, panel, this::lookForTheWall);
    pinScore(this::openingWords).setName("build.open");
    navigation.files().flatMap(files -> EarlierPlan.before(level, files)).ifPresent(this::offer);
    if (attempt.tries().isEmpty() && navigation.files().isPresent()) {
      teach();
    }
  }

  @Override
  protected ViewMode view() {
    return work.scene().view();
  }

  @Override
  protected ResultContent<MuseumPlan> results() {
    return new PlanResults(painter, attempt);
  }

  @Override
  protected void pressScore() {
    if (work.requireTickets()) {
      if (guess.isReadyFor(work.solution())) {
        super.pressScore();
      } else {
        work.editor().refuse("build.try-more");
      }
    }
  }

  @Override
  protected void scored() {
    // The plan may have been changed since the button was pressed.
    if (!work.requireTickets()) {
      return;
    }
    work.editor().putDown();
    work.save();
    saveTry();
    keptStars = Math.max(keptStars, attempt.stars(attempt.current()));
    work.scene().startDay();
    day = Overlay.tapCatcher(painter, "day", work.scene()::endDay);
    addActor(day);
  }

  @Override
  public void act(float delta) {
    // The screen of results can choose an earlier try.
    if (!attempt.current().equals(work.editor().plan())) {
      work.editor().replace(attempt.current());
    }
    if (!gaugeShown) {
      attempt.target().ifPresent(target -> showGoal(target.par()));
    }
    super.act(delta);
    if (day != null && !work.scene().isDayOn()) {
      day.remove();
      day = null;
      guess.settleOver(this, this::endTry);
    }
  }

  @Override
  public boolean isStill() {
    return day == null && !work.isCovered() && super.isStill();
  }

  @Override
  public void onKey(int key) {
    if (day != null) {
      work.scene().endDay();
    } else if (key == Input.Keys.ENTER && findActor("build.start") != null) {
      Overlay.closeTopmost(this);
    } else if (!work.onKey(key)) {
      super.onKey(key);
    }
  }

  @Override
  public void dispose() {
    work.save();
    super.dispose();
  }

  /** Only the wall is worth stopping the building for, and only in a plan that has a star. */
  private void lookForTheWall() {
    if (litStars() > 0 && work.cardAwarder().isWallNewlyBeaten()) {
      work.editor().putDown();
      work.cardAwarder().celebrate(this, "discovery.onward", () -> {});
    }
  }

  /** Any other card comes with a star. */
  private void endTry() {
    if (attempt.stars(attempt.current()) > 0) {
      work.cardAwarder().celebrate(this, "build.to-stars", this::showResults);
    } else {
      showResults();
    }
  }

  private String openingWords() {
    return day != null
        ? Texts.get("build.skip")
        : withStars(Texts.get("build.open"), litStars(), keptStars);
  }

  private int litStars() {
    return reading == null ? 0 : reading.stars();
  }

  private void offer(EarlierPlan earlier) {
    Runnable copy = () -> work.editor().replace(earlier.plan());
    work.selection()
        .offerWhileEmpty(
            Button.of(
                    painter,
                    "build.copy",
                    () ->
                        Texts.get(
                            "build.copy", Texts.get("level.build-" + earlier.level() + ".title")),
                    TextStyle.bold(14),
                    copy)
                .style(Button.Style.SECONDARY));
  }

  private void teach() {
    if (level.isBundled() && level.number() == 1) {
      addActor(
          BuildLessons.pointer(
              painter, this, work, this::litStars, () -> !attempt.tries().isEmpty()));
    }
    Optional<Part> part =
        BuildLessons.newPart(level).filter(unused -> !work.editor().history().canUndo());
    if (part.isPresent() || !level.guessChoices().isEmpty()) {
      Overlay card = new Overlay(painter, "new-part", 640).blocking(0.45f);
      part.ifPresent(each -> BuildLessons.introduce(painter, card, each, level));
      if (level.guessChoices().isEmpty()) {
        card.buttons(
            Button.of(painter, "build.start", TextStyle.heavy(16), card::remove)
                .style(Button.Style.PRIMARY));
      } else {
        guess.askOn(card);
      }
      addActor(card);
    }
  }

  private void showGoal(MuseumPlan par) {
    if (reading == null) {
      keptStars = attempt.tries().stream().mapToInt(plan -> level.stars(plan, par)).max().orElse(0);
      reading = new PlanReading(level, level.goalValue(par), work::solution);
    }
    // The stars' marks would give a guess away, so until then only the button tells of them.
    if (!level.guessChoices().isEmpty() && attempt.tries().isEmpty()) {
      return;
    }
    gaugeShown = true;
    StarGauge gauge =
        new StarGauge(
            painter,
            reading,
            StarGauge.worstError(level.starError(1, par)),
            star -> level.starError(star, par),
            error -> Numbers.percent(error, 3),
            ErrorWall.shownIn(level.rules()));
    work.measures().showGoal(gauge, plan -> level.beatsRecord(plan, par));
  }
}
