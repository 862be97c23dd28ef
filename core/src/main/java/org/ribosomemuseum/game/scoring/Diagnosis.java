package org.ribosomemuseum.game.scoring;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.text.Texts;

/**
 * What held a try back: the knob most worth turning, and the figure from the try's own fluxes that
 * shows why.
 *
 * @param tooHigh whether the knob should come down
 * @param share the fraction that the sentence for this knob and direction quotes
 */
public record Diagnosis(Control control, boolean tooHigh, double share) {
  /** The part of the gap to par that one knob must close to take the blame alone. */
  private static final double DECISIVE = 0.25;

  public static Diagnosis of(Try attempt, Par par) {
    List<Knob> knobs = attempt.level().knobs();
    double[] values = attempt.values();
    double[] best = par.best().values();
    double now = merit(attempt);
    double toBeat = now - DECISIVE * Math.max(0, now - merit(par.best()));
    // Where only a change of several knobs helps, blame the one farthest from par's.
    int culprit =
        IntStream.range(0, knobs.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> distance(knobs.get(i), values[i], best[i])))
            .orElseThrow();
    boolean tooHigh = values[culprit] > best[culprit];
    for (int i = 0; i < knobs.size(); i++) {
      Scale scale = knobs.get(i).scale();
      for (int notch = 0; notch <= scale.steps(); notch++) {
        double value = scale.notch(notch);
        boolean towardsPar = (value - values[i]) * (best[i] - values[i]) > 0;
        double merit = towardsPar ? merit(attempt.with(i, value)) : now;
        if (merit < toBeat) {
          toBeat = merit;
          culprit = i;
          tooHigh = values[i] > value;
        }
      }
    }
    Control control = knobs.get(culprit).control();
    return new Diagnosis(control, tooHigh, share(attempt.exact(), control, tooHigh));
  }

  /** The text key of the sentence, less its view. */
  public String key() {
    return "why." + Texts.keyOf(control) + (tooHigh ? ".high" : ".low");
  }

  private static double share(SteadyState exact, Control control, boolean tooHigh) {
    int last = exact.model().settings().stages();
    Step firstMove = last == 0 ? Step.ADD : Step.HYDROLYSIS;
    Step lastExit = last == 0 ? Step.UNBIND : Step.REJECT;
    double wrongStay = outcome(exact, Kind.WRONG, 0, firstMove);
    double correctLeave = outcome(exact, Kind.CORRECT, 0, Step.UNBIND);
    return switch (control) {
      case DOOR -> tooHigh ? wrongStay : correctLeave;
      case LEAVING -> tooHigh ? correctLeave : wrongStay;
      case TICKET ->
          tooHigh
              ? outcome(exact, Kind.WRONG, last, Step.ADD)
              : outcome(exact, Kind.CORRECT, last, lastExit);
      case REJECTION ->
          tooHigh
              ? outcome(exact, Kind.CORRECT, last, lastExit)
              : outcome(exact, Kind.WRONG, last, Step.ADD);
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

  private static double distance(Knob knob, double one, double other) {
    return Math.abs(knob.scale().positionOf(one) - knob.scale().positionOf(other));
  }

  private static double merit(Try attempt) {
    return Optimiser.merit(attempt, attempt.level().goal(), attempt.level().limits());
  }
}
