package org.ribosomemuseum.desktop.window;

import java.util.Optional;
import org.ribosomemuseum.view.app.LevelKinds;

/** The ways to a level from the map. */
final class MapRoute {
  private MapRoute() {}

  /** The button of the side wing that holds a level, unless it is on the main path. */
  static Optional<String> wingOf(String level) {
    return LevelKinds.CATALOG.wings().stream()
        .filter(wing -> wing.levels().get().stream().anyMatch(each -> each.id().equals(level)))
        .map(wing -> "map." + wing.id())
        .findFirst();
  }

  /** From any page of the map, to the page that shows a level. */
  static void turnTo(OffscreenDriver game, String level) {
    if (!game.sees(level) && !game.sees("path.go")) {
      game.press("back");
    }
    if (!game.sees(level)) {
      game.press(wingOf(level).orElseThrow());
    }
  }

  static void open(WindowDriver window, String level) throws Exception {
    if (!window.sees(level) && !window.sees("path.go")) {
      window.click("back");
    }
    if (!window.sees(level)) {
      window.click(wingOf(level).orElseThrow());
    }
    window.click(level);
  }
}
