package org.ribosomemuseum.game.kiosk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.simulation.ribosome.Kind;

/** Each statistical check allows 4.5 standard errors: under 1 false alarm in 100,000. */
class ShiftTest {
  private static final double ERRORS = 4.5;

  /** Gives a ticket to whoever has stayed so long, and tells of each guest. */
  private static Shift play(long seed, double patience, Consumer<Shift.Guest> met) {
    Shift shift = new Shift(1, seed);
    for (int last = -1; !shift.isOver(); shift.advance(0.01)) {
      if (shift.guest().number() > last) {
        last = shift.guest().number();
        met.accept(shift.guest());
      }
      if (shift.watched() >= patience) {
        shift.press(0);
      }
    }
    return shift;
  }

  @ParameterizedTest
  @CsvSource({"CORRECT, 2.5", "WRONG, 0.5"})
  void staysAreExponential(Kind kind, double mean) {
    List<Shift.Guest> guests = new ArrayList<>();
    // The first ten of each, as how many more fit in depends on the stays.
    LongStream.range(0, 600)
        .forEach(
            seed ->
                play(
                    seed,
                    0,
                    guest -> {
                      if (guest.number() < 10) {
                        guests.add(guest);
                      }
                    }));
    double[] stays =
        guests.stream()
            .filter(guest -> guest.kind() == kind)
            .mapToDouble(Shift.Guest::stay)
            .toArray();
    double root = Math.sqrt(stays.length);

    assertThat((double) stays.length).isCloseTo(3000, within(ERRORS * Math.sqrt(1500)));
    assertThat(Arrays.stream(stays).average().orElseThrow())
        .isCloseTo(mean, within(ERRORS * mean / root));
    assertThat((double) Arrays.stream(stays).filter(stay -> stay > mean).count() / stays.length)
        .isCloseTo(Math.exp(-1), within(ERRORS * 0.483 / root));
  }

  @Test
  void waitingASecondWinsAndPressingForEveryoneLoses() {
    ToDoubleFunction<Double> mean =
        patience ->
            LongStream.range(0, 200)
                .map(seed -> play(seed, patience, guest -> {}).balance(0))
                .average()
                .orElseThrow();
    assertThat(mean.applyAsDouble(1.2)).isGreaterThan(250);
    assertThat(mean.applyAsDouble(0.0)).isLessThan(-1000);
  }

  /** Presses so often, give or take a fifth, whoever is there. */
  private static Shift mash(long seed, double pressesASecond) {
    Shift shift = new Shift(1, seed);
    for (Random hand = new Random(seed); !shift.isOver(); shift.offer(0)) {
      shift.advance((0.8 + 0.4 * hand.nextDouble()) / pressesASecond);
    }
    return shift;
  }

  /** Over 2,000 games, each limit is more than 4.5 standard errors from its mean. */
  @ParameterizedTest
  @ValueSource(doubles = {2, 3, 5, 10})
  void mashingEarnsNextToNothing(double pressesASecond) {
    double mashing = meanPoints(seed -> mash(seed, pressesASecond));
    double counting = meanPoints(seed -> play(seed, 1, guest -> {}));
    assertThat(mashing).isLessThan(20);
    assertThat(counting).isGreaterThan(380);
  }

  private static double meanPoints(LongFunction<Shift> game) {
    return LongStream.range(0, 2000)
        .map(seed -> game.apply(seed).points(0))
        .average()
        .orElseThrow();
  }

  @Test
  void aTicketOfferedToOneWhoIsWalkingInIsTakenOnArrivalInThatRoomAlone() {
    Shift shift = new Shift(2, 1);
    while (shift.guest().number() == 0) {
      shift.advance(0.01);
    }
    shift.offer(1);
    assertThat(shift.tickets(1)).isEmpty();
    shift.advance(10);
    assertThat(shift.tickets(0)).isEmpty();
    assertThat(shift.tickets(1)).extracting(Shift.Guest::number).containsExactly(1);
  }

  @Test
  void theSecondHalfOfADoubleTapGivesNoTicket() {
    Shift shift = new Shift(1, 1);
    // The first half was on Start.
    shift.offer(0);
    shift.advance(Shift.WALK_SECONDS + shift.guest().stay() / 2);
    assertThat(shift.tickets(0)).isEmpty();
    shift.offer(0);
    shift.advance(0.25);
    shift.offer(0);
    shift.advance(10);
    assertThat(shift.tickets(0)).hasSize(1);
  }

  @Test
  void theFrameRateChangesNothing() {
    Shift fine = new Shift(1, 7);
    IntStream.range(0, 2000).forEach(frame -> fine.advance(0.01));
    Shift coarse = new Shift(1, 7);
    coarse.advance(20);
    assertThat(coarse.guest()).isEqualTo(fine.guest());
    assertThat(coarse.watched()).isCloseTo(fine.watched(), within(1e-9));
  }

  @Test
  void aGuestTakesOneTicketInEachRoomAndNoneWhileWalkingIn() {
    Shift shift = new Shift(2, 1);
    assertThat(shift.press(0)).isFalse();
    shift.advance(Shift.WALK_SECONDS + shift.guest().stay() / 4);
    assertThat(List.of(shift.press(0), shift.press(0))).containsExactly(true, false);
    shift.advance(shift.guest().stay() / 2);
    assertThat(shift.whereabouts(1)).isEqualTo(Shift.Whereabouts.LOOKING);
    assertThat(shift.press(1)).isTrue();
    assertThat(shift.tickets(1)).hasSize(1).isEqualTo(shift.tickets(0));
  }
}
