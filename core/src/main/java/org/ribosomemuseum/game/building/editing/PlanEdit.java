package org.ribosomemuseum.game.building.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.Passage;
import org.ribosomemuseum.simulation.plan.RateDial;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/**
 * One change to a plan, for an editor that keeps no rules of its own, such as a student's page.
 *
 * @param action a part's key, to put that part there, or else one of the three below
 * @param notch for {@link #DIAL}
 */
public record PlanEdit(Spot spot, String action, int notch) {
  public static final String REMOVE = "remove";
  public static final String TURN = "turn";
  public static final String DIAL = "dial";

  /** An edit as a page names it. Unknown names are refused. */
  public static PlanEdit named(BuildRules rules, String spot, String action, int notch) {
    List<Spot> spots = Spot.within(rules.columns());
    List<String> names = spots.stream().map(Spot::id).toList();
    List<String> actions = new ArrayList<>(List.of(REMOVE, TURN, DIAL));
    Part.offeredBy(rules).forEach(part -> actions.add(Texts.keyOf(part)));
    return new PlanEdit(
        spots.get(names.indexOf(Names.match(spot, names, "noun.spot"))),
        Names.match(action, actions, "noun.edit"),
        notch);
  }

  /** What can be asked for at a spot, but for turning its dial. Some may be refused. */
  public static List<PlanEdit> offeredAt(BuildRules rules, MuseumPlan plan, Spot spot) {
    Optional<Part> there = spot.partIn(plan);
    List<String> actions = new ArrayList<>();
    for (Part part : Part.offeredBy(rules)) {
      if (belongs(part, spot) && !there.equals(Optional.of(part))) {
        actions.add(Texts.keyOf(part));
      }
    }
    if (spot instanceof Spot.InWall in
        && plan.passageIn(in.wall()).filter(Passage::canTurnRound).isPresent()) {
      actions.add(TURN);
    }
    there.ifPresent(part -> actions.add(REMOVE));
    return actions.stream().map(action -> new PlanEdit(spot, action, 0)).toList();
  }

  /** The part that it places, if it places one. */
  public Optional<Part> part() {
    return Stream.of(Part.values()).filter(part -> Texts.keyOf(part).equals(action)).findFirst();
  }

  /** The key of the reason why it cannot be made, or nothing. */
  public String refusal(BuildRules rules, MuseumPlan plan) {
    if (action.equals(DIAL) && spot.notchIn(plan).isEmpty()) {
      return "site.no-dial";
    }
    return part().map(part -> Placement.of(rules, plan, part, aim()).refusal()).orElse("");
  }

  public MuseumPlan madeTo(BuildRules rules, MuseumPlan plan) {
    String refusal = refusal(rules, plan);
    if (!refusal.isEmpty()) {
      throw new BadInputException(refusal);
    }
    PlanEditor editor = new PlanEditor(rules, new PlanHistory(plan));
    switch (action) {
      case REMOVE -> editor.remove(spot);
      case TURN -> editor.turnRound(spot);
      case DIAL ->
          editor.setDial(spot, (int) Numbers.requireWhole("notch", notch, 0, RateDial.NOTCHES - 1));
      default -> editor.place(part().orElseThrow(), aim());
    }
    return editor.plan();
  }

  /** A desk is aimed at its room. */
  private Spot aim() {
    return spot instanceof Spot.AtDesk at && part().equals(Optional.of(Part.DESK))
        ? new Spot.OnPlot(at.plot())
        : spot;
  }

  private static boolean belongs(Part part, Spot spot) {
    if (spot instanceof Spot.InWall) {
      return part.sort() != null;
    }
    return spot instanceof Spot.OnPlot ? part.painting() != null : part == Part.DESK;
  }
}
