package org.ribosomemuseum.view.protocol;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.game.building.Tray;
import org.ribosomemuseum.game.building.editing.Part;
import org.ribosomemuseum.game.discovery.ErrorWall;
import org.ribosomemuseum.simulation.plan.RateDial;
import org.ribosomemuseum.simulation.plan.Taste;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.plan.SiteWording;

/**
 * What a page needs to know of a building level, whatever the plan.
 *
 * @param dial the mean wait at each notch of a door's or a desk's dial, from patient to hasty
 * @param wall the error that no plan without a door can beat, in words, where the level shows it
 */
public record SiteBrief(
    int columns,
    String crowd,
    Tray tray,
    double minServed,
    List<Kind> kinds,
    List<TrayPart> parts,
    List<String> dial,
    String wall) {
  /** A kind of visitor, how well the cat and the face hold them, and those stays in words. */
  public record Kind(
      String key, String name, boolean wanted, double cat, double face, List<String> stays) {}

  /** A part that the level offers. Its id is also the name of its picture in {@code art/part}. */
  public record TrayPart(String id, String name, String does) {}

  /** For the desktop game, which solves each plan itself. */
  public BuildRules rules() {
    List<Taste> tastes =
        kinds.stream().map(kind -> new Taste(kind.key, kind.cat, kind.face, kind.wanted)).toList();
    return new BuildRules(new VisitorCrowd(crowd, tastes), columns, tray, minServed);
  }

  static SiteBrief of(BuildChallenge level) {
    BuildRules rules = level.rules();
    VisitorCrowd crowd = rules.crowd();
    OptionalDouble wall = ErrorWall.shownIn(rules);
    return new SiteBrief(
        rules.columns(),
        crowd.id(),
        rules.tray(),
        rules.minServed(),
        crowd.kinds().stream()
            .map(
                kind ->
                    new Kind(
                        kind.key(),
                        Texts.get("kind." + kind.key()),
                        kind.wanted(),
                        kind.cat(),
                        kind.face(),
                        SiteWording.comparedIn(crowd).stream()
                            .map(painting -> SiteWording.stay(kind, painting))
                            .toList()))
            .toList(),
        Part.offeredBy(rules).stream()
            .map(Texts::keyOf)
            .map(id -> new TrayPart(id, Texts.get("part." + id), Texts.get("part." + id + ".does")))
            .toList(),
        IntStream.range(0, RateDial.NOTCHES)
            .mapToObj(notch -> SiteWording.wait(RateDial.rate(notch)))
            .toList(),
        wall.isPresent() ? Texts.get("site.wall", Numbers.percent(wall.getAsDouble(), 3)) : "");
  }
}
