package org.ribosomemuseum.game.museum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Moves that are coming, each with the screen seconds until it falls due. Refilled every tick. */
public final class UpcomingMoves {
  private final List<Move> moves = new ArrayList<>();
  private double[] seconds = new double[4];

  public void clear() {
    moves.clear();
  }

  public void add(Move move, double secondsUntilDue) {
    if (moves.size() == seconds.length) {
      seconds = Arrays.copyOf(seconds, 2 * seconds.length);
    }
    seconds[moves.size()] = secondsUntilDue;
    moves.add(move);
  }

  public int size() {
    return moves.size();
  }

  public Move move(int index) {
    return moves.get(index);
  }

  public double seconds(int index) {
    return seconds[index];
  }
}
