package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;

/**
 * Follows a pointer along a slider. In a panel that scrolls it first waits to see which way the
 * pointer goes, so that scrolling changes no value.
 */
public abstract class SidewaysDragListener extends InputListener {
  private float pressedAt;
  private boolean following;

  /** The pointer has chosen a place, from the actor's left edge. */
  protected abstract void moveTo(float x);

  @Override
  public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
    pressedAt = x;
    following = !Scroller.canScroll(event.getListenerActor());
    touchDragged(event, x, y, pointer);
    return true;
  }

  @Override
  public void touchDragged(InputEvent event, float x, float y, int pointer) {
    following |= Math.abs(x - pressedAt) > Scroller.SLIP;
    if (following) {
      moveTo(x);
    }
  }

  @Override
  public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
    if (!following && !event.isTouchFocusCancel()) {
      moveTo(x);
    }
  }
}
