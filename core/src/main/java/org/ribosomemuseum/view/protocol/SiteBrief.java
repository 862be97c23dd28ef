package org.ribosomemuseum.view.protocol;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.game.building.editing.Part;
import org.ribosomemuseum.game.discovery.ErrorWall;
import org.ribosomemuseum.simulation.plan.RateDial;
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
    int columns, List<Kind> kinds, List<TrayPart> parts, List<String> dial, String wall) {
  /** A kind of visitor, and how long they stay with each painting. */
  public record Kind(String key, String name, boolean wanted, List<String> stays) {}

  /** A part that the level offers. Its id is also the name of its picture in {@code art/part}. */
  public record TrayPart(String id, String name, String does) {}

  static SiteBrief of(BuildChallenge level) {
    BuildRules rules = level.rules();
    VisitorCrowd crowd = rules.crowd();
    OptionalDouble wall = ErrorWall.shownIn(rules);
    return new SiteBrief(
        rules.columns(),
        crowd.kinds().stream()
            .map(
                kind ->
                    new Kind(
                        kind.key(),
                        Texts.get("kind." + kind.key()),
                        kind.wanted(),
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
        wall.isPresent() ? Texts.get("built.wall", Numbers.percent(wall.getAsDouble(), 3)) : "");
  }
}
