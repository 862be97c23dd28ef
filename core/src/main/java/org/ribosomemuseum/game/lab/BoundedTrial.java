package org.ribosomemuseum.game.lab;

import java.util.List;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;

/** A whole experiment at once, with no screen. A busier setting gets fewer specimens. */
@Internal
public final class BoundedTrial {
  /** About as many events as the main specimens may have between them. */
  public static final double EVENTS = 250_000;

  private static final int MOST_BEADS = 400;
  private static final int MOST_CELLS = 1000;
  private static final int MOST_SETTLED_CELLS = 200;
  private static final int HOPS = 3000;

  /** The dishes settle in 7 steps, and are counted at each one after that. */
  private static final int FEWEST_INDUCER_STEPS = 9;

  private static final int MOST_INDUCER_STEPS = 30;

  /** All the dishes have about as many events in a step as this many cells take to settle. */
  private static final int SETTLINGS_A_STEP = 6;

  private BoundedTrial() {}

  /** Runs until each of some quantities can be read off. */
  public static Trial of(SmallModel model, Protocol usual, List<Quantity> wanted, long seed) {
    double span = usual.span() > 0 ? usual.span() : model.horizon();
    Trial trial;
    if (model.system() == SmallSystem.DOUBLE_WELL) {
      trial = new Trial(model, usual, seed);
      trial.advanceTo(HOPS / model.eventsPerUnit(), Specimens.Observer.NONE);
    } else if (usual.settled()) {
      double cycle = model.upheaval().map(each -> each.period()).orElse(0.0);
      double events = model.eventsPerUnit() * (model.settlingTime() + 2.4 * cycle + span);
      trial = new Trial(model, usual.withSize(affordable(events, MOST_SETTLED_CELLS)), seed);
      trial.advanceTo(trial.main().specimens().time() + span, Specimens.Observer.NONE);
    } else {
      int size =
          affordable(
              model.eventsUntil(span), model.system().countsMolecules() ? MOST_CELLS : MOST_BEADS);
      trial = new Trial(model, usual.withSize(size), seed);
      trial.advanceTo(span, Specimens.Observer.NONE);
    }
    if (wanted.contains(Quantity.INDUCTION)) {
      // The first look at the dishes sets them up.
      trial.curve(Quantity.INDUCTION, span);
      double events = SETTLINGS_A_STEP * model.eventsPerUnit() * model.settlingTime();
      int steps = Math.max(FEWEST_INDUCER_STEPS, affordable(events, MOST_INDUCER_STEPS));
      for (int step = 0; step < steps; step++) {
        trial.stepInducerSeries();
      }
    }
    return trial;
  }

  private static int affordable(double eventsEach, int most) {
    return (int) Math.max(2, Math.min(most, EVENTS / eventsEach));
  }
}
