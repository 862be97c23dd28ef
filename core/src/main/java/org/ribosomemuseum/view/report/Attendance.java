package org.ribosomemuseum.view.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ribosomemuseum.game.contest.ClassRecord;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.PointRules;

/** The players who have not been removed, and the rounds that each was there for. */
final class Attendance {
  private final List<Member> players;
  private final Map<Integer, Integer> firstTried = new HashMap<>();

  Attendance(ClassRecord record) {
    players = record.members().stream().filter(member -> !member.removed()).toList();
    // A class of the first release did not store when a player joined, so go by their first try.
    if (record.plan().rules() == PointRules.VERSION_1) {
      record.tries().forEach(each -> firstTried.merge(each.member(), each.round(), Math::min));
    }
  }

  List<Member> players() {
    return players;
  }

  boolean wasThereFromTheStart(Member player, int round) {
    return player.joined() < round && firstTried.getOrDefault(player.id(), round) <= round;
  }

  /** Those who were there from the start, and any latecomers who took part. */
  long present(RoundOutcome outcome) {
    return players.stream()
        .filter(
            player ->
                wasThereFromTheStart(player, outcome.round())
                    || outcome.tookPart().contains(player.id()))
        .count();
  }
}
