package org.ribosomemuseum.view.screens.join;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;

/** The middle of a player's screen, in one part of a class. By itself it is blank. */
class StudentPanel extends Table implements Disposable {
  /** Returns whether the key was used. */
  boolean onKey(int key) {
    return false;
  }

  float night() {
    return 0;
  }

  @Override
  public void dispose() {}
}
