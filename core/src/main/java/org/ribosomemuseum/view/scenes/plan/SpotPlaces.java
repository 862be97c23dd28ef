package org.ribosomemuseum.view.scenes.plan;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import org.ribosomemuseum.game.building.editing.Spot;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.PlanMuseum;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.simulation.plan.PlotWall;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;
import org.ribosomemuseum.view.scenes.museum.SiteFloorPlan;

/** Where each spot of a site is in its picture. */
public record SpotPlaces(MuseumLayout layout) {
  /** From a plot's outline to the middles of its walls. */
  public static final float PLOT_INSET = 16;

  /** Wide enough for a finger, and for the attendant who stands beside a door. */
  private static final float WALL_REACH = 24;

  /** The spot that holds a link's part. The hallway's arch belongs to the first plot. */
  public static Spot spotOf(Link link) {
    Plot plot = PlanMuseum.plotOf(link.room());
    if (link.from() == Outside.HALLWAY) {
      return new Spot.OnPlot(plot);
    }
    if (link.sort() == Link.Sort.DESK) {
      return new Spot.AtDesk(plot);
    }
    return new Spot.InWall(
        new PlotWall(plot, link.to() instanceof Room room ? PlanMuseum.plotOf(room) : null));
  }

  /** Between the middles of its walls. */
  public Rectangle plot(Plot plot) {
    float bottom = layout.rowBottom(plot.row());
    return new Rectangle(
        layout.wallX(plot.column()),
        bottom,
        layout.roomWidth(),
        layout.rowTop(plot.row()) - bottom);
  }

  /** What is outlined when a spot is lit or selected. It keeps clear of the tags. */
  public Rectangle outline(Spot spot) {
    if (spot instanceof Spot.InWall in) {
      boolean side = isSideWall(in.wall());
      return new Rectangle(0, 0, side ? 34 : 100, side ? 64 : 32).setCenter(opening(in.wall()));
    }
    if (spot instanceof Spot.OnPlot on) {
      Rectangle box = plot(on.plot());
      return box.set(
          box.x + PLOT_INSET,
          box.y + PLOT_INSET,
          box.width - 2 * PLOT_INSET,
          box.height - 2 * PLOT_INSET);
    }
    return area(spot);
  }

  /** Where the tag on a wall's door is. */
  public Rectangle dialTag(PlotWall wall) {
    Vector2 opening = opening(wall);
    return new Rectangle(0, 0, 96, 28)
        .setCenter(opening.x, opening.y + (isSideWall(wall) ? SiteTags.ABOVE_SIDE_DOORWAY : 0));
  }

  /** What a tap must hit. */
  public Rectangle area(Spot spot) {
    if (spot instanceof Spot.OnPlot on) {
      Rectangle box = plot(on.plot());
      // The first plot's top wall holds nothing, and a tap there must be told so.
      float above = on.plot().equals(Plot.FIRST) ? WALL_REACH : 0;
      return box.set(box.x + 4, box.y + 4, box.width - 8, box.height - 8 + above);
    }
    if (spot instanceof Spot.AtDesk at) {
      Vector2 desk =
          SiteFloorPlan.deskIn(layout, at.plot().column(), at.plot().row(), new Vector2());
      return new Rectangle(desk.x - 38, desk.y - 18, 76, 62);
    }
    PlotWall wall = ((Spot.InWall) spot).wall();
    Rectangle box = plot(wall.first());
    Vector2 opening = opening(wall);
    if (isSideWall(wall)) {
      return new Rectangle(opening.x - WALL_REACH, box.y + 8, 2 * WALL_REACH, box.height - 34);
    }
    float left = Math.max(box.x + WALL_REACH, opening.x - 240);
    return new Rectangle(
        left, opening.y - WALL_REACH, box.x + box.width - 10 - left, 2 * WALL_REACH);
  }

  /**
   * The square that is a spot's own whatever else is built, for a thumb. A plot has room for four:
   * its side wall's and its own above, and its desk's and its lower wall's below.
   */
  public Rectangle core(Spot spot, float wanted) {
    Plot home =
        spot instanceof Spot.InWall in
            ? in.wall().first()
            : spot instanceof Spot.OnPlot on ? on.plot() : ((Spot.AtDesk) spot).plot();
    Rectangle box = plot(home);
    float side = Math.min(wanted, Math.min(box.width, box.height) / 2);
    float upper = box.y + box.height - side;
    Rectangle core = new Rectangle(0, 0, side, side);
    if (spot instanceof Spot.InWall in) {
      Vector2 opening = opening(in.wall());
      return core.setCenter(opening.x, isSideWall(in.wall()) ? upper : opening.y);
    }
    return spot instanceof Spot.OnPlot
        ? core.setCenter(box.x + box.width / 2, upper)
        : core.setCenter(area(spot).getCenter(new Vector2()).x, upper - side);
  }

  /** The middle of the doorway that a wall has, or would have. */
  private Vector2 opening(PlotWall wall) {
    Plot first = wall.first();
    if (isSideWall(wall)) {
      return new Vector2(layout.wallX(first.column() + 1), layout.doorY(first.row()));
    }
    boolean top = wall.isOuter() && first.row() == 0;
    return new Vector2(
        layout.endDoorX(first.column()), top ? layout.rowTop(0) : layout.rowBottom(first.row()));
  }

  private static boolean isSideWall(PlotWall wall) {
    return wall.second() != null && wall.second().row() == wall.first().row();
  }
}
