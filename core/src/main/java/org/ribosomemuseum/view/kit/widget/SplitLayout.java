package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import com.badlogic.gdx.scenes.scene2d.ui.WidgetGroup;
import java.util.List;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;

/**
 * A main part with a panel at its right. With large text they are stacked, and scroll. On a phone
 * each scrolls by itself.
 */
public final class SplitLayout {
  private static final float GAP = 16;
  private static final float COMPACT_PANEL = 340;
  private static final float MAIN_HEIGHT = 390;

  private SplitLayout() {}

  /** When stacked, the panel comes first if it is what the player most wants to see. */
  public static Scroller of(
      Painter painter, WidgetGroup main, WidgetGroup panel, float panelWidth, boolean panelFirst) {
    Table both = new Table();
    if (Accessibility.isCompact()) {
      both.add(new Scroller(painter, main)).grow().padRight(8);
      both.add(new Scroller(painter, panel)).width(COMPACT_PANEL).growY();
    } else if (Accessibility.isEnlarged()) {
      both.defaults().grow().minWidth(0).prefWidth(0);
      for (WidgetGroup part : panelFirst ? List.of(panel, main) : List.of(main, panel)) {
        Cell<WidgetGroup> cell = both.add(part).padTop(both.getRows() > 0 ? GAP : 0);
        if (part.equals(main)) {
          cell.minHeight(
              new Value() {
                @Override
                public float get(Actor context) {
                  return Math.max(MAIN_HEIGHT, main.getMinHeight());
                }
              });
        }
        both.row();
      }
    } else {
      both.add(main).grow().minWidth(0).prefWidth(0).padRight(GAP);
      both.add(panel).width(panelWidth).growY();
    }
    return new Scroller(painter, both);
  }

  /** A card of its own width in the middle, which scrolls if it is too tall. */
  public static Scroller centred(Painter painter, Actor card, float width) {
    Table middle = new Table();
    middle.add(card).growX().minWidth(0).maxWidth(width).expandY();
    return new Scroller(painter, middle);
  }
}
