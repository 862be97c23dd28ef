package org.ribosomemuseum.game.playback;

import org.ribosomemuseum.simulation.ribosome.Transition;

/** An acted event that is coming, and the screen seconds until it falls due. */
public record Cue(Transition transition, double seconds) {}
