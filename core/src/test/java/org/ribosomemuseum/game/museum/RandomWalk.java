package org.ribosomemuseum.game.museum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;

/** A run on any graph, in which every open move is as likely as any other, and is acted out. */
public final class RandomWalk implements MuseumRun, TicketHolders {
  private record Step(Move move, double seconds) {}

  private static final int STEPS_AHEAD = 8;

  private final MuseumGraph graph;
  private final MuseumTraits traits;
  private final SplittableRandom random;
  private final List<Step> ahead = new ArrayList<>();
  private final List<Move> made = new ArrayList<>();
  private final List<VisitorKind> served = new ArrayList<>();
  private Occupancy shown;
  private Occupancy drawn;
  private double waited;
  private double held;
  private double longestHold;

  public RandomWalk(MuseumGraph graph, long seed) {
    this.graph = graph;
    random = new SplittableRandom(seed);
    traits =
        new MuseumTraits(
            4, Collections.nCopies(graph.kinds().size(), 1.0), 0.5, 0.1, List.of(), false);
    while (ahead.size() < STEPS_AHEAD) {
      drawStep();
    }
  }

  /** The moves that have been shown, in order. */
  public List<Move> made() {
    return made;
  }

  /** The most seconds for which the clock has had to wait for a figure. */
  public double longestHold() {
    return longestHold;
  }

  @Override
  public void tick(MovePerformer performer) {
    Step next = ahead.get(0);
    waited = Math.min(next.seconds(), waited + Playback.TICK);
    if (waited < next.seconds()) {
      return;
    }
    if (!performer.isReadyFor(next.move())) {
      held += Playback.TICK;
      longestHold = Math.max(longestHold, held);
      return;
    }
    ahead.remove(0);
    drawStep();
    waited = 0;
    held = 0;
    shown = graph.after(next.move());
    made.add(next.move());
    if (next.move().to() == Outside.STREET) {
      served.add(next.move().kind());
    }
    performer.perform(next.move(), true);
  }

  @Override
  public void forecast(double horizon, UpcomingMoves upcoming) {
    upcoming.clear();
    double due = -waited;
    for (Step step : ahead) {
      due += step.seconds();
      if (due <= horizon) {
        upcoming.add(step.move(), due);
      }
    }
  }

  @Override
  public MuseumGraph graph() {
    return graph;
  }

  @Override
  public MuseumTraits traits() {
    return traits;
  }

  @Override
  public Occupancy occupancy() {
    return shown;
  }

  @Override
  public boolean isVisitActed() {
    return shown != null;
  }

  @Override
  public Pace pace() {
    return Pace.EVERY_EVENT;
  }

  @Override
  public boolean isStill() {
    return false;
  }

  @Override
  public TicketHolders holders() {
    return this;
  }

  @Override
  public TicketHolders holdersOnShow() {
    return this;
  }

  @Override
  public long coinsSpent() {
    return made.stream().filter(move -> move.action() == Move.Action.PAY).count();
  }

  @Override
  public long total() {
    return served.size();
  }

  @Override
  public long wrong() {
    return served.stream().filter(kind -> !kind.wanted()).count();
  }

  @Override
  public long counted() {
    return total();
  }

  @Override
  public long countedWrong() {
    return wrong();
  }

  @Override
  public VisitorKind recent(int back) {
    return served.get(served.size() - 1 - back);
  }

  private void drawStep() {
    List<Move> open =
        graph.moves().stream().filter(move -> Objects.equals(graph.before(move), drawn)).toList();
    Move move = open.get(random.nextInt(open.size()));
    drawn = graph.after(move);
    ahead.add(new Step(move, 0.5 + 0.5 * random.nextExponential()));
  }

  @Override
  public boolean looksBored(VisitorKind kind) {
    return traits().boredKinds().contains(kind);
  }
}
