package org.ribosomemuseum.game.museum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;

class RowTrafficTest {
  private static RowTraffic traffic(String id, Map<String, Double> turned) {
    Level level = Campaign.find(id);
    return new RowTraffic(level.solve(level.valuesWith(turned)));
  }

  private static double mix(RowTraffic traffic, int room) {
    return traffic.mix(traffic.graph().rooms().get(room))[0];
  }

  @Test
  void theMixRisesFromAHalfToThreeQuartersToNineTenths() {
    RowTraffic traffic = traffic("museum-4", Map.of("door", 1.0, "ticket", 1.0));
    assertThat(traffic.hallwayMix()).containsExactly(0.5, 0.5);
    assertThat(mix(traffic, 0)).isCloseTo(0.75, within(1e-4));
    assertThat(mix(traffic, 1)).isCloseTo(0.9, within(1e-4));
    assertThat(traffic.sorting(traffic.graph().rooms().get(1))).isCloseTo(3, within(1e-3));
  }

  @Test
  void aGoodEyeShowsInItsOwnRoomsMix() {
    RowTraffic traffic = traffic("museum-10", Map.of("door", 1.0));
    assertThat(traffic.graph().rooms()).map(traffic::hasChoosyStaff).containsExactly(true, false);
    assertThat(mix(traffic, 0)).isCloseTo(0.5 / (0.5 + 0.1 / 1.1), within(1e-3));
  }

  /** The odds in the first room are 0.1(k + 3)/(k + 0.3), which run from 1 to 0.1. */
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.9, 20})
  void behindTheRevolvingDoorHasteSorts(double door) {
    double odds = 0.1 * (door + 3) / (door + 0.3);
    assertThat(mix(traffic("museum-13", Map.of("door", door)), 0))
        .isCloseTo(1 / (1 + odds), within(1e-3));
  }

  @Test
  void everyoneWhoComesInLeavesAndALooseDoorLetsSomeBack() {
    for (double drive : new double[] {0, 20}) {
      RowTraffic traffic = traffic("museum-7", Map.of("drive", drive));
      assertThat(
              traffic.graph().moves().stream()
                  .filter(Move::departs)
                  .mapToDouble(traffic::perArrival)
                  .sum())
          .isCloseTo(1, within(1e-12));
      assertThat(traffic.backflow(traffic.graph().links(Link.Sort.DOOR).get(0)))
          .isBetween(drive == 0 ? 0.4 : 0, drive == 0 ? 1 : 1e-4);
    }
  }

  /** Each of 6 counts is within 5 standard errors, so a false alarm has a chance of about 3e-6. */
  @Test
  void aDaysVisitsEndAsTheTagsSay() {
    RowTraffic traffic = traffic("museum-7", Map.of());
    int visitors = 20_000;
    List<List<Move>> day = traffic.day(visitors, 1);
    for (Move move : traffic.graph().moves().stream().filter(Move::departs).toList()) {
      double share = traffic.perArrival(move);
      assertThat(
              (double)
                  day.stream().filter(visit -> visit.get(visit.size() - 1).equals(move)).count())
          .isCloseTo(visitors * share, within(5 * Math.sqrt(visitors * share * (1 - share))));
    }
  }
}
