package org.ribosomemuseum.game.contest;

import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A player in a class.
 *
 * @param id from 1, in the order of arrival
 * @param token what their device shows to be known again
 * @param team from 1, or 0 in solo play
 * @param joined the round that had last begun when they joined, or 0 for the lobby
 */
public record Member(
    int id, String name, String token, int team, boolean removed, @Internal int joined) {
  @Internal
  public Member {}

  /** A player who joined in the lobby. */
  public Member(int id, String name, String token, int team, boolean removed) {
    this(id, name, token, team, removed, 0);
  }

  Member named(String changed) {
    return new Member(id, changed, token, team, removed, joined);
  }

  Member withToken(String changed) {
    return new Member(id, name, changed, team, removed, joined);
  }

  Member inTeam(int changed) {
    return new Member(id, name, token, changed, removed, joined);
  }

  Member withRemoved(boolean changed) {
    return new Member(id, name, token, team, changed, joined);
  }
}
