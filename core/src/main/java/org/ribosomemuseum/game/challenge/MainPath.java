package org.ribosomemuseum.game.challenge;

import java.util.List;

/** The steps that Play leads through, each with one new idea. All but the first are levels. */
public final class MainPath {
  /** The stand's game, which is played by hand and has no stars. */
  public static final String RAINCOATS = "raincoats";

  public static final int STEPS_IN_A_WING = 4;

  /** The door is built before any level hands one over. */
  public static final List<String> STEPS =
      List.of(
          RAINCOATS,
          "build-1",
          "museum-2",
          "build-2",
          "build-3",
          "museum-4",
          "museum-6",
          "build-4",
          "museum-7",
          "build-7",
          "museum-13",
          "museum-12");

  public static final String LAST = STEPS.get(STEPS.size() - 1);

  /** Levels that repeat an idea of the path. */
  static final List<String> PRACTICE =
      List.of("museum-1", "museum-3", "museum-8", "museum-9", "ribosome-1");

  private MainPath() {}

  /** A level's step, counted from 1, or 0 if it is off the path. */
  public static int stepOf(ChallengeInfo level) {
    return level.isBundled() ? STEPS.indexOf(level.id()) + 1 : 0;
  }
}
