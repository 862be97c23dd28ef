package org.ribosomemuseum.simulation.ribosome;

/** One arrow of the kinetic diagram. Its index is its place in the model's list and graph. */
public record Transition(int index, Step step, Kind kind, int from, int to, double rate) {}
