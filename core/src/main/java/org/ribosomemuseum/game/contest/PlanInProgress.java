package org.ribosomemuseum.game.contest;

import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * What a player last had on their site in a building round.
 *
 * @param plan as {@link org.ribosomemuseum.game.building.PlanText} writes it
 */
@Internal
public record PlanInProgress(int member, int round, String plan) {}
