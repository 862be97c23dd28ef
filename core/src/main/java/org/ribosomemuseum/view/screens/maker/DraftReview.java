package org.ribosomemuseum.view.screens.maker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.challenge.AuditReport;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Draft;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.jobs.Task;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/** Par and the level test for a draft, worked out in the background after each edit. */
final class DraftReview {
  private record Outcome(
      @Nullable Level level, String heading, List<String> best, List<String> findings) {}

  private final Draft draft;
  private final ViewMode view;
  private final Outcome working =
      new Outcome(null, Texts.get("maker.working"), List.of(), List.of());
  private final JobRunner jobs;
  private Task<Outcome> task;

  DraftReview(Draft draft, ViewMode view, JobRunner jobs) {
    this.draft = draft;
    this.view = view;
    this.jobs = jobs;
    task = start();
  }

  void restart() {
    task.cancel();
    task = start();
  }

  /** The level, once it is known to be playable. */
  Optional<Level> playable() {
    return Optional.ofNullable(outcome().level());
  }

  String heading() {
    return outcome().heading();
  }

  String best() {
    return String.join("\n", outcome().best());
  }

  String findings() {
    return String.join("\n", outcome().findings());
  }

  private Task<Outcome> start() {
    try {
      LevelChallenge level = new LevelChallenge(draft.level());
      return jobs.start(
          level.findPar().then(par -> level.audit(par).map(report -> describe(par, report))));
    } catch (BadInputException e) {
      return jobs.start(Job.whole(() -> refusal(e)));
    }
  }

  private Outcome outcome() {
    try {
      return task.poll().orElse(working);
    } catch (BadInputException e) {
      return refusal(e);
    }
  }

  private Outcome describe(Try par, AuditReport report) {
    Level level = par.level();
    List<String> best =
        new ArrayList<>(
            List.of(ViewWording.text(view, level, "goal"), "", Texts.get("maker.best")));
    double[] values = par.values();
    for (int i = 0; i < values.length; i++) {
      Control control = level.knobs().get(i).control();
      best.add(
          Texts.get(
              "maker.best-knob",
              ViewWording.name(view, control),
              ViewWording.value(ViewMode.RIBOSOME, control, values[i])));
    }

    String heading =
        Texts.get("maker.par", ViewWording.withUnit(view, level.goal(), par.goalValue(), 3));
    return new Outcome(level, heading, best, report.sentences());
  }

  private static Outcome refusal(BadInputException cause) {
    return new Outcome(null, Texts.get("maker.unplayable"), List.of(), List.of(cause.getMessage()));
  }
}
