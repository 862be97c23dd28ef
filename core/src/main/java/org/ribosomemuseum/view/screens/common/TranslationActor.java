package org.ribosomemuseum.view.screens.common;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.function.ToDoubleFunction;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.scenes.translation.SceneFrame;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;

/** Gives a translation scene its place on a screen, and its time. */
public final class TranslationActor extends Widget {
  /** The least height in which a scene has room for all its parts. */
  public static final float LEAST_HEIGHT = 540;

  private final Painter painter;
  private final TranslationScene translation;
  private final ToDoubleFunction<Move> flux;
  private final boolean annotated;
  private boolean audible;
  private float secondsPerView = Float.POSITIVE_INFINITY;
  private float secondsInView;

  private TranslationActor(
      Painter painter,
      TranslationScene translation,
      ToDoubleFunction<Transition> flux,
      boolean annotated) {
    this.painter = painter;
    this.translation = translation;
    this.flux = move -> flux.applyAsDouble(translation.transitionOf(move));
    this.annotated = annotated;
    audible = annotated;
  }

  /** With sound, the key, and the kinetic diagram, whose arrows follow a flux. */
  public static Actor annotated(
      Painter painter, TranslationScene translation, ToDoubleFunction<Transition> flux) {
    return ScaledToFit.inShapeIfEnlarged(
        painter,
        new TranslationActor(painter, translation, flux, true),
        SceneScreen.ENLARGED_WIDTH,
        LEAST_HEIGHT);
  }

  /** With sound and the key, at its full size, for a scene that draws its own traffic. */
  public static TranslationActor withKey(Painter painter, TranslationScene translation) {
    return new TranslationActor(painter, translation, transition -> 0, true);
  }

  /** Bare and silent, with a bath that spills to the window's left edge. */
  public static TranslationActor backdrop(Painter painter, TranslationScene translation) {
    return new TranslationActor(painter, translation, transition -> 0, false);
  }

  /** Gives a backdrop its sounds. */
  public TranslationActor audible() {
    audible = true;
    return this;
  }

  /** Turns a backdrop from one view to the other, again and again. */
  public TranslationActor morphingEvery(float seconds) {
    secondsPerView = seconds;
    return this;
  }

  /** Itself, or with enlarged text a smaller picture of itself. */
  public Actor fitted() {
    return ScaledToFit.ifEnlarged(painter, this, SceneScreen.ENLARGED_WIDTH, LEAST_HEIGHT);
  }

  @Override
  public void layout() {
    translation.setFrame(
        new SceneFrame(
            getWidth(), getHeight(), annotated ? 0 : Math.max(0, getX() - 20), annotated));
  }

  @Override
  public void act(float delta) {
    long before = translation.timesActed();
    translation.advance(delta);
    if (audible && translation.timesActed() > before) {
      translation.lastActed().flatMap(Sound::of).ifPresent(sound -> fire(new SoundEvent(sound)));
    }
    secondsInView += delta;
    if (secondsInView > secondsPerView) {
      secondsInView = 0;
      translation.setView(translation.view().other());
    }
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    painter.enter(getX(), getY(), 1);
    translation.draw(painter, flux);
    painter.restore();
  }
}
