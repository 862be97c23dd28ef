/** Levels on the small systems, which the code calls puzzles. */
package org.ribosomemuseum.game.puzzle;
