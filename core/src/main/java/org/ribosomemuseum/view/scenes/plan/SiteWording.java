package org.ribosomemuseum.view.scenes.plan;

import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.game.building.editing.Part;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.Painting;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.simulation.plan.Taste;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** Puts a plan's kinds, shares and dials into words. */
public final class SiteWording {
  private SiteWording() {}

  /** The wanted kind in the plural, or a word for them all if there are several. */
  public static String wanted(VisitorCrowd crowd) {
    List<Taste> wanted = crowd.wanted();
    return wanted.size() == 1 ? many(wanted.get(0)) : Texts.get("kind.wanted");
  }

  public static String many(Taste kind) {
    return Texts.get("kind." + kind.key() + ".many");
  }

  /** The key of the reason why a plan gives no tickets, if it gives none. */
  public static Optional<String> obstacle(PlanSolution solved) {
    MuseumPlan plan = solved.model().plan();
    if (solved.givesTickets()) {
      return Optional.empty();
    }
    if (!plan.rooms().containsKey(Plot.FIRST)) {
      return Optional.of("build.no-first-room");
    }
    return Optional.of(
        solved.isJammed()
            ? "build.jammed"
            : plan.desks().isEmpty() ? "build.no-desk" : "build.desk-unreached");
  }

  /** The two paintings by which a crowd's kinds are told apart. */
  public static List<Painting> comparedIn(VisitorCrowd crowd) {
    return List.of(Painting.CAT, crowd.likes(Painting.FACE) ? Painting.FACE : Painting.BARE);
  }

  /** How long a kind stays with a painting. */
  public static String stay(Taste kind, Painting painting) {
    return Texts.get(
        "build.stays",
        Texts.get("part." + Texts.keyOf(Part.of(painting)) + ".short"),
        wait(kind.boredom(painting)));
  }

  /** A rate as its mean wait, which is easier to picture. */
  public static String wait(double rate) {
    return Texts.get("build.wait", Numbers.brief(1 / rate, 2));
  }
}
