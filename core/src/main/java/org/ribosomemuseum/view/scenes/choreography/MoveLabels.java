package org.ribosomemuseum.view.scenes.choreography;

import org.ribosomemuseum.game.museum.Move;

/** The words on the tag that names a move. */
public final class MoveLabels {
  private MoveLabels() {}

  /** Empty for a move that needs none. */
  public static String of(Move move, ViewMode view) {
    String event =
        switch (move.action()) {
          case ENTER_FROM_HALLWAY -> "bind";
          case LEAVE_TO_HALLWAY -> "unbind";
          case ENTER_FROM_CORRIDOR -> "bind-gdp";
          case LEAVE_TO_CORRIDOR -> "reject";
          case PAY -> "hydrolysis";
          case GET_COIN_BACK -> "condensation";
          case GET_TICKET -> move.kind().wanted() ? "add" : "add-wrong";
          case CHANGE_ROOM -> "";
        };
    return event.isEmpty() ? "" : view.text("event." + event);
  }
}
