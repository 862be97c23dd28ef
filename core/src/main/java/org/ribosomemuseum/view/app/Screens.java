package org.ribosomemuseum.view.app;

import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.List;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.scoring.Attempt;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.view.cast.View;
import org.ribosomemuseum.view.level.LevelScreen;
import org.ribosomemuseum.view.level.ResultScreen;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.sandbox.SandboxScreen;
import org.ribosomemuseum.view.theatre.Theatre;
import org.ribosomemuseum.view.title.TitleScreen;
import org.ribosomemuseum.view.widget.Screen;

/** Opens the game's screens, and knows which leads to which. */
public final class Screens implements Disposable {
  /** The sandbox opens with a chain already under way. */
  private static final int OPENING_CHAIN = 16;

  private final Painter painter;
  private final Stage stage;
  private final List<Screen> stack = new ArrayList<>();
  private final List<Screen> closed = new ArrayList<>();
  private long seed;

  Screens(Painter painter, Stage stage, long seed) {
    this.painter = painter;
    this.stage = stage;
    this.seed = seed;
  }

  public void openTitle() {
    replace(
        new TitleScreen(
            painter,
            seed++,
            level -> openLevel(new Attempt(level), View.MUSEUM),
            this::openSandbox));
  }

  /** Returns the level's scene. */
  public Theatre openLevel(Attempt attempt, View view) {
    Playback playback =
        new Playback(attempt.current().exact().model(), seed, attempt.level().pace());
    playback.skipToNearResidue();
    Theatre theatre = new Theatre(playback, view, seed++);
    Runnable next =
        () ->
            Campaign.after(attempt.level())
                .ifPresentOrElse(
                    level -> openLevel(new Attempt(level), theatre.view()), this::openSandbox);
    Runnable showResult = () -> push(new ResultScreen(painter, theatre, attempt, this::pop, next));
    replace(new LevelScreen(painter, theatre, attempt, this::openTitle, showResult));
    return theatre;
  }

  /** Returns the sandbox's scene. */
  public Theatre openSandbox(RibosomeModel model, View view) {
    Playback playback = new Playback(model, seed, Pace.HIGHLIGHTS);
    playback.skipTo(OPENING_CHAIN);
    Theatre theatre = new Theatre(playback, view, seed++);
    replace(new SandboxScreen(painter, theatre, this::openTitle));
    return theatre;
  }

  Screen current() {
    return stack.get(stack.size() - 1);
  }

  /** A screen may close in the middle of its own frame, so it is freed afterwards. */
  void freeClosed() {
    closed.forEach(Screen::dispose);
    closed.clear();
  }

  @Override
  public void dispose() {
    closed.addAll(stack);
    stack.clear();
    freeClosed();
  }

  private void openSandbox() {
    openSandbox(new RibosomeModel(Preset.CLASSIC.settings()), View.RIBOSOME);
  }

  private void replace(Screen screen) {
    closed.addAll(stack);
    stack.clear();
    push(screen);
  }

  private void push(Screen screen) {
    stack.add(screen);
    show();
  }

  private void pop() {
    closed.add(stack.remove(stack.size() - 1));
    show();
  }

  private void show() {
    stage.unfocusAll();
    stage.getRoot().clearChildren();
    current().setFillParent(true);
    stage.addActor(current());
    current().remeasure();
  }
}
