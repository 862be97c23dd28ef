package org.ribosomemuseum.game.kiosk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.simulation.ribosome.SteadyState;

class RobotTest {
  /** Each wait lets a lover on with chance k/(k+1), and a passer-by with k/(k+5). */
  @ParameterizedTest
  @CsvSource({"false, 0.25", "false, 4", "true, 0.25", "true, 1", "true, 4"})
  void errorsFollowTheClosedForm(boolean door, double patience) {
    double rate = 1 / patience;
    double odds = Math.pow((rate + 1) / (rate + 5), door ? 2 : 1);
    assertThat(new Robot(door, patience).wrongInHundred())
        .isEqualTo(Math.round(100 * odds / (1 + odds)));
  }

  @Test
  void aDoorAloneSortsNobodyAndItsExitDoes() {
    // The first room's odds, (4 + 1) / (4 + 5), are all that there is.
    assertThat(new SteadyState(Robot.withDoorAlone().model()).errorFraction())
        .isCloseTo(5.0 / 14, within(1e-12));
    assertThat(Robot.withDoorAlone().wrongInHundred())
        .isEqualTo(Robot.untrained().wrongInHundred())
        .isGreaterThan(new Robot(true, Robot.PATIENCE.min()).wrongInHundred());
  }

  @Test
  void anUntouchedSliderEarnsNothingAndOneNotchEarnsSomething() {
    assertThat(Robot.untrained().pointsEarned()).isZero();
    assertThat(new Robot(true, Robot.PATIENCE.min()).points()).as("for scripts").isPositive();
    assertThat(new Robot(true, Robot.PATIENCE.min()).pointsEarned()).isZero();
    assertThat(new Robot(true, Robot.PATIENCE.notch(1)).pointsEarned()).isPositive();
  }

  @Test
  void pointsRiseToOneBestNotchThatBeatsEveryRobotWithoutADoor() {
    List<Robot> robots =
        IntStream.rangeClosed(0, Robot.PATIENCE.steps())
            .mapToObj(notch -> new Robot(true, Robot.PATIENCE.notch(notch)))
            .toList();
    int best = robots.stream().map(Robot::advice).toList().indexOf(Robot.Advice.BEST);

    assertThat(robots.get(best).pointsEarned()).isEqualTo(Robot.MOST_POINTS);
    assertThat(robots.get(best).wrongInHundred()).isLessThan(100 / 6 / 2);
    assertThat(robots.subList(0, best + 1))
        .isSortedAccordingTo(Comparator.comparingInt(Robot::pointsEarned))
        .allMatch(robot -> robot.speed() >= Robot.LEAST_SPEED);
    assertThat(robots.subList(best + 1, robots.size()))
        .isNotEmpty()
        .isSortedAccordingTo(Comparator.comparingInt(Robot::pointsEarned).reversed())
        .allMatch(
            robot -> robot.speed() < Robot.LEAST_SPEED && robot.advice() == Robot.Advice.TOO_SLOW);
  }
}
