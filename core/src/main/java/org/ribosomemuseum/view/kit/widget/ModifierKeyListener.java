package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows Shift and Ctrl through the events themselves. Asking the keyboard instead would miss a
 * chord that is over within one frame.
 */
public abstract class ModifierKeyListener extends InputListener {
  private static final float FIRST_REPEAT = 0.45f;
  private static final float REPEAT = 0.04f;
  private static final List<Integer> MODIFIERS =
      List.of(
          Input.Keys.SHIFT_LEFT,
          Input.Keys.SHIFT_RIGHT,
          Input.Keys.CONTROL_LEFT,
          Input.Keys.CONTROL_RIGHT,
          Input.Keys.ALT_RIGHT,
          Input.Keys.SYM);

  private final Set<Integer> held = new HashSet<>();
  private int latest = Input.Keys.UNKNOWN;
  private float untilRepeat;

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

  /** The same, but takes up the modifiers that are down now. */
  public final void catchUp() {
    release();
    MODIFIERS.stream().filter(Gdx.input::isKeyPressed).forEach(held::add);
  }

  /**
   * The held key that is due to act again, or else {@code UNKNOWN}. Call it once a frame: the
   * window repeats characters, but not the arrows.
   */
  protected final int repeatedKey(float seconds) {
    untilRepeat -= seconds;
    if (untilRepeat > 0 || !isHeld(latest) || !Gdx.input.isKeyPressed(latest)) {
      return Input.Keys.UNKNOWN;
    }
    untilRepeat = REPEAT;
    return latest;
  }

  @Override
  public final boolean keyDown(InputEvent event, int key) {
    held.add(key);
    latest = key;
    untilRepeat = FIRST_REPEAT;
    pressed(event, key);
    return false;
  }

  @Override
  public final boolean keyUp(InputEvent event, int key) {
    held.remove(key);
    return false;
  }
}
