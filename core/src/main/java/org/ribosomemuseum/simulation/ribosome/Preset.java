package org.ribosomemuseum.simulation.ribosome;

/** The settings published by Chen, Zuckerman and Nelson (arXiv:1809.05619). */
public enum Preset {
  CLASSIC,
  REALISTIC,
  EQUILIBRIUM;

  public RibosomeSettings settings() {
    // In the order of Step.
    double[] hopfield = {1, 5, 1, 1, 5, 1, 1};
    return switch (this) {
      case CLASSIC ->
          new RibosomeSettings(new double[] {40, 0.5, 0.01, 0.001, 0.085, 0.001, 0.01}, hopfield);
      case EQUILIBRIUM ->
          new RibosomeSettings(new double[] {40, 0.5, 0.01, 0.26, 0.085, 0.26, 0.01}, hopfield);
      case REALISTIC ->
          new RibosomeSettings(
              new double[] {40, 0.5, 25, 0.001, 0.085, 0.001, 4.14},
              new double[] {0.68, 94, 0.048, 1, 7.9, 0.0027, 0.017});
    };
  }
}
