package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.Actor;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.common.CaptionedScene;

/** A museum with sliders, at one setting. */
final class TunedScene implements AnswerScene {
  private final TranslationScene scene;
  private final Actor actor;

  TunedScene(Painter painter, Try shown, ViewMode view, long seed) {
    Playback playback = new Playback(shown.exact().model(), seed, shown.level().pace());
    playback.skipToNearResidue();
    scene = new TranslationScene(playback, view, seed);
    actor = CaptionedScene.of(painter, scene);
  }

  @Override
  public Actor actor() {
    return actor;
  }

  @Override
  public float night() {
    return scene.night();
  }

  @Override
  public void setPaused(boolean paused) {
    if (paused != scene.playback().isPaused()) {
      scene.playback().setPaused(paused);
    }
  }

  @Override
  public void melt() {
    scene.skipTo(REVEALED_CHAIN);
    scene.setView(ViewMode.RIBOSOME);
  }

  @Override
  public void dispose() {
    scene.dispose();
  }
}
