package org.ribosomemuseum.game.museum;

/** Whoever acts moves out. They may delay one on screen, but never alter it. */
public interface MovePerformer {
  /** Whether the body for an acted move is in place. Until it is, the screen's clock waits. */
  boolean isReadyFor(Move move);

  /** The display has just reached a move. */
  void perform(Move move, boolean acted);
}
