package org.ribosomemuseum.view.protocol;

import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.simulation.plan.MuseumPlan;

/** A player's plan in a building round, and their best try in that round so far. */
public record PlayerSite(SolvedPlan solved, @Nullable TryResult best) {
  public static PlayerSite of(Contest contest, Member member, int round, MuseumPlan plan) {
    return new PlayerSite(
        SolvedPlan.of(contest, round, plan),
        ScoredTry.best(contest.triesOf(member, round)).map(TryResult::of).orElse(null));
  }
}
