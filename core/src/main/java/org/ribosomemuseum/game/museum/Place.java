package org.ribosomemuseum.game.museum;

/** One end of a link. */
public sealed interface Place permits Room, Outside {}
