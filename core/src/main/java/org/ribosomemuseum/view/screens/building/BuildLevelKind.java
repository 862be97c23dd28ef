package org.ribosomemuseum.view.screens.building;

import java.util.List;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.editing.PlanDraft;
import org.ribosomemuseum.game.building.editing.PlanEditor;
import org.ribosomemuseum.game.building.editing.PlanHistory;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.challenge.LevelCatalog;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.screens.challenge.ChallengeScreen;
import org.ribosomemuseum.view.screens.challenge.LevelKind;

/** The levels in which the player builds the museum. */
public final class BuildLevelKind implements LevelKind<MuseumPlan> {
  /** The names of the two places on its page that are not levels. */
  public static final String SANDBOX = "build-sandbox";

  public static final String CARDS = "build-cards";

  private static final LevelCatalog.Page PAGE =
      new LevelCatalog.Page(
          "building", BuildChallenge::bundled, List.of(), List.of(SANDBOX, CARDS));

  @Override
  public LevelCatalog.Page page() {
    return PAGE;
  }

  @Override
  public boolean plays(Challenge<?> level) {
    return level instanceof BuildChallenge;
  }

  /** It picks up the player's work in progress, or else their last try. */
  @Override
  public ChallengeScreen<MuseumPlan> open(
      Painter painter,
      ChallengeAttempt<MuseumPlan> attempt,
      ViewMode view,
      long seed,
      ChallengeScreen.Navigation<MuseumPlan> navigation) {
    BuildChallenge level = (BuildChallenge) attempt.challenge();
    PlanHistory history =
        navigation
            .files()
            .flatMap(files -> PlanDraft.read(files, level.key(), level.rules()))
            .orElseGet(() -> new PlanHistory(attempt.current()));
    PlanEditor editor = new PlanEditor(level.rules(), history);
    return new BuildLevelScreen(
        painter,
        new PlanWorkspace(painter, editor, view, seed, navigation.files(), level.key()),
        attempt,
        navigation);
  }
}
