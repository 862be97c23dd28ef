package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;

/** Shows a long list a page at a time, in a grid. */
public final class Pager<T> extends Table {
  private final Painter painter;
  private final List<T> items;
  private final int columns;
  private final int perPage;
  private final Function<T, Actor> tile;

  public Pager(Painter painter, List<T> items, int columns, int rows, Function<T, Actor> tile) {
    this.painter = painter;
    this.items = items;
    this.columns = columns;
    this.tile = tile;
    // The last cell turns the page, if there is more than one.
    perPage = items.size() > columns * rows ? columns * rows - 1 : columns * rows;
    top()
        .defaults()
        .growX()
        .uniformX()
        .minWidth(0)
        .prefWidth(0)
        .fillY()
        .minHeight(
            new Value() {
              @Override
              public float get(Actor tile) {
                return Math.max(44, minHeight.get(tile));
              }
            })
        .pad(5);
    show(0);
  }

  private void show(int first) {
    clearChildren();
    int end = Math.min(items.size(), first + perPage);
    List<Actor> tiles = new ArrayList<>(items.subList(first, end).stream().map(tile).toList());
    if (items.size() > perPage) {
      tiles.add(
          Button.of(painter, "pager.more", TextStyle.LABEL, () -> show(end % items.size()))
              .style(Button.Style.LINK));
    }
    for (int i = 0; i < Math.max(columns, tiles.size()); i++) {
      add(i < tiles.size() ? tiles.get(i) : new Actor());
      if (i % columns == columns - 1) {
        row();
      }
    }
  }
}
