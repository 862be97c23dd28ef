package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import java.util.HashSet;
import java.util.Set;

/**
 * Follows Shift and Ctrl through the events themselves. Asking the keyboard instead would miss a
 * chord that is over within one frame.
 */
public abstract class ModifierKeyListener extends InputListener {
  private final Set<Integer> held = new HashSet<>();

  protected abstract void pressed(InputEvent event, int key);

  protected final boolean shift() {
    return held.contains(Input.Keys.SHIFT_LEFT) || held.contains(Input.Keys.SHIFT_RIGHT);
  }

  protected final boolean ctrl() {
    return held.contains(Input.Keys.CONTROL_LEFT) || held.contains(Input.Keys.CONTROL_RIGHT);
  }

  /** Ctrl, or a Mac's Command. Windows reports AltGr as Ctrl with Alt, and that types a sign. */
  protected final boolean command() {
    return (ctrl() && !isHeld(Input.Keys.ALT_RIGHT)) || isHeld(Input.Keys.SYM);
  }

  protected final boolean isHeld(int key) {
    return held.contains(key);
  }

  /** Forgets keys that may have been let go while it was not listening. */
  public final void release() {
    held.clear();
  }

  @Override
  public final boolean keyDown(InputEvent event, int key) {
    held.add(key);
    pressed(event, key);
    return false;
  }

  @Override
  public final boolean keyUp(InputEvent event, int key) {
    held.remove(key);
    return false;
  }
}
