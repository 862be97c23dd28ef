package org.ribosomemuseum.web.gdx;

import com.badlogic.gdx.backends.headless.mock.input.MockInput;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.IntSet;
import com.github.xpenatan.gdx.teavm.backends.web.utils.KeyCodes;

/**
 * Passes the page's events to a stage at once, as a browser lets only the handler of a tap or a key
 * copy, ask for a file or bring up the keyboard.
 */
public final class BrowserInput extends MockInput {
  /** Where a finger is once it has lifted, so that nothing stays lit as if under a mouse. */
  private static final int NOWHERE = -10_000;

  private final IntSet keys = new IntSet();
  private final IntSet pointers = new IntSet();
  private int x = NOWHERE;
  private int y = NOWHERE;

  public void pointer(Stage stage, String phase, int pointer, int atX, int atY, boolean isFinger) {
    if (pointer == 0) {
      x = atX;
      y = atY;
    }
    if (phase.equals("down")) {
      pointers.add(pointer);
      stage.touchDown(atX, atY, pointer, Buttons.LEFT);
    } else if (phase.equals("move")) {
      if (pointers.contains(pointer)) {
        stage.touchDragged(atX, atY, pointer);
      } else {
        stage.mouseMoved(atX, atY);
      }
    } else if (pointers.remove(pointer)) {
      if (phase.equals("up")) {
        stage.touchUp(atX, atY, pointer, Buttons.LEFT);
      } else {
        stage.touchCancelled(atX, atY, pointer, Buttons.LEFT);
      }
      if (isFinger && pointer == 0) {
        x = NOWHERE;
        y = NOWHERE;
        stage.mouseMoved(x, y);
      }
    }
  }

  /**
   * Takes the browser's code for a key. A key that is held goes down only once, as on a desktop.
   */
  public void key(Stage stage, int code, boolean down) {
    int key =
        switch (code) {
          case KeyCodes.KEY_WIN_KEY_LEFT_META,
              KeyCodes.KEY_CONTEXT_MENU,
              KeyCodes.KEY_MAC_FF_META ->
              Keys.SYM;
          default -> KeyCodes.keyForCode(code);
        };
    if (down && keys.add(key)) {
      stage.keyDown(key);
    } else if (!down && keys.remove(key)) {
      stage.keyUp(key);
    }
  }

  /** Presses the keys for pasting, as the browser's menu and a tablet's keyboard press none. */
  public void pressPaste(Stage stage) {
    stage.keyDown(Keys.SYM);
    stage.keyDown(Keys.V);
    stage.keyUp(Keys.V);
    if (!keys.contains(Keys.SYM)) {
      stage.keyUp(Keys.SYM);
    }
  }

  public void releaseKeys(Stage stage) {
    while (keys.notEmpty()) {
      int key = keys.first();
      keys.remove(key);
      stage.keyUp(key);
    }
  }

  /** Any page may be on a tablet. */
  @Override
  public boolean isPeripheralAvailable(Peripheral peripheral) {
    return peripheral == Peripheral.MultitouchScreen;
  }

  @Override
  public int getX() {
    return x;
  }

  @Override
  public int getY() {
    return y;
  }

  @Override
  public boolean isTouched() {
    return pointers.notEmpty();
  }

  @Override
  public boolean isKeyPressed(int key) {
    return keys.contains(key);
  }
}
