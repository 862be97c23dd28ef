package org.ribosomemuseum.simulation.ribosome;

import java.util.List;

/** Whether a tRNA matches the codon. In the museum: an art lover, or a passer-by. */
public enum Kind {
  CORRECT,
  WRONG;

  public static final List<Kind> BOTH = List.of(CORRECT, WRONG);
}
