package org.ribosomemuseum.view.scenes.plan;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.PlanMuseum;
import org.ribosomemuseum.game.museum.PlanRun;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.simulation.plan.RateDial;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.museum.Doorway;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;
import org.ribosomemuseum.view.scenes.museum.SiteFloorPlan;
import org.ribosomemuseum.view.scenes.streams.CountTag;
import org.ribosomemuseum.view.scenes.streams.DayTimeLapse;
import org.ribosomemuseum.view.scenes.streams.DialTag;

/** Every tag on a site: each room's mix, each dial, and the counts where the streams end. */
final class SiteTags {
  static final float ABOVE_SIDE_DOORWAY = 54;

  /** The width of a room in which tags have only their usual size. */
  private static final float TIGHT_ROOM = 250;

  private final PlanRun run;
  private final SiteFloorPlan floor;
  private final MuseumLayout layout;
  private final List<RoomTag> rooms = new ArrayList<>();
  private final List<DialTag> dials = new ArrayList<>();
  private final List<CountTag> counts = new ArrayList<>();

  /** The link of each count. It is null for those who are stuck. */
  private final List<@Nullable Link> countedLinks = new ArrayList<>();

  SiteTags(PlanRun run, SiteFloorPlan floor) {
    this.run = run;
    this.floor = floor;
    layout = floor.layout();
    for (Room room : run.graph().rooms()) {
      rooms.add(new RoomTag(run, layout, room));
      addStuck(room);
    }
    for (Link link : run.graph().links()) {
      if (link.sort() != Link.Sort.ARCH) {
        dials.add(dialTag(link));
      }
      addWayOut(link);
    }
  }

  /** Tags grow with the text, as far as the rooms allow. */
  static float zoom(MuseumLayout layout) {
    // On a phone, a room that is only just tight gives up a little floor to them.
    float least = Accessibility.isCompact() && layout.roomWidth() > 0.9f * TIGHT_ROOM ? 1.15f : 1;
    return MathUtils.clamp(layout.roomWidth() / TIGHT_ROOM, least, Accessibility.signZoom());
  }

  void moveShown(Move move, float seconds) {
    dials.forEach(dial -> dial.moveShown(move, seconds));
  }

  /** These hang on the walls, so visitors pass in front of them. */
  void drawMixes(Painter painter) {
    for (int i = 0; i < rooms.size(); i++) {
      rooms.get(i).draw(painter);
    }
  }

  /** While a day is being played, the counts are its own. */
  void draw(Painter painter, float seconds, @Nullable DayTimeLapse day) {

    for (int i = 0; i < rooms.size(); i++) {
      rooms.get(i).drawName(painter);
    }
    for (int i = 0; i < counts.size(); i++) {
      Link link = countedLinks.get(i);
      counts.get(i).draw(painter, day == null || link == null ? null : day.endedAt(link));
    }
    for (int i = 0; i < dials.size(); i++) {
      dials.get(i).draw(painter, seconds);
    }
  }

  private DialTag dialTag(Link link) {
    Optional<Double> rate =
        SpotPlaces.spotOf(link).notchIn(run.museum().model().plan()).map(RateDial::rate);
    Doorway doorway = layout.doorway(link);
    Vector2 middle;
    float degrees;
    if (doorway == null) {
      middle = floor.desk(link, new Vector2()).add(0, -9);
      degrees = Float.NaN;
    } else if (doorway.inSideWall()) {
      middle = new Vector2(doorway.x(), doorway.y() + ABOVE_SIDE_DOORWAY);
      degrees = doorway.forward() > 0 ? 0 : 180;
    } else {
      middle = new Vector2(doorway.x() - (rate.isEmpty() ? doorway.half() + 14 : 0), doorway.y());
      degrees = 90 * doorway.forward();
    }
    return new DialTag(
        link,
        rate.orElse(0.0),
        rate.map(SiteWording::wait).orElse(""),
        middle,
        degrees,
        zoom(layout));
  }

  private void addStuck(Room room) {
    double[] stuck = traffic(move -> move.to().equals(room));
    if (run.solution().isTrap(PlanMuseum.plotOf(room)) && Arrays.stream(stuck).sum() > 0) {
      add(null, "stream.stuck", ThemeColour.ALERT, stuck, layout.roomWidth() - 60)
          .setCenter(layout.middleX(room), layout.doorY(room.row()) + 8);
    }
  }

  private void addWayOut(Link link) {
    double[] leaving = traffic(move -> move.link().equals(link) && move.departs());
    if (Arrays.stream(leaving).sum() == 0) {
      return;
    }
    Doorway doorway = layout.doorway(link);
    if (doorway == null) {
      addTickets(link, leaving);
    } else if (link.from() == Outside.HALLWAY) {
      Rectangle box = add(link, "stream.back", ThemeColour.MUTED, leaving, layout.wallX(0) - 30);
      box.setPosition(layout.wallX(0) - 14 - box.width, doorway.y() - 46 - box.height);
    } else {
      boolean entrance =
          Arrays.stream(traffic(move -> move.link().equals(link) && move.arrives())).sum() > 0;
      float right = doorway.x() - doorway.half() - 6;
      Rectangle box =
          add(
              link,
              entrance ? "stream.way-in" : "stream.left",
              entrance ? ThemeColour.VIOLET : ThemeColour.MUTED,
              leaving,
              right - layout.wallX(link.room().column()));
      box.setCenter(right - box.width / 2, doorway.y() + 31 * doorway.forward());
    }
  }

  /** Beside the desk, unless it would hide a doorway there. */
  private void addTickets(Link desk, double[] tickets) {
    Room room = desk.room();
    Vector2 place = floor.desk(desk, new Vector2());
    boolean doorwayBelow =
        layout.doorways().stream()
            .anyMatch(
                each ->
                    each.link().touches(room)
                        && !each.inSideWall()
                        && !room.equals(layout.roomUnder(each)));
    float right =
        doorwayBelow
            ? layout.endDoorX(room.column()) - layout.endDoorHalf()
            : layout.wallX(room.column() + 1);
    Rectangle box = add(desk, "stream.ticket", ThemeColour.EXACT, tickets, right - place.x - 36);
    // The desk's own tag grows too.
    float clear = Accessibility.isCompact() && zoom(layout) > 1.5f ? 54 : 36;
    box.setPosition(
        place.x + clear, Math.max(place.y + 18 - box.height, layout.rowBottom(room.row()) - 5));
    if (box.x + box.width > right + 18) {
      box.setPosition(layout.wallX(room.column()) + 10, place.y + 44);
    }
  }

  private Rectangle add(
      @Nullable Link link, String key, ThemeColour ink, double[] traffic, float room) {
    CountTag tag =
        new CountTag(Texts.get(key), ink, run.graph().kinds(), traffic, room, zoom(layout));
    counts.add(tag);
    countedLinks.add(link);
    return tag.box();
  }

  private double[] traffic(Predicate<Move> counted) {
    double[] byKind = new double[run.graph().kinds().size()];
    for (Move move : run.graph().moves()) {
      byKind[move.kind().index()] += counted.test(move) ? run.perArrival(move) : 0;
    }
    return byKind;
  }
}
