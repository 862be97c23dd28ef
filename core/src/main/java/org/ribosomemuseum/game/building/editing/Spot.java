package org.ribosomemuseum.game.building.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.Passage;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.simulation.plan.PlotWall;

/** A place on the site that can hold one part. */
public sealed interface Spot {
  /** A plot, for a room. */
  record OnPlot(Plot plot) implements Spot {}

  /** A wall, for an arch, a door or a turnstile. */
  record InWall(PlotWall wall) implements Spot {}

  /** A room's desk. */
  record AtDesk(Plot plot) implements Spot {}

  /** Every spot of a site: its plots, then its desks, then its walls. */
  static List<Spot> within(int columns) {
    List<Spot> spots = new ArrayList<>();
    Plot.within(columns).forEach(plot -> spots.add(new OnPlot(plot)));
    Plot.within(columns).forEach(plot -> spots.add(new AtDesk(plot)));
    PlotWall.within(columns).forEach(wall -> spots.add(new InWall(wall)));
    return List.copyOf(spots);
  }

  /** Its name in a class's routes: {@code a1}, {@code a1-desk}, {@code a1-a2} or {@code a2-out}. */
  default String id() {
    if (this instanceof OnPlot on) {
      return on.plot().name();
    }
    return this instanceof InWall in ? in.wall().toString() : ((AtDesk) this).plot() + "-desk";
  }

  /** What a plan has here, if anything. */
  default Optional<Part> partIn(MuseumPlan plan) {
    if (this instanceof OnPlot on) {
      return Optional.ofNullable(plan.rooms().get(on.plot())).map(Part::of);
    }
    if (this instanceof InWall in) {
      return plan.passageIn(in.wall()).map(passage -> Part.of(passage.sort()));
    }
    return Optional.of(Part.DESK).filter(desk -> plan.desks().containsKey(((AtDesk) this).plot()));
  }

  /** The notch of the door or the desk that a plan has here, if any. */
  default Optional<Integer> notchIn(MuseumPlan plan) {
    if (this instanceof InWall in) {
      return plan.passageIn(in.wall())
          .filter(passage -> passage.sort() == Passage.Sort.DOOR)
          .map(Passage::notch);
    }
    return this instanceof AtDesk at
        ? Optional.ofNullable(plan.desks().get(at.plot()))
        : Optional.empty();
  }

  default MuseumPlan clearedIn(MuseumPlan plan) {
    if (this instanceof OnPlot on) {
      return plan.withoutRoom(on.plot());
    }
    return this instanceof InWall in
        ? plan.withoutPassage(in.wall())
        : plan.withoutDesk(((AtDesk) this).plot());
  }

  /** The plan with the dial here turned. There must be one. */
  default MuseumPlan dialledIn(MuseumPlan plan, int notch) {
    return this instanceof InWall in
        ? plan.with(plan.passageIn(in.wall()).orElseThrow().withNotch(notch))
        : plan.withDesk(((AtDesk) this).plot(), notch);
  }
}
