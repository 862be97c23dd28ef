package org.ribosomemuseum.game.museum;

import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.Pace;

/** A source of moves on a graph, timed for the screen. A scene can act out any such run. */
public interface MuseumRun {
  /** The same object for as long as the rooms, links and kinds stay the same. */
  MuseumGraph graph();

  MuseumTraits traits();

  /** Moves the screen's clock on by one tick, and hands over each move that falls due. */
  void tick(MovePerformer performer);

  /** Lists the acted moves that fall due within so many screen seconds, soonest first. */
  void forecast(double horizon, UpcomingMoves upcoming);

  /** Who is inside after the last move shown, if anyone. */
  @Nullable Occupancy occupancy();

  /** Whether someone is inside whose visit is acted out, rather than flickering past. */
  boolean isVisitActed();

  Pace pace();

  /** Whether it is paused, and has nothing left to show. */
  boolean isStill();

  TicketHolders holders();

  /** The holders to draw, who at a fast pace lag behind so as not to flash. */
  TicketHolders holdersOnShow();

  /** The coins paid, less those given back, since the count began. */
  long coinsSpent();

  /** Whether a kind would look bored where the visitor inside now is. */
  boolean looksBored(VisitorKind kind);
}
