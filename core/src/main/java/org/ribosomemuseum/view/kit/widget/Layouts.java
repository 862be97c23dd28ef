package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;

/** Small arrangements that many panels share. */
public final class Layouts {
  private Layouts() {}

  /** One thing at the left, which gives way if need be, and one at the right. */
  public static Table ends(Actor left, Actor right) {
    Table row = new Table();
    row.add(left).growX().left();
    row.add(right).right().padLeft(8);
    return row;
  }

  /** A table whose every cell is a full-width row, from the top down. */
  public static <T extends Table> T column(T table) {
    table.top().defaults().growX();
    return table;
  }
}
