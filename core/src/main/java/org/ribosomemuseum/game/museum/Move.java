package org.ribosomemuseum.game.museum;

/** A visitor of some kind takes a link, in its own direction or against it. */
public record Move(int index, VisitorKind kind, Link link, boolean forward) {
  /** What a move looks like, whichever link it takes. */
  public enum Action {
    ENTER_FROM_HALLWAY,
    LEAVE_TO_HALLWAY,
    ENTER_FROM_CORRIDOR,
    LEAVE_TO_CORRIDOR,
    CHANGE_ROOM,
    PAY,
    GET_COIN_BACK,
    GET_TICKET
  }

  public Location from() {
    return forward ? link.from() : link.to();
  }

  public Location to() {
    return forward ? link.to() : link.from();
  }

  /** Whether it brings a visitor into the empty museum. */
  public boolean arrives() {
    return from() instanceof Outside;
  }

  /** Whether it leaves the museum empty. */
  public boolean departs() {
    return to() instanceof Outside;
  }

  public Action action() {
    if (link.sort() == Link.Sort.DESK) {
      return Action.GET_TICKET;
    }
    if (link.takesCoin()) {
      return forward ? Action.PAY : Action.GET_COIN_BACK;
    }
    if (link.touches(Outside.HALLWAY)) {
      return arrives() ? Action.ENTER_FROM_HALLWAY : Action.LEAVE_TO_HALLWAY;
    }
    if (link.touches(Outside.CORRIDOR)) {
      return arrives() ? Action.ENTER_FROM_CORRIDOR : Action.LEAVE_TO_CORRIDOR;
    }
    return Action.CHANGE_ROOM;
  }
}
