package org.ribosomemuseum.game.museum;

/** One end of a link. */
public sealed interface Location permits Room, Outside {}
