package org.ribosomemuseum.view.screens.building;

import java.util.function.Supplier;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.view.screens.challenge.StarGauge;

/** How the plan in hand stands against its level's stars. */
record PlanReading(BuildChallenge level, double parError, Supplier<PlanSolution> solved)
    implements StarGauge.Reading {
  @Override
  public double goal() {
    return solved.get().givesTickets() ? solved.get().errorFraction() : Double.NaN;
  }

  @Override
  public int stars() {
    return level.stars(solved.get(), parError);
  }

  @Override
  public boolean meetsLimits() {
    return level.rules().isMetBy(solved.get());
  }
}
