package org.ribosomemuseum.simulation.ribosome;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.ribosomemuseum.simulation.engine.StateGraph;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;

/** One ribosome at one codon: the single definition behind the SSA, the solver and the scenes. */
public final class RibosomeModel {
  private final RibosomeSettings settings;
  private final List<Transition> transitions;
  private final StateGraph graph;

  public RibosomeModel(RibosomeSettings settings) {
    this.settings = settings;
    List<Transition> all = new ArrayList<>();
    for (Kind kind : Kind.BOTH) {
      addBranch(all, kind);
    }
    transitions = List.copyOf(all);
    List<StateGraph.Jump> jumps = new ArrayList<>(all.size());
    for (Transition transition : all) {
      jumps.add(new StateGraph.Jump(transition.from(), transition.to(), transition.rate()));
    }
    graph = new StateGraph(Site.stateCount(settings.stages()), jumps);
  }

  public RibosomeSettings settings() {
    return settings;
  }

  public List<Transition> transitions() {
    return transitions;
  }

  public StateGraph graph() {
    return graph;
  }

  /** Why the chain cannot grow for ever, if it cannot. There is then no steady state to report. */
  public Optional<String> obstacle() {
    for (Transition transition : transitions) {
      if (transition.rate() == 0) {
        return barrenness().or(this::jam);
      }
    }
    return Optional.empty();
  }

  /** Why not even one residue can be added, if that is so. */
  public Optional<String> barrenness() {
    boolean[] reached = graph.reachableFrom(Site.EMPTY);
    Set<String> zeros = new LinkedHashSet<>();
    for (Transition transition : transitions) {
      Step step = transition.step();
      if (reached[transition.from()] && (step == Step.ADD || !reached[transition.to()])) {
        if (transition.rate() > 0) {
          return Optional.empty();
        }
        zeros.add(step.rateName(transition.kind()));
      }
    }
    return Optional.of(Texts.get("error.barren", String.join(", ", zeros)));
  }

  private Optional<String> jam() {
    OptionalInt trap = graph.trapFrom(Site.EMPTY);
    if (trap.isEmpty()) {
      return Optional.empty();
    }
    boolean[] trapped = graph.reachableFrom(trap.getAsInt());
    String zeros =
        transitions.stream()
            .filter(exit -> trapped[exit.from()] && !trapped[exit.to()])
            .map(exit -> exit.step().rateName(exit.kind()))
            .distinct()
            .collect(Collectors.joining(", "));
    return Optional.of(Texts.get("error.jam", zeros));
  }

  private void addBranch(List<Transition> all, Kind kind) {
    int bound = Site.state(kind, 0);
    add(all, Step.BIND, kind, Site.EMPTY, bound);
    add(all, Step.UNBIND, kind, bound, Site.EMPTY);
    double condensation = settings.rate(Step.CONDENSATION, kind);
    double entry = settings.rate(Step.BIND_GDP, kind);
    double correctEntry = settings.rate(Step.BIND_GDP, Kind.CORRECT);
    for (int stage = 1; stage <= settings.stages(); stage++) {
      if (stage > 1) {
        correctEntry = reverseRateAfter(correctEntry);
        condensation = correctEntry;
        entry = correctEntry;
        if (kind == Kind.WRONG && correctEntry > 0) {
          condensation *= settings.factor(Step.CONDENSATION);
          entry *= wrongEntryFactor(stage);
        }
      }
      int before = Site.state(kind, stage - 1);
      int here = Site.state(kind, stage);
      add(all, Step.HYDROLYSIS, kind, before, here);
      add(all, Step.CONDENSATION, kind, here, before, condensation);
      add(all, Step.REJECT, kind, here, Site.EMPTY);
      add(all, Step.BIND_GDP, kind, Site.EMPTY, here, entry);
    }
    add(all, Step.ADD, kind, Site.state(kind, settings.stages()), Site.EMPTY);
  }

  /**
   * A further stage's loop runs from empty through the stage before and this one. Its drive is
   * ln(entryBefore·mhc / r²), and r is chosen to make that the drive of the first loop.
   */
  private double reverseRateAfter(double entryBefore) {
    double backward =
        entryBefore
            * settings.rate(Step.UNBIND, Kind.CORRECT)
            * settings.rate(Step.CONDENSATION, Kind.CORRECT)
            * settings.rate(Step.BIND_GDP, Kind.CORRECT);
    double forward =
        settings.rate(Step.BIND, Kind.CORRECT) * settings.rate(Step.REJECT, Kind.CORRECT);
    return backward == 0 ? 0 : Math.sqrt(backward / forward);
  }

  /** Consistency round each further loop multiplies the factor for binding by the same ratio. */
  private double wrongEntryFactor(int stage) {
    double ratio = settings.factor(Step.HYDROLYSIS) / settings.factor(Step.CONDENSATION);
    return settings.factor(Step.BIND_GDP) * StrictMath.pow(ratio, stage - 1);
  }

  private void add(List<Transition> all, Step step, Kind kind, int from, int to) {
    add(all, step, kind, from, to, settings.rate(step, kind));
  }

  private void add(List<Transition> all, Step step, Kind kind, int from, int to, double rate) {
    if (!Double.isFinite(rate)) {
      throw new BadInputException("error.no-further-stage");
    }
    double crowd = kind == Kind.WRONG && step.arrives() ? settings.crowd() : 1;
    all.add(new Transition(all.size(), step, kind, from, to, rate * crowd));
  }
}
