package org.ribosomemuseum.view.screens.sandbox;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.ribosome.FuelTrap;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** The sandbox's settings as they are edited, with their exact solution and anything amiss. */
final class SandboxState {
  private final Consumer<RibosomeModel> run;
  private RibosomeModel model;
  private @Nullable SteadyState exact;
  private @Nullable Preset preset;
  private @Nullable FuelTrap trap;
  private String complaint = "";

  SandboxState(RibosomeModel model, Consumer<RibosomeModel> run) {
    this.run = run;
    this.model = model;
    solve();
  }

  RibosomeSettings settings() {
    return model.settings();
  }

  /** The exact solution, unless the chain cannot grow for ever. */
  Optional<SteadyState> exact() {
    return Optional.ofNullable(exact);
  }

  /** The preset that the settings equal, if any. */
  Optional<Preset> preset() {
    return Optional.ofNullable(preset);
  }

  /** The most pressing thing to tell the player, or nothing. */
  String notice(ViewMode view) {
    if (!complaint.isEmpty() || trap == null) {
      return complaint;
    }
    return view.text(trap.key(), Numbers.percent(trap.fuelledError(), 3));
  }

  void choose(Preset chosen) {
    apply(chosen::settings);
  }

  void set(String name, double value) {
    apply(() -> settings().with(name, value));
  }

  /** A wrong rate is kept as a factor where it can be, so that it follows the correct one. */
  void setRate(Step step, Kind kind, double value) {
    double factor = value / settings().rate(step, Kind.CORRECT);
    boolean asFactor =
        kind == Kind.WRONG
            && factor >= 1 / RibosomeSettings.LARGEST
            && factor <= RibosomeSettings.LARGEST
            && value <= RibosomeSettings.LARGEST;
    set(asFactor ? step.factorName() : step.rateName(kind), asFactor ? factor : value);
  }

  /** Hands a typed number on, or says what is wrong with it. */
  void type(String name, String typed, DoubleConsumer use) {
    try {
      use.accept(Numbers.parseLocal(name, typed));
    } catch (BadInputException e) {
      complaint = e.getMessage();
    }
  }

  private void apply(Supplier<RibosomeSettings> change) {
    try {
      model = new RibosomeModel(change.get());
    } catch (BadInputException e) {
      complaint = e.getMessage();
      return;
    }
    solve();
    run.accept(model);
  }

  private void solve() {
    Optional<String> obstacle = model.obstacle();
    exact = obstacle.isPresent() ? null : new SteadyState(model);
    trap = exact().flatMap(FuelTrap::in).orElse(null);
    complaint = obstacle.or(settings()::inconsistency).orElse("");
    preset =
        Stream.of(Preset.values())
            .filter(
                each ->
                    new RibosomeModel(each.settings()).transitions().equals(model.transitions()))
            .findFirst()
            .orElse(null);
  }
}
