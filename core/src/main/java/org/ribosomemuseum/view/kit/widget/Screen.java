package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.Layout;
import com.badlogic.gdx.utils.Disposable;
import org.ribosomemuseum.view.kit.paint.Accessibility;

/** One page of the game, which fills the window. */
public abstract class Screen extends Table implements Disposable {
  /** How far the colours have gone from the museum's, at 0, to the cell's, at 1. */
  public abstract float night();

  /** A key was pressed that no widget wanted. */
  public abstract void onKey(int key);

  /** Whether nothing in it needs to move until the player does something. */
  public boolean isStill() {
    return false;
  }

  /** Whether it runs with nobody in charge, as the stand does. */
  public boolean isUnattended() {
    return false;
  }

  /** Puts a header over a body, within the usual margins. */
  protected final void lay(Actor header, Actor body) {
    if (Accessibility.isCompact()) {
      pad(0, 12, 6, 8);
    } else {
      pad(0, 20, 16, 16);
    }
    add(header).growX().minWidth(0).prefWidth(0).row();
    add(body).grow().minSize(0).prefSize(0).row();
  }

  /** Measures all text again, as its widths shift a little with the pixel density. */
  public final void remeasure() {
    invalidateAll(this);
  }

  private static void invalidateAll(Actor actor) {
    if (actor instanceof Layout layout) {
      layout.invalidate();
    }
    if (actor instanceof Group group) {
      for (int i = 0; i < group.getChildren().size; i++) {
        invalidateAll(group.getChild(i));
      }
    }
  }
}
