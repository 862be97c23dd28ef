/** Decides when, on the screen's clock, each event of a run is shown. */
package org.ribosomemuseum.game.playback;
