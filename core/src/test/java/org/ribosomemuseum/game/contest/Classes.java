package org.ribosomemuseum.game.contest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.storage.DataFolder;

/** Classes on a clock that a test moves by hand. */
public final class Classes {
  public final AtomicLong millis = new AtomicLong(-5);
  public final Archive archive;

  public Classes(Path folder) {
    archive = new Archive(new DataFolder(folder), millis::get);
  }

  /** Rounds of any kind, with two minutes and three tries each, and today's points. */
  public Contest play(int teams, String... rounds) {
    return archive.create(
        new Plan(
            Stream.of(rounds).map(RoundCatalog::named).toList(),
            2,
            3,
            teams,
            false,
            0,
            PointRules.VERSION_2));
  }

  /** In the present round. */
  public static void build(Contest contest, Member member, String plan) {
    contest.build(member, contest.clock().status().round(), PlanText.read(plan));
  }

  /** Goes on until the next round has begun. */
  public static void startNextRound(Contest contest) {
    int round = contest.clock().status().round();
    while (contest.clock().status().round() == round) {
      contest.advance(contest.clock().status().phase());
    }
  }

  public static void assertRefused(Runnable request, RefusedException.Reason reason) {
    assertThatThrownBy(request::run)
        .isInstanceOfSatisfying(
            RefusedException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  /** As a script of the first release opens a class, with that release's points. */
  public Contest open(int teams, String... levels) {
    return archive.create(
        new Plan(Stream.of(levels).map(Campaign::find).toList(), 2, 3, teams, false, 0));
  }

  public static Member join(Contest contest, String name) {
    return contest.join(contest.keys().code(), name, null);
  }

  /** In the present round, with the door and the ticket both at a rate. */
  public static ScoredTry score(Contest contest, Member member, double rate) {
    return contest.score(
        member, contest.clock().status().round(), Map.of("door", rate, "ticket", rate));
  }
}
