package org.ribosomemuseum.game.links;

import java.util.Locale;
import org.ribosomemuseum.game.building.PlanPacking;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.homework.CheckedDigits;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.text.BadInputException;

/** Writes what follows a link's {@code #}. The forms are in docs/formats.md. */
public final class Fragments {
  /** In characters. */
  public static final int LONGEST = 8000;

  static final String CODE = "code";
  static final String PLAN = "plan";
  static final String LEVEL = "level";
  static final int FORMAT = 1;

  private Fragments() {}

  public static String ofMap(int variant) {
    return varied(Place.MAP.fragment(), variant);
  }

  public static String ofSandbox(String model) {
    return Place.SANDBOX.fragment() + "/" + model;
  }

  /** An own level is held whole, and is refused if that takes too much room. */
  public static String ofLevel(Challenge<?> level) {
    return level.isBundled()
        ? varied(level.id(), level.variant())
        : requireShort(LEVEL + "/" + FORMAT + "/" + digits(PackedLevel.pack(level)));
  }

  /** An own level goes with its code. An answer that has no code leaves only the level. */
  public static <A> String ofTry(Challenge<A> level, A answer) {
    return SolutionCode.of(level, answer)
        .map(code -> (level.isBundled() ? "" : ofLevel(level) + "/") + CODE + "/" + code)
        .map(Fragments::requireShort)
        .orElseGet(() -> ofLevel(level));
  }

  public static String ofPlan(MuseumPlan plan, String crowd) {
    String packed = digits(PlanPacking.ANY.pack(plan).toByteArray());
    return PLAN + "/" + FORMAT + "/" + crowd + "/" + packed;
  }

  private static String varied(String name, int variant) {
    return variant == 0 ? name : name + "/" + variant;
  }

  private static String digits(byte[] bytes) {
    return CheckedDigits.write(bytes).toLowerCase(Locale.ROOT);
  }

  private static String requireShort(String fragment) {
    if (fragment.length() > LONGEST) {
      throw new BadInputException("error.link.level-large", LONGEST);
    }
    return fragment;
  }
}
