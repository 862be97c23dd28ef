package org.ribosomemuseum.game.museum;

/** A way from one place to another. At least one of them is a room. */
public record Link(int index, Sort sort, Location from, Location to) {
  /** What stands between the two places. */
  public enum Sort {
    /** Two ways, and free. */
    ARCH,
    /** One way, for a coin. A door that leaks lets a visitor back, and returns the coin. */
    DOOR,
    /** One way, for a coin. */
    TURNSTILE,
    /** Gives a ticket to whoever is in its room, and they leave. */
    DESK
  }

  /** The room that it leads from, or else the one that it leads to. */
  public Room room() {
    return from instanceof Room room ? room : (Room) to;
  }

  public boolean touches(Location place) {
    return from.equals(place) || to.equals(place);
  }

  public boolean takesCoin() {
    return sort == Sort.DOOR || sort == Sort.TURNSTILE;
  }

  boolean canBeTakenBackwards() {
    return sort == Sort.ARCH || sort == Sort.DOOR;
  }
}
