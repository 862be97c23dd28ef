package org.ribosomemuseum.game.links;

import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.simulation.plan.PlanModel;

/** Where a link leads. */
public sealed interface Destination {
  /** A screen that needs nothing more than its name. */
  record ToPlace(Place place) implements Destination {}

  record ToMap(int variant) implements Destination {}

  record ToSandbox(String model) implements Destination {}

  record ToLevel(Challenge<?> level) implements Destination {}

  record ToCode(Submission<?> tried) implements Destination {}

  record ToPlan(PlanModel model) implements Destination {}
}
