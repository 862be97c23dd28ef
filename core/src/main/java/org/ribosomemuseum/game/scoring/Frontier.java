package org.ribosomemuseum.game.scoring;

import java.util.List;
import org.ribosomemuseum.game.challenge.TradeOff;
import org.ribosomemuseum.game.level.Level;

/**
 * The best-possible curve: the best value of the goal as the level's first limit is moved, with any
 * other limits kept. Points run from the loosest bound to the tightest that can be met.
 */
public record Frontier(Par par, List<Point> points) {
  /** The best goal that can be had with the traded measure at this bound or better. */
  public record Point(double bound, double goal) {}

  public static Frontier of(Level level) {
    Par par = Par.of(level);
    return of(par, new LevelChallenge(level).tradeOffs(par.best()).finish());
  }

  static Frontier of(Par par, List<TradeOff> curve) {
    return new Frontier(
        par, curve.stream().map(point -> new Point(point.bound(), point.goal())).toList());
  }
}
