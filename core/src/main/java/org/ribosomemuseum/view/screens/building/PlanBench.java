package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import java.util.Optional;
import org.ribosomemuseum.game.building.editing.PlanEditor;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** The editor and its panel, for a screen that has a header of its own. It saves nothing. */
public final class PlanBench extends Table implements Disposable {
  private final PlanWorkspace work;
  private final Group overlays = new Group();

  /**
   * @param screen holds what is dragged over the bench
   * @param foot stays in view, under the panel
   */
  public PlanBench(Painter painter, PlanEditor editor, Group screen, Actor foot) {
    work = new PlanWorkspace(painter, editor, ViewMode.MUSEUM, Seeds.fresh(), Optional.empty(), "");
    add(work.stage()).grow().prefSize(0).minSize(0).padRight(18);
    Table rows = Layouts.column(new Table());
    rows.pad(14, 22, 0, 22).defaults().minWidth(0);
    work.join(overlays, rows, () -> {});
    screen.addActor(overlays);
    Card panel = Layouts.column(new Card(painter, ThemeColour.CARD));
    panel.add(new Scroller(painter, rows)).grow().minHeight(0).prefHeight(0).row();
    panel.add(foot).minWidth(0).pad(6, 22, 14, 22);
    add(panel).width(340).growY().minHeight(0);
  }

  /** Returns whether the key was used. */
  public boolean onKey(int key) {
    return work.onKey(key);
  }

  @Override
  public void dispose() {
    overlays.remove();
    work.scene().dispose();
  }
}
