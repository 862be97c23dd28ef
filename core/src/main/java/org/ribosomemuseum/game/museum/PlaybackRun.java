package org.ribosomemuseum.game.museum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.Cue;
import org.ribosomemuseum.game.playback.Performers;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.ribosome.Transition;

/** A ribosome's playback, told as moves in its museum. */
public final class PlaybackRun extends VisitRun {
  private final Playback playback;
  private final List<Cue> cues = new ArrayList<>();

  private RibosomeMuseum museum;

  public PlaybackRun(Playback playback) {
    super(playback, RibosomeMuseum.graphOf(0).kinds());
    this.playback = playback;
    museum = new RibosomeMuseum(playback.model());
  }

  /** The museum of the model that is playing now. */
  public RibosomeMuseum museum() {
    if (!museum.model().equals(playback.model())) {
      museum = new RibosomeMuseum(playback.model());
    }
    return museum;
  }

  @Override
  public MuseumGraph graph() {
    return museum().graph();
  }

  @Override
  public MuseumTraits traits() {
    return museum().traits();
  }

  @Override
  public void tick(MovePerformer performer) {
    playback.tick(new TransitionsAsMoves(museum(), performer));
  }

  @Override
  public void forecast(double horizon, UpcomingMoves upcoming) {
    playback.forecast(horizon, cues);
    upcoming.clear();
    for (int i = 0; i < cues.size(); i++) {
      upcoming.add(museum().move(cues.get(i).transition()), cues.get(i).seconds());
    }
  }

  @Override
  public @Nullable Occupancy occupancy() {
    return museum().occupancy(playback.state());
  }

  @Override
  public boolean looksBored(VisitorKind kind) {
    Occupancy inside = occupancy();
    return inside != null && museum().bores(kind, inside.room());
  }

  @Override
  public long coinsSpent() {
    return playback.tally().gtp();
  }

  private record TransitionsAsMoves(RibosomeMuseum museum, MovePerformer performer)
      implements Performers {
    @Override
    public boolean isReadyFor(Transition transition) {
      return performer.isReadyFor(museum.move(transition));
    }

    @Override
    public void perform(Transition transition, boolean acted) {
      performer.perform(museum.move(transition), acted);
    }
  }
}
