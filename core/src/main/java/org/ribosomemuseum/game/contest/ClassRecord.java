package org.ribosomemuseum.game.contest;

import java.time.Instant;
import java.util.List;
import org.jetbrains.annotations.ApiStatus.Internal;

/** All that is known of a class at one moment. The plan's levels are varied as they are played. */
public record ClassRecord(
    Instant opened,
    Plan plan,
    Status status,
    List<Member> members,
    List<ScoredTry> tries,
    @Internal List<Vote> votes,
    @Internal List<PlanInProgress> plansInProgress) {
  @Internal
  public ClassRecord {}

  /** A class in which nobody has voted or built. */
  public ClassRecord(
      Instant opened, Plan plan, Status status, List<Member> members, List<ScoredTry> tries) {
    this(opened, plan, status, members, tries, List.of(), List.of());
  }
}
