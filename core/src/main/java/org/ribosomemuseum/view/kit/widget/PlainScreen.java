package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.Input;

/** A screen with no scene, in the museum's colours. Escape goes back. */
public abstract class PlainScreen extends Screen {
  private final Runnable back;

  protected PlainScreen(Runnable back) {
    this.back = back;
  }

  @Override
  public final float night() {
    return 0;
  }

  @Override
  public final boolean isStill() {
    return true;
  }

  @Override
  public void onKey(int key) {
    if (key == Input.Keys.ESCAPE) {
      back.run();
    }
  }

  @Override
  public final void dispose() {}
}
