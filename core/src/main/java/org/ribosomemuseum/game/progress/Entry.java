package org.ribosomemuseum.game.progress;

import java.util.Map;

/**
 * One saved try.
 *
 * @param level the level's {@link Level#key key}
 * @param beatWall whether this try showed the player that they had invented proofreading
 */
record Entry(String level, Map<String, Double> knobs, int stars, boolean beatWall) {}
