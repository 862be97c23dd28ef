package org.ribosomemuseum.desktop.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.widget.Scroller;

/** Notes what is wrong with each screen that a tour stops at. */
final class ScreenInspector {
  private final OffscreenDriver game;
  private final String label;
  private final boolean withContrast;
  private final Set<String> faults = new LinkedHashSet<>();
  private int stops;

  /** Keeps a picture of each stop, under a label, if SCREENSHOTS names a folder. */
  ScreenInspector(OffscreenDriver game, String label, boolean withContrast) {
    this.game = game;
    this.label = label;
    this.withContrast = withContrast;
  }

  Set<String> faults() {
    return faults;
  }

  int stops() {
    return stops;
  }

  void note(String fault) {
    faults.add(fault);
  }

  void visit(String button, String name) throws IOException {
    game.press(button);
    look(name);
  }

  void look(String name) throws IOException {
    stops++;
    game.settle();
    List<String> found = faultsNow();
    // A figure may be walking past a word, so a fault counts only if it lasts.
    for (int again = 0; again < 3 && !found.isEmpty(); again++) {
      game.pass(0.5);
      found.retainAll(faultsNow());
    }
    found.forEach(fault -> faults.add(name + ": " + fault));
    if (!Accessibility.isEnlarged()
        && LayoutChecks.shown(game.stage().getRoot())
            .anyMatch(actor -> actor instanceof Scroller scroller && scroller.hidden() > 0)) {
      faults.add(name + ": needs scrolling at the usual size");
    }
    String pictures = System.getenv("SCREENSHOTS");
    if (pictures != null && (withContrast || Accessibility.isCompact())) {
      ImageIO.write(game.picture(), "png", Path.of(pictures, label + "-" + name + ".png").toFile());
    }
  }

  private List<String> faultsNow() {
    List<String> found = game.faults(withContrast);
    if (Accessibility.isCompact()) {
      found.addAll(PhoneChecks.faults(game));
    }
    return found;
  }
}
