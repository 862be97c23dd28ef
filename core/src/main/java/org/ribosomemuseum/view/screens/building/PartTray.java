package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ribosomemuseum.game.building.editing.Part;
import org.ribosomemuseum.game.building.editing.PlanEditor;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;

/** The parts, with Remove, Undo and Redo, and the line of advice. */
final class PartTray extends Table {
  private static final float WIDEST_TILE = 108;
  private static final float TOOLS_WIDTH = 276;

  private final List<PartTile> tiles = new ArrayList<>();

  PartTray(Painter painter, PlanEditor editor, SiteActor site, PartDrag drag, Actor advice) {
    boolean enlarged = Accessibility.isEnlarged();
    Card card = new Card(painter, ThemeColour.CARD);
    float rim = Accessibility.pick(6, 4, 2);
    card.pad(rim, Accessibility.isCompact() ? 0 : 4, rim, Accessibility.pick(10, 2, 0));
    Table parts = new Table().left();
    for (Part part : Part.offeredBy(editor.rules())) {
      PartTile tile = new PartTile(painter, editor, site, drag, part);
      tiles.add(tile);
      parts
          .add(tile)
          .growY()
          .minWidth(0)
          .prefWidth(enlarged ? 64 : WIDEST_TILE)
          .pad(0, PartTile.gap() / 2, 0, PartTile.gap() / 2);
    }
    card.add(parts).growY().minWidth(0);
    Table buttons = new Table().right();
    buttons
        .defaults()
        .height(enlarged ? 44 : 32)
        .width(enlarged ? 42 : 88)
        .padLeft(enlarged ? 0 : 4);
    buttons.add(
        tool(
            painter,
            "remove",
            editor::toggleRemoving,
            () ->
                editor.isRemoving()
                    ? Button.Style.PRIMARY
                    : look(!editor.plan().rooms().isEmpty())));
    buttons.add(tool(painter, "undo", editor::undo, () -> look(editor.history().canUndo())));
    buttons.add(tool(painter, "redo", editor::redo, () -> look(editor.history().canRedo())));
    if (enlarged) {
      card.add(buttons).expandX().right();
    } else {
      Table tools = Layouts.column(new Table());
      tools.add(buttons).row();
      tools.add(advice).growY().minHeight(0).pad(3, 6, -3, 0);
      card.add(tools).grow().minWidth(TOOLS_WIDTH).prefWidth(TOOLS_WIDTH).padLeft(6);
    }
    add(card).grow().minWidth(0).prefWidth(0).height(Accessibility.pick(84, 56, 50));
  }

  /** In their order, which is that of the number keys. */
  List<PartTile> tiles() {
    return tiles;
  }

  private static Button.Style look(boolean usable) {
    return usable ? Button.Style.SECONDARY : Button.Style.DIMMED;
  }

  private static Button tool(
      Painter painter, String name, Runnable action, Supplier<Button.Style> style) {
    String icon = "icon/" + name;
    Button button =
        Accessibility.isEnlarged()
            ? Button.icon(painter, "build." + name, () -> icon, action)
            : Button.of(painter, "build." + name, TextStyle.bold(14), action).padding(6);
    return button.style(style);
  }
}
