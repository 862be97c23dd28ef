package org.ribosomemuseum.game.scoring;

import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.text.Texts;

/** The figure, from a try's own fluxes, that shows why a knob is too high or too low. */
final class FluxShares {
  private FluxShares() {}

  /** The text key of the sentence that quotes it, less its view. */
  static String key(Control control, boolean tooHigh) {
    return "why." + Texts.keyOf(control) + (tooHigh ? ".high" : ".low");
  }

  static double of(SteadyState exact, Control control, boolean tooHigh) {
    double share = share(exact, control, tooHigh);
    // A step that never happens at these settings has a share of nothing.
    return Double.isNaN(share) ? 0 : share;
  }

  private static double share(SteadyState exact, Control control, boolean tooHigh) {
    int last = exact.model().settings().stages();
    Step firstMove = last == 0 ? Step.ADD : Step.HYDROLYSIS;
    Step lastExit = last == 0 ? Step.UNBIND : Step.REJECT;
    double wrongStay = outcome(exact, Kind.WRONG, 0, firstMove);
    double correctLeave = outcome(exact, Kind.CORRECT, 0, Step.UNBIND);
    double wrongAdded = outcome(exact, Kind.WRONG, last, Step.ADD);
    double correctLost = outcome(exact, Kind.CORRECT, last, lastExit);
    return switch (control) {
      case DOOR -> tooHigh ? wrongStay : correctLeave;
      case LEAVING -> tooHigh ? correctLeave : wrongStay;
      case TICKET -> tooHigh ? wrongAdded : correctLost;
      case REJECTION -> tooHigh ? correctLost : wrongAdded;
      case ENTRY -> exact.occupancy(Site.EMPTY);
      case DRIVE -> slippedIn(exact);
      case STAGES -> served(exact, tooHigh ? Kind.CORRECT : Kind.WRONG);
    };
  }

  /** The share of one kind's stays at a stage that end in a given step. */
  private static double outcome(SteadyState exact, Kind kind, int stage, Step step) {
    double chosen = 0;
    double all = 0;
    for (Transition transition : exact.model().transitions()) {
      if (transition.from() == Site.state(kind, stage)) {
        all += exact.flux(transition);
        chosen += transition.step() == step ? exact.flux(transition) : 0;
      }
    }
    return chosen / all;
  }

  /** The share of wrong tRNAs entering a GDP state that skipped the checks before it. */
  private static double slippedIn(SteadyState exact) {
    double slipped = exact.flux(Step.BIND_GDP, Kind.WRONG);
    return slipped / (slipped + exact.flux(Step.HYDROLYSIS, Kind.WRONG));
  }

  private static double served(SteadyState exact, Kind kind) {
    return exact.flux(Step.ADD, kind)
        / (exact.flux(Step.BIND, kind) + exact.flux(Step.BIND_GDP, kind));
  }
}
