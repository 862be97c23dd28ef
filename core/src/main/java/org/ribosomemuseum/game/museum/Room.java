package org.ribosomemuseum.game.museum;

/** A room on the grid. Columns count from the hallway, and rows from the top. */
public record Room(int index, int column, int row) implements Location {}
