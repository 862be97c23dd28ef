package org.ribosomemuseum.game.museum;

/** A state of a museum that is not empty: who is inside, and where. */
public record Occupancy(int index, VisitorKind kind, Room room) {}
