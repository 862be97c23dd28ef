/** The game's sounds, each made from a few notes. */
package org.ribosomemuseum.game.sound;
