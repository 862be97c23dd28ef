package org.ribosomemuseum.game.building;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.Painting;
import org.ribosomemuseum.simulation.plan.Passage;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.simulation.plan.PlotWall;
import org.ribosomemuseum.simulation.plan.RateDial;
import org.ribosomemuseum.text.BadInputException;

/**
 * A plan as one number in mixed radix, for a site and a tray. Solution codes hold it, so the layout
 * must not change. From the lowest place up:
 *
 * <ol>
 *   <li>each plot: no room, bare, cat or face;
 *   <li>each wall: nothing, or one of its {@link #choices};
 *   <li>each door in the tray: the notch of the next door in the walls' order, or zero;
 *   <li>each desk in the tray: zero, or 1 + 11 × its plot + its notch, in the plots' order.
 * </ol>
 */
public record PlanPacking(int columns, Tray tray) {
  /** Holds any plan at all. */
  public static final PlanPacking ANY =
      new PlanPacking(Plot.MOST_COLUMNS, Tray.filling(Plot.MOST_COLUMNS));

  private static final List<Painting> PAINTINGS =
      List.of(Painting.BARE, Painting.CAT, Painting.FACE);

  public BigInteger count() {
    return radices().stream().map(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** The plan must fit the site and the tray. */
  public BigInteger pack(MuseumPlan plan) {
    List<Integer> digits = new ArrayList<>();
    for (Plot plot : Plot.within(columns)) {
      Painting painting = plan.rooms().get(plot);
      digits.add(painting == null ? 0 : 1 + PAINTINGS.indexOf(painting));
    }
    for (PlotWall wall : PlotWall.within(columns)) {
      digits.add(
          plan.passageIn(wall).map(part -> 1 + choices(wall).indexOf(part.withNotch(0))).orElse(0));
    }
    for (Passage passage : plan.passages()) {
      if (passage.sort() == Passage.Sort.DOOR) {
        digits.add(passage.notch());
      }
    }
    digits.addAll(Collections.nCopies(tray.doors() - plan.count(Passage.Sort.DOOR), 0));
    plan.desks().forEach((plot, notch) -> digits.add(1 + RateDial.NOTCHES * plot.index() + notch));
    List<Integer> radices = radices();
    BigInteger packed = BigInteger.ZERO;
    for (int place = digits.size() - 1; place >= 0; place--) {
      packed =
          packed
              .multiply(BigInteger.valueOf(radices.get(place)))
              .add(BigInteger.valueOf(digits.get(place)));
    }
    return packed;
  }

  /** A number that {@link #pack} never gives is refused, with its cause. */
  public MuseumPlan unpack(BigInteger packed) {
    Iterator<Integer> digits = digits(packed).iterator();
    Map<Plot, Painting> rooms = new TreeMap<>();
    for (Plot plot : Plot.within(columns)) {
      int digit = digits.next();
      if (digit > 0) {
        rooms.put(plot, PAINTINGS.get(digit - 1));
      }
    }
    List<Passage> passages = new ArrayList<>();
    for (PlotWall wall : PlotWall.within(columns)) {
      int digit = digits.next();
      if (digit > 0) {
        passages.add(choices(wall).get(digit - 1));
      }
    }
    Deque<Integer> notches = new ArrayDeque<>();
    for (int door = 0; door < tray.doors(); door++) {
      notches.add(digits.next());
    }
    passages.replaceAll(
        part ->
            part.sort() == Passage.Sort.DOOR && !notches.isEmpty()
                ? part.withNotch(notches.remove())
                : part);
    Map<Plot, Integer> desks = new TreeMap<>();
    while (digits.hasNext()) {
      int digit = digits.next() - 1;
      if (digit >= 0) {
        desks.put(Plot.ALL.get(digit / RateDial.NOTCHES), digit % RateDial.NOTCHES);
      }
    }
    MuseumPlan plan = tray.requireEnoughFor(new MuseumPlan(rooms, passages, desks));
    if (!pack(plan).equals(packed)) {
      throw new BadInputException("error.build.code");
    }
    return plan;
  }

  /** An arch, then a door and then a turnstile if the tray has any, each way that it can lead. */
  private List<Passage> choices(PlotWall wall) {
    List<Passage> choices = new ArrayList<>(List.of(Passage.arch(wall.first(), wall.second())));
    if (tray.doors() > 0) {
      addEachWay(choices, Passage.door(wall.first(), wall.second(), 0));
    }
    if (tray.turnstiles() > 0) {
      addEachWay(choices, Passage.turnstile(wall.first(), wall.second()));
    }
    return choices;
  }

  private static void addEachWay(List<Passage> choices, Passage part) {
    choices.add(part);
    if (part.canTurnRound()) {
      choices.add(part.turnedRound());
    }
  }

  private List<Integer> radices() {
    int plots = Plot.within(columns).size();
    List<Integer> radices = new ArrayList<>(Collections.nCopies(plots, 1 + PAINTINGS.size()));
    PlotWall.within(columns).forEach(wall -> radices.add(1 + choices(wall).size()));
    radices.addAll(Collections.nCopies(tray.doors(), RateDial.NOTCHES));
    radices.addAll(Collections.nCopies(tray.desks(), 1 + RateDial.NOTCHES * plots));
    return radices;
  }

  private List<Integer> digits(BigInteger packed) {
    List<Integer> digits = new ArrayList<>();
    BigInteger left = packed;
    for (int radix : radices()) {
      BigInteger[] split = left.divideAndRemainder(BigInteger.valueOf(radix));
      digits.add(split[1].intValue());
      left = split[0];
    }
    return digits;
  }
}
