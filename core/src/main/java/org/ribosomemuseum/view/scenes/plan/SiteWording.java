package org.ribosomemuseum.view.scenes.plan;

import java.util.List;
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

  /** A rate as its mean wait, which is easier to picture. */
  public static String wait(double rate) {
    return Texts.get("build.wait", Numbers.brief(1 / rate, 2));
  }
}
