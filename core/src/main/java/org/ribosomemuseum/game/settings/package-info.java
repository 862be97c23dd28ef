/** The player's settings, and their file. */
package org.ribosomemuseum.game.settings;
