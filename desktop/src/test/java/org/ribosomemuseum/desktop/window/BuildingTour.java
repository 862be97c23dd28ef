package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.Input;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.simulation.jobs.ThreadJobRunner;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** From the map, through every building level and its result, to the cards and free building. */
final class BuildingTour {
  /** These are built part by part. The rest are shown with their records. */
  private static final Set<Integer> BUILT = Set.of(1, 2, 3, 8);

  private final OffscreenDriver game;
  private final ScreenInspector inspector;

  BuildingTour(OffscreenDriver game, ScreenInspector inspector) {
    this.game = game;
    this.inspector = inspector;
  }

  void walk() throws IOException {
    MapRoute.turnTo(game, "build-5");
    inspector.look("map-building");
    inspector.visit("build-cards", "cards-none");
    game.press("back");
    for (BuildChallenge level : BuildChallenge.bundled()) {
      open(level);
      MuseumPlan record = level.findPar().finish();
      if (BUILT.contains(level.number())) {
        build(level, record);
      } else {
        game.game
            .screens()
            .levels()
            .open(
                ChallengeAttempt.of(new Submission<>(level, record), new ThreadJobRunner()),
                ViewMode.MUSEUM);
      }
      score(level.id());
    }
    inspector.visit("build-cards", "cards");
    inspector.visit("frame.proofreading", "card-open");
    game.key(Input.Keys.ESCAPE);
    game.press("back");
    freeBuilding();
    MapRoute.turnTo(game, "waiting-1");
  }

  private void open(BuildChallenge level) throws IOException {
    MapRoute.turnTo(game, level.id());
    inspector.visit(level.id(), level.id() + "-opening");
    if (game.sees("new-part")) {
      inspector.visit(
          level.guessChoices().isEmpty() ? "build.start" : "guess." + level.guessChoices().get(0),
          level.id() + "-empty");
    }
    game.press("hint.ask");
    inspector.visit("hint.more", level.id() + "-hints");
    game.press("hint.close");
  }

  private void build(BuildChallenge level, MuseumPlan plan) throws IOException {
    Set<String> seen = new HashSet<>();
    for (String step : BuildingSteps.of(plan, level.rules())) {
      game.press(step);
      if (seen.add(step.startsWith("part.") ? step : step.substring(0, step.indexOf('.')))) {
        inspector.look(level.id() + "-" + step);
      }
      celebrate(level.id());
    }
    game.pass(1.5);
    celebrate(level.id());
    // The pointer of the first level must cope with a panel that has gone.
    inspector.visit("hood.open", level.id() + "-hood");
    game.press("hood.close");
  }

  private void celebrate(String id) throws IOException {
    for (int card = 1; game.sees("discovery"); card++) {
      game.pass(3.2);
      inspector.look(id + "-discovery-" + card);
      game.press("discovery.onward");
      game.pass(1.5);
    }
  }

  private void score(String id) throws IOException {
    game.pass(1);
    inspector.look(id);
    game.press("view.ribosome");
    game.pass(1.5);
    inspector.look(id + "-molecules");
    game.press("build.open");
    game.waitFor("day");
    game.pass(3.5);
    inspector.look(id + "-day");
    game.key(Input.Keys.ESCAPE);
    if (game.sees("guess")) {
      inspector.look(id + "-answer");
      game.press("build.to-stars");
    }
    celebrate(id + "-scored");
    game.waitFor("stars");
    inspector.look(id + "-result");
    game.press("result.again");
    game.press("back");
  }

  private void freeBuilding() throws IOException {
    inspector.visit("build-sandbox", "free-building");
    inspector.visit("free.crowd", "free-crowds");
    game.press("crowd.cat-only");
    for (String step :
        List.of("part.gallery-face", "plot.a1", "plot.b1", "plot.c2", "part.door", "wall.a1-b1")) {
      game.press(step);
    }
    inspector.look("free-jam");
    game.press("part.desk");
    game.press("plot.b1");
    inspector.visit("hood.open", "free-hood");
    game.press("hood.close");
    inspector.visit("free.make", "free-make");
    game.press("host.cancel");
    game.press("free.clear");
    game.press("free.crowd");
    inspector.visit("columns.1", "free-narrower");
    game.press("question.yes");
    game.press("back");
  }
}
