package org.ribosomemuseum.game.contest;

import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A player's answer to a round's question.
 *
 * @param again whether it was given after the talk
 * @param choice counted from 0
 */
@Internal
public record Vote(int member, int round, boolean again, int choice) {}
