package org.ribosomemuseum.game.contest;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.text.BadInputException;

/**
 * Devices that ask to carry on as a player who has joined already, until the instructor answers.
 * They are not stored: a device that is waiting keeps asking.
 */
@Internal
public final class SeatRequests {
  /** Where a request stands. */
  public enum State {
    WAITING,
    GRANTED,
    REFUSED
  }

  /**
   * One device's request.
   *
   * @param number shown on the device too, so that the instructor can tell who is asking
   */
  public record Request(int number, int player, State state, String token) {}

  private record Asked(Request request, long millis) {}

  private static final int MOST_OPEN = 100;

  /** A device that has stopped asking has gone away. */
  private static final long FORGOTTEN_MILLIS = 30_000;

  private final Roster roster;
  private final LongSupplier clock;
  private final Map<String, Asked> byToken = new ConcurrentHashMap<>();
  private int lastNumber;

  SeatRequests(Roster roster, LongSupplier clock) {
    this.roster = roster;
    this.clock = clock;
  }

  /** Those that wait for an answer, oldest first. */
  public List<Request> waiting() {
    return byToken.values().stream()
        .filter(asked -> !isForgotten(asked) && asked.request.state == State.WAITING)
        .map(Asked::request)
        .sorted(Comparator.comparingInt(Request::number))
        .toList();
  }

  /** Granting one moves the player to that device, and readmits them if they were removed. */
  public synchronized void answer(int number, boolean grant) {
    Request request =
        waiting().stream()
            .filter(each -> each.number == number)
            .findFirst()
            .orElseThrow(() -> new BadInputException("error.class.request", number));
    if (grant) {
      roster.giveTo(request.player, request.token);
      byToken.remove(request.token);
    } else {
      note(new Request(number, request.player, State.REFUSED, request.token));
    }
  }

  /** Makes the request, or tells how it stands. */
  synchronized Request ask(String token, String name) {
    byToken.values().removeIf(this::isForgotten);
    Optional<Member> own = roster.withToken(token);
    if (own.isPresent() && !own.get().removed()) {
      byToken.remove(token);
      return new Request(0, own.get().id(), State.GRANTED, token);
    }
    // A token belongs to one player, so a removed one's device can ask only for that player.
    Member wanted =
        own.or(() -> roster.withName(name))
            .orElseThrow(
                () -> new BadInputException("error.class.nobody", BadInputException.quote(name)));
    Asked before = byToken.get(token);
    if (before != null && before.request.player == wanted.id()) {
      return note(before.request);
    }
    if (byToken.size() >= MOST_OPEN) {
      throw new RefusedException(RefusedException.Reason.TOO_FAST);
    }
    return note(new Request(++lastNumber, wanted.id(), State.WAITING, token));
  }

  synchronized void withdraw(String token) {
    byToken.remove(token);
  }

  private Request note(Request request) {
    byToken.put(request.token, new Asked(request, clock.getAsLong()));
    return request;
  }

  private boolean isForgotten(Asked asked) {
    return clock.getAsLong() - asked.millis > FORGOTTEN_MILLIS;
  }
}
