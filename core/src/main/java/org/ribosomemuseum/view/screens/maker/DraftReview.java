package org.ribosomemuseum.view.screens.maker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Draft;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.scoring.LevelAudit;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/** Par and the level test for a draft, worked out on another thread after each edit. */
final class DraftReview {
  private record Outcome(
      @Nullable Level level, String heading, List<String> best, List<String> findings) {}

  private final Draft draft;
  private final ViewMode view;
  private final Outcome working =
      new Outcome(null, Texts.get("maker.working"), List.of(), List.of());
  private CompletableFuture<Outcome> outcome = CompletableFuture.completedFuture(working);

  DraftReview(Draft draft, ViewMode view) {
    this.draft = draft;
    this.view = view;
    restart();
  }

  void restart() {
    outcome.cancel(false);
    try {
      Level level = draft.level();
      outcome = CompletableFuture.supplyAsync(() -> examine(level));
    } catch (BadInputException e) {
      outcome = CompletableFuture.completedFuture(refusal(e));
    }
  }

  /** The level, once it is known to be playable. */
  Optional<Level> playable() {
    return Optional.ofNullable(outcome.getNow(working).level());
  }

  String heading() {
    return outcome.getNow(working).heading();
  }

  String best() {
    return String.join("\n", outcome.getNow(working).best());
  }

  String findings() {
    return String.join("\n", outcome.getNow(working).findings());
  }

  private Outcome examine(Level level) {
    try {
      Par par = Par.of(level);
      List<String> best =
          new ArrayList<>(
              List.of(ViewWording.text(view, level, "goal"), "", Texts.get("maker.best")));
      double[] values = par.best().values();
      for (int i = 0; i < values.length; i++) {
        Control control = level.knobs().get(i).control();
        best.add(
            Texts.get(
                "maker.best-knob",
                ViewWording.name(view, control),
                ViewWording.value(ViewMode.RIBOSOME, control, values[i])));
      }
      List<String> findings =
          new LevelAudit(par).findings().stream().map(LevelAudit.Finding::sentence).toList();
      String heading =
          Texts.get("maker.par", ViewWording.withUnit(view, level.goal(), par.value(), 3));
      return new Outcome(
          level, heading, best, findings.isEmpty() ? List.of(Texts.get("finding.none")) : findings);
    } catch (BadInputException e) {
      return refusal(e);
    }
  }

  private static Outcome refusal(BadInputException cause) {
    return new Outcome(null, Texts.get("maker.unplayable"), List.of(), List.of(cause.getMessage()));
  }
}
