package org.ribosomemuseum.game.progress;

import java.util.Map;
import org.ribosomemuseum.game.level.Level;

/**
 * One saved try.
 *
 * @param level the level's {@link Level#key key}
 * @param beatWall whether this try showed the player that they had invented proofreading
 */
record SavedTry(String level, Map<String, Double> knobs, int stars, boolean beatWall) {}
