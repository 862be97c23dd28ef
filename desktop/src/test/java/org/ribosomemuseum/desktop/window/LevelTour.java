package org.ribosomemuseum.desktop.window;

import java.io.IOException;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.game.puzzle.Puzzles;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.view.kit.paint.Accessibility;

/** From the title, through the menus and the map, to every level and its result. */
final class LevelTour {
  private final OffscreenDriver game;
  private final ScreenInspector inspector;

  LevelTour(OffscreenDriver game, ScreenInspector inspector) {
    this.game = game;
    this.inspector = inspector;
  }

  void walk() throws IOException {
    menus();
    levels();
    puzzles();
  }

  private void menus() throws IOException {
    inspector.look("title");
    inspector.visit("settings.title", "settings");
    game.press("back");
    inspector.visit("title.stand", "stand-setup");
    game.enter("field.stand.pin", "12");
    inspector.look("stand-refused");
    game.press("back");
    inspector.visit("players", "players");
    if (Accessibility.isOn(Settings.Switch.SCREEN_KEYBOARD)) {
      inspector.visit("field.name", "keypad");
      game.press("host.cancel");
    }
    game.enter("field.name", "maria de los angeles");
    inspector.look("title-named");
    inspector.visit("title.levels", "map");
    game.enter("field.code", "oops");
    inspector.look("notice");
    game.press("notice.ok");
  }

  private void levels() throws IOException {
    for (Level level : Campaign.levels()) {
      game.press(level.id());
      if (level.presentation().prediction().isPresent()) {
        inspector.look(level.id() + "-guess");
        inspector.visit(
            "guess." + level.presentation().prediction().get().choices().get(0),
            level.id() + "-watch");
        game.pass(4.1);
        inspector.look(level.id() + "-answer");
        game.press("guess.play");
      }
      game.pass(1);
      inspector.look(level.id());
      hints(level.id());
      game.press("level.score");
      game.waitUntil("a result", () -> game.sees("stars") || game.sees("wall"));
      if (game.sees("wall")) {
        game.pass(1.5);
        inspector.look("wall");
        game.press("wall.onward");
      }
      game.waitFor("stars");
      inspector.look(level.id() + "-result");
      game.press(level.presentation().asRibosome() ? "view.museum" : "view.ribosome");
      game.pass(1.5);
      inspector.look(level.id() + "-result-morphed");
      game.press("result.again");
      game.pass(1.5);
      inspector.look(level.id() + "-morphed");
      game.press("back");
    }
  }

  private void puzzles() throws IOException {
    inspector.visit("map.chance", "map-chance");
    for (Puzzle puzzle : Puzzles.all()) {
      game.press(puzzle.id());
      game.pass(0.5);
      inspector.look(puzzle.id());
      hints(puzzle.id());
      game.press("level.score");
      if (puzzle.goal() == Puzzle.Goal.PREDICT) {
        inspector.look(puzzle.id() + "-watch");
        game.press("level.score");
      }
      game.waitFor("stars");
      inspector.look(puzzle.id() + "-result");
      game.press("result.again");
      game.press("back");
    }
  }

  private void hints(String id) throws IOException {
    game.press("hint.ask");
    inspector.visit("hint.more", id + "-hints");
    game.press("hint.close");
  }
}
