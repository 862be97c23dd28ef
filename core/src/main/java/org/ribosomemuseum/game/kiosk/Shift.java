package org.ribosomemuseum.game.kiosk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.engine.DirectMethod;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;

/**
 * A turn as the attendant, in real seconds. The SSA draws who comes and how long each would stay.
 * Every attendant meets the same visitors at the same moments, each in a room of their own.
 */
public final class Shift {
  public static final double SECONDS = 30;
  public static final int RIGHT_POINTS = 100;

  /** Twice a right ticket, so that pressing for everyone loses. */
  public static final int WRONG_POINTS = -200;

  public static final double WALK_SECONDS = 0.5;

  private static final double LOVER_STAY = 2.5;

  private static final double GAP_SECONDS = 0.3;

  /** One room and no ticket clock: the attendant takes its place. */
  private static final RibosomeModel ROOM =
      new RibosomeModel(
          Preset.CLASSIC
              .settings()
              .with(Map.of("stages", 0.0, "kc_off", 1 / LOVER_STAY, "kaddC", 0.0)));

  /** One visitor, and the seconds after which they leave if they have no ticket. */
  public record Guest(int number, Kind kind, double stay) {}

  /** Where the present guest is, in one attendant's room. */
  public enum Whereabouts {
    ARRIVING,
    LOOKING,
    TICKETED,
    GONE
  }

  /** How long a guest looked at one attendant's painting, and whether a ticket ended that. */
  record Visit(Guest guest, double seconds, boolean ticketed) {}

  private final DirectMethod ssa;
  private final Whereabouts[] rooms;
  private final List<List<Guest>> tickets = new ArrayList<>();
  private final List<List<Visit>> visits = new ArrayList<>();
  private final boolean[] heldOut;
  private Guest guest;
  private double time;
  private double arrivedAt;
  private double emptiedAt = Double.POSITIVE_INFINITY;

  public Shift(int attendants, long seed) {
    ssa = new DirectMethod(ROOM.graph(), Site.EMPTY, Seeds.stream(seed, 0));
    rooms = new Whereabouts[attendants];
    Arrays.fill(rooms, Whereabouts.ARRIVING);
    Stream.generate(ArrayList<Guest>::new).limit(attendants).forEach(tickets::add);
    Stream.generate(ArrayList<Visit>::new).limit(attendants).forEach(visits::add);
    heldOut = new boolean[attendants];
    guest = draw(0);
    arrivedAt = WALK_SECONDS;
  }

  /** Moves on in any steps: what happens, and when, does not depend on them. */
  public void advance(double seconds) {
    time = Math.min(SECONDS, time + seconds);
    while (true) {
      if (time >= arrivedAt) {
        arrive();
      }
      for (int room = 0; room < rooms.length; room++) {
        if (rooms[room] == Whereabouts.LOOKING && time >= arrivedAt + guest.stay()) {
          endVisit(room, Whereabouts.GONE, arrivedAt + guest.stay());
        }
      }
      if (time < emptiedAt + GAP_SECONDS) {
        return;
      }
      guest = draw(guest.number() + 1);
      arrivedAt = emptiedAt + GAP_SECONDS + WALK_SECONDS;
      emptiedAt = Double.POSITIVE_INFINITY;
      Arrays.fill(rooms, Whereabouts.ARRIVING);
      Arrays.fill(heldOut, false);
    }
  }

  /** Gives a ticket to whoever is looking at an attendant's painting. Returns whether anyone is. */
  public boolean press(int attendant) {
    if (isOver() || rooms[attendant] != Whereabouts.LOOKING) {
      return false;
    }
    endVisit(attendant, Whereabouts.TICKETED, time);
    return true;
  }

  /**
   * The same, but a guest who is still walking in takes the ticket on arriving. So whoever presses
   * again and again waits for nobody, and cannot sort by accident. The first guest does not, as
   * that press may be the second half of a double tap on Start.
   */
  @Internal
  public void offer(int attendant) {
    if (!press(attendant)
        && !isOver()
        && guest.number() > 0
        && rooms[attendant] == Whereabouts.ARRIVING) {
      heldOut[attendant] = true;
    }
  }

  /** Whether the present guest was offered a ticket before reaching the painting. */
  @Internal
  public boolean wasOfferedEarly(int attendant) {
    return heldOut[attendant];
  }

  public int attendants() {
    return rooms.length;
  }

  public Guest guest() {
    return guest;
  }

  public Whereabouts whereabouts(int attendant) {
    return rooms[attendant];
  }

  /** The seconds since the guest reached the painting: negative while they walk in. */
  public double watched() {
    return time - arrivedAt;
  }

  public double secondsLeft() {
    return SECONDS - time;
  }

  public boolean isOver() {
    return time >= SECONDS;
  }

  public List<Guest> tickets(int attendant) {
    return Collections.unmodifiableList(tickets.get(attendant));
  }

  public long count(int attendant, Kind kind) {
    return tickets(attendant).stream().filter(each -> each.kind() == kind).count();
  }

  /** The points won, less those lost. */
  public long balance(int attendant) {
    return RIGHT_POINTS * count(attendant, Kind.CORRECT)
        + WRONG_POINTS * count(attendant, Kind.WRONG);
  }

  /** What goes on the board, which is never below nothing. */
  public int points(int attendant) {
    return (int) Math.max(0, balance(attendant));
  }

  public static double meanStay(Kind kind) {
    return 1 / ROOM.settings().rate(Step.UNBIND, kind);
  }

  /** Every visit so far, with any that is still going on. */
  List<Visit> visits(int attendant) {
    List<Visit> all = new ArrayList<>(visits.get(attendant));
    if (rooms[attendant] == Whereabouts.LOOKING) {
      all.add(new Visit(guest, watched(), false));
    }
    return all;
  }

  private void arrive() {
    if (rooms[0] == Whereabouts.ARRIVING) {
      Arrays.fill(rooms, Whereabouts.LOOKING);
      for (int room = 0; room < rooms.length; room++) {
        if (heldOut[room]) {
          endVisit(room, Whereabouts.TICKETED, arrivedAt);
        }
      }
    }
  }

  private void endVisit(int room, Whereabouts how, double when) {
    rooms[room] = how;
    visits.get(room).add(new Visit(guest, when - arrivedAt, how == Whereabouts.TICKETED));
    if (how == Whereabouts.TICKETED) {
      tickets.get(room).add(guest);
    }
    if (!Arrays.asList(rooms).contains(Whereabouts.LOOKING)) {
      emptiedAt = when;
    }
  }

  /** A ticket cuts a stay short, and leaves the later ones as they were drawn. */
  private Guest draw(int number) {
    Kind kind = ROOM.transitions().get(ssa.fire()).kind();
    double stay = ssa.nextWait();
    ssa.fire();
    return new Guest(number, kind, stay);
  }
}
