package org.ribosomemuseum.game.museum;

import org.ribosomemuseum.game.playback.Chain;

/** Those who have had a ticket. At the ribosome, they are the chain's residues. */
public interface TicketHolders {
  /** How many of the latest have their kinds remembered. */
  int REMEMBERED = Chain.REMEMBERED;

  long total();

  /** How many of them all were not wanted. */
  long wrong();

  /** How many there have been since the count last began. */
  long counted();

  long countedWrong();

  /** The kind of one of the latest, counted back from the newest at 0. */
  VisitorKind recent(int back);
}
