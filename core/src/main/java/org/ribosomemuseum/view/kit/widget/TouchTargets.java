package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;

/** Makes every control large enough for a thumb, whatever size its table gave it. */
public final class TouchTargets {
  public static final float LEAST = 44;

  private TouchTargets() {}

  /** Enlarges the cells that hold controls. Returns whether there are any controls in the actor. */
  public static boolean enlarge(Actor actor) {
    boolean holds = isControl(actor);
    if (actor instanceof Group group) {
      for (int index = 0; index < group.getChildren().size; index++) {
        Actor child = group.getChild(index);
        if (enlarge(child)) {
          holds = true;
          Cell<Actor> cell = group instanceof Table table ? table.getCell(child) : null;
          if (cell != null && makeRoom(cell, child)) {
            cell.getTable().invalidateHierarchy();
          }
        }
      }
    }
    return holds;
  }

  private static boolean isControl(Actor actor) {
    return actor instanceof TextInput
        || (actor instanceof Focusable && !(actor instanceof Scroller));
  }

  /** Returns whether the cell had to change. */
  private static boolean makeRoom(Cell<Actor> cell, Actor child) {
    boolean changed = false;
    if (isControl(child) && cell.getMinWidth() < LEAST) {
      cell.minWidth(atLeast(cell.getMinWidthValue(), LEAST));
      cell.maxWidth(cell.getMaxWidth() > 0 ? Math.max(LEAST, cell.getMaxWidth()) : 0);
      changed = true;
    }
    // A row of controls may have been given a height of its own.
    boolean fixed = cell.getMaxHeight() > 0;
    if ((isControl(child) || fixed) && cell.getMinHeight() < LEAST) {
      cell.minHeight(atLeast(cell.getMinHeightValue(), LEAST));
      cell.maxHeight(fixed ? Math.max(LEAST, cell.getMaxHeight()) : 0);
      changed = true;
    }
    return changed;
  }

  private static Value atLeast(Value asked, float least) {
    return new Value() {
      @Override
      public float get(Actor context) {
        return Math.max(least, asked.get(context));
      }
    };
  }
}
