package org.ribosomemuseum.game.progress;

import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.SavedAnswer;

/**
 * One saved try.
 *
 * @param level the level's {@link Challenge#key key}
 * @param beatWall whether this try showed the player that they had invented proofreading
 */
record SavedTry(String level, SavedAnswer answer, int stars, boolean beatWall) {}
