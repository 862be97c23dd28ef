package org.ribosomemuseum.view.scenes.translation;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.PlaybackRun;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.playback.ReelFeed;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** The scene of a ribosome's playback, with the ways to change its model or its place in time. */
public class TranslationScene extends GraphScene {
  private final Playback playback;
  private final PlaybackRun run;
  private @Nullable Transition lastActed;
  private Consumer<Transition> listener = transition -> {};

  public TranslationScene(Playback playback, ViewMode view, long seed) {
    this(playback, new PlaybackRun(playback), view, seed);
  }

  private TranslationScene(Playback playback, PlaybackRun run, ViewMode view, long seed) {
    this(playback, run, view, seed, RendererFactory.usual(run));
  }

  protected TranslationScene(
      Playback playback, PlaybackRun run, ViewMode view, long seed, RendererFactory renderers) {
    super(run, view, seed, renderers);
    this.playback = playback;
    this.run = run;
  }

  public Playback playback() {
    return playback;
  }

  /** The latest event that was acted out, rather than flickering past. */
  public Optional<Transition> lastActed() {
    return Optional.ofNullable(lastActed);
  }

  /** The transition of the present model that a move stands for. */
  public Transition transitionOf(Move move) {
    return run.museum().transition(move);
  }

  public void setModel(RibosomeModel model) {
    playback.setModel(model);
    followGraph();
  }

  /** From now on plays reels that were simulated elsewhere. */
  public void follow(ReelFeed reels) {
    choreographer().dissolveOccupant();
    playback.follow(reels);
    followGraph();
  }

  /** Runs on unseen until the chain has at least a length. */
  public void skipTo(long length) {
    if (playback.chain().length() < length) {
      choreographer().dissolveOccupant();
      playback.skipTo(length);
    }
  }

  /** Goes to a time in the playback's recording. */
  public void seek(double time) {
    choreographer().dissolveOccupant();
    playback.seek(time);
    restart();
  }

  /** Tells someone of each event as it is shown. */
  void setEventListener(Consumer<Transition> changed) {
    listener = changed;
  }

  @Override
  protected void moveShown(Move move, boolean acted) {
    Transition transition = transitionOf(move);
    listener.accept(transition);
    if (acted) {
      lastActed = transition;
    }
  }
}
