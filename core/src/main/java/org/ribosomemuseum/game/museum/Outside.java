package org.ribosomemuseum.game.museum;

/** The places that are not rooms. While everyone is in one of them, the museum is empty. */
public enum Outside implements Location {
  /** Where the crowd waits, left of the first column. */
  HALLWAY,
  /** Behind a room's outer wall. */
  CORRIDOR,
  /** Where those with a ticket go, never to come back. */
  STREET
}
