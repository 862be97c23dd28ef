package org.ribosomemuseum.view.app;

import java.nio.file.Path;
import org.ribosomemuseum.game.contest.Plan;

/** The ways into a class. They need a database and the network, so a platform supplies them. */
public interface ClassNavigation {
  /** Offers a new class, and the last one if that was cut off. */
  void openSetup(Plan plan);

  /** The same with the usual plan. */
  void openSetup();

  void openJoin(String name);

  /** While a class is open, no dropped file may lead away from it. Returns whether one is. */
  boolean takeFile(Path file);
}
