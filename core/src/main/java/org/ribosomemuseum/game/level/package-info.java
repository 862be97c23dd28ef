/** Levels on the ribosome's model: their knobs, limits and variants, and their files. */
package org.ribosomemuseum.game.level;
