package org.ribosomemuseum.game.kiosk;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Texts;

/**
 * The main reason for an attendant's points, from what became of each visit.
 *
 * @param figure what the reason counts
 */
@Internal
public record ShiftReview(Reason reason, long figure) {
  /** A guest who has looked for longer than this is holding up the queue. */
  public static final double STUCK_AFTER_SECONDS = 2.5;

  /** About what counting to one earns. */
  private static final int GOOD_POINTS = 400;

  /** A quick count to one. */
  private static final double SHORTEST_WAIT = 0.8;

  /** Long enough to count to one, and then to press. */
  private static final double AMPLE_WAIT = 1.5;

  private static final double LONG_HOLD_UP = 4;

  /** Each says what its figure counts. */
  @Internal
  public enum Reason {
    /** The art lovers who got a ticket. */
    GOOD,
    /** Nothing. */
    NO_TICKETS,
    /** The passers-by who got a ticket, some of them with hardly a wait. */
    TOO_SOON,
    /** The seconds for which the queue was held up. */
    QUEUE_STUCK,
    /** The art lovers who stayed long, and still got no ticket. */
    TOO_SLOW,
    /** The passers-by who outstayed a fair wait. */
    UNLUCKY,
    /** The art lovers who got a ticket, when nobody else did. */
    FEW_TICKETS
  }

  public static ShiftReview of(Shift shift, int attendant) {
    long right = shift.count(attendant, Kind.CORRECT);
    long wrong = shift.count(attendant, Kind.WRONG);
    if (right + wrong == 0) {
      return new ShiftReview(Reason.NO_TICKETS, 0);
    }
    int rushed = 0;
    int missed = 0;
    double stuck = 0;
    for (Shift.Visit visit : shift.visits(attendant)) {
      boolean lover = visit.guest().kind() == Kind.CORRECT;
      rushed += !lover && visit.ticketed() && visit.seconds() < SHORTEST_WAIT ? 1 : 0;
      missed += lover && !visit.ticketed() && visit.seconds() > AMPLE_WAIT ? 1 : 0;
      stuck += Math.max(0, visit.seconds() - STUCK_AFTER_SECONDS);
    }
    boolean low = shift.points(attendant) < GOOD_POINTS;
    boolean hasteCostMore = -Shift.WRONG_POINTS * rushed >= Shift.RIGHT_POINTS * missed;
    if (rushed >= (low ? 1 : 2) && hasteCostMore) {
      return new ShiftReview(Reason.TOO_SOON, wrong);
    } else if (!low) {
      return new ShiftReview(Reason.GOOD, right);
    } else if (stuck >= LONG_HOLD_UP) {
      return new ShiftReview(Reason.QUEUE_STUCK, Math.round(stuck));
    } else if (missed >= 2) {
      return new ShiftReview(Reason.TOO_SLOW, missed);
    }
    return wrong > 0
        ? new ShiftReview(Reason.UNLUCKY, wrong)
        : new ShiftReview(Reason.FEW_TICKETS, right);
  }

  /** One line, in the present language. */
  public String words() {
    return Texts.get("kiosk.why." + Texts.keyOf(reason), figure);
  }
}
