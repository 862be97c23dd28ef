package org.ribosomemuseum.view.app;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.viewport.Viewport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** A stage that does all its handling of input through a guard, which may catch an error. */
final class ErrorGuardedStage extends Stage {
  private final Predicate<BooleanSupplier> guard;

  ErrorGuardedStage(Viewport viewport, Batch batch, Predicate<BooleanSupplier> guard) {
    super(viewport, batch);
    this.guard = guard;
  }

  @Override
  public boolean touchDown(int x, int y, int pointer, int button) {
    return guard.test(() -> super.touchDown(x, y, pointer, button));
  }

  @Override
  public boolean touchDragged(int x, int y, int pointer) {
    return guard.test(() -> super.touchDragged(x, y, pointer));
  }

  @Override
  public boolean touchUp(int x, int y, int pointer, int button) {
    return guard.test(() -> super.touchUp(x, y, pointer, button));
  }

  @Override
  public boolean keyDown(int key) {
    return guard.test(() -> super.keyDown(key));
  }
}
