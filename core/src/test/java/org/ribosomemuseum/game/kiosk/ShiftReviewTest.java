package org.ribosomemuseum.game.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.game.kiosk.ShiftReview.Reason;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;

/** Each attendant here has one habit, and the review must name it in every game that it spoils. */
class ShiftReviewTest {
  private static final int LOW = 400;

  private static List<Shift> games(Predicate<Shift> presses) {
    return LongStream.range(0, 200)
        .mapToObj(
            seed -> {
              Shift shift = new Shift(1, seed);
              for (; !shift.isOver(); shift.advance(0.02)) {
                if (presses.test(shift)) {
                  shift.offer(0);
                }
              }
              return shift;
            })
        .toList();
  }

  private static ShiftReview review(Shift shift) {
    return ShiftReview.of(shift, 0);
  }

  private static boolean isLover(Shift shift) {
    return shift.guest().kind() == Kind.CORRECT;
  }

  @Test
  void oneWhoNeverPressesIsToldSo() {
    assertThat(games(shift -> false))
        .allMatch(shift -> review(shift).reason() == Reason.NO_TICKETS);
  }

  @Test
  void oneWhoNeverWaitsIsToldHowManyPassersByGotTickets() {
    assertThat(games(shift -> true))
        .allMatch(
            shift ->
                review(shift).equals(new ShiftReview(Reason.TOO_SOON, shift.count(0, Kind.WRONG))));
  }

  @Test
  void oneWhoLeavesAVisitorStandingIsToldHowLongTheQueueWasStuck() {
    assertThat(games(shift -> shift.watched() > 7))
        .filteredOn(shift -> !shift.tickets(0).isEmpty())
        .hasSizeGreaterThan(50)
        .allSatisfy(
            shift -> {
              assertThat(review(shift).reason()).isEqualTo(Reason.QUEUE_STUCK);
              assertThat(review(shift).figure()).isBetween(4L * shift.tickets(0).size(), 30L);
            });
  }

  @Test
  void oneWhoCountsToOneIsNeverBlamed() {
    List<Shift> games = games(shift -> shift.watched() > 1);
    assertThat(games)
        .allMatch(shift -> (review(shift).reason() == Reason.GOOD) == (shift.points(0) >= LOW));
    assertThat(games.stream().map(shift -> review(shift).reason()))
        .contains(Reason.GOOD, Reason.UNLUCKY)
        .doesNotContain(Reason.TOO_SOON, Reason.TOO_SLOW, Reason.QUEUE_STUCK);
  }

  @Test
  void oneWhoCountsTooFarIsToldOfTheArtLoversWhoGaveUp() {
    assertThat(games(shift -> isLover(shift) && shift.watched() > 2.4))
        .filteredOn(shift -> shift.points(0) > 0 && shift.points(0) < LOW)
        .extracting(shift -> review(shift).reason())
        .containsOnly(Reason.TOO_SLOW, Reason.FEW_TICKETS);
  }

  @Test
  void everyReasonHasItsOwnWordsInEveryLanguage() {
    for (Language language : Language.all()) {
      assertThat(Reason.values())
          .extracting(reason -> Texts.in(language, new ShiftReview(reason, 7)::words))
          .doesNotHaveDuplicates()
          .filteredOn(words -> words.contains("7"))
          .hasSize(Reason.values().length - 1);
    }
  }
}
