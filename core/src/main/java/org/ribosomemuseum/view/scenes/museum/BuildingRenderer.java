package org.ribosomemuseum.view.scenes.museum;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.CrowdArea;

/** Draws the parts of the museum that never move. */
public final class BuildingRenderer implements MuseumScenery {
  private static final Color DARK_TILE = Color.valueOf("d0c9b8");
  private static final Color CORRIDOR_SEAM = Color.valueOf("aeb6c3");
  private static final Color CARPET = Color.valueOf("e8dfc8");
  private static final Color TICKET_WALL = Color.valueOf("3d6b4f");
  private static final Color MAT = Color.valueOf("8c3040");
  private static final Color LETTERING = Color.valueOf("4a3a26");
  private static final List<Color> WALLPAPER =
      List.of(
          MuseumColours.RED_PAPER,
          MuseumColours.BLUE_PAPER,
          Color.valueOf("55407a"),
          Color.valueOf("6b4a22"),
          Color.valueOf("2c5a55"));
  private static final List<String> PAINTINGS =
      IntStream.range(0, 5).mapToObj(number -> "museum/painting-" + number).toList();
  private static final float HALF = MuseumFloorPlan.WALL / 2;
  private static final float SHADOW = 7;
  private static final TextStyle SIGN = TextStyle.heavy(13);

  private final MuseumFloorPlan plan;
  private final MuseumLayout layout;
  private final List<Room> rooms;

  public BuildingRenderer(MuseumFloorPlan plan) {
    this.plan = plan;
    layout = plan.layout;
    rooms = plan.graph().rooms();
  }

  @Override
  public void draw(Painter painter) {
    drawRooms(painter, true);
    for (int i = 0; i < rooms.size(); i++) {
      drawPaintings(painter, rooms.get(i));
      drawFurniture(painter, rooms.get(i));
    }
  }

  /** Everything but the galleries' paintings and furniture, with room for a board over the desk. */
  public void drawUnfurnished(Painter painter) {
    drawRooms(painter, false);
  }

  private void drawRooms(Painter painter, boolean furnished) {
    drawShell(painter);
    for (int i = 0; i < layout.corridors().size(); i++) {
      drawCorridor(painter, layout.corridors().get(i));
    }
    for (int i = 0; i < rooms.size(); i++) {
      drawGallery(painter, rooms.get(i), furnished);
    }
    if (layout.hasTicketRoom()) {
      drawTicketRoom(painter, furnished);
    }
    for (int i = 0; i < layout.doorways().size(); i++) {
      drawThreshold(painter, layout.doorways().get(i));
    }
  }

  /** The outer walls, filled in, and the hallway. */
  public void drawShell(Painter painter) {
    Rectangle outer = layout.building();
    painter
        .colour(MuseumColours.WALLS)
        .rounded(
            outer.x - HALF, outer.y - HALF, outer.width + 2 * HALF, outer.height + 2 * HALF, 14);
    drawHallway(painter);
  }

  private void drawHallway(Painter painter) {
    float left = layout.left() + HALF;
    float bottom = layout.bottom() + HALF;
    float width = layout.wallX(0) - HALF - left;
    float height = layout.top() - HALF - bottom;
    int columns = Math.round(width / 50);
    int rows = Math.round(height / 50);
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        painter
            .colour((column + row) % 2 == 0 ? MuseumColours.TILE : DARK_TILE)
            .rect(
                left + column * width / columns,
                bottom + row * height / rows,
                width / columns,
                height / rows);
      }
    }
    float door = MuseumFloorPlan.STREET_DOOR_HALF;
    painter
        .colour(MuseumColours.TILE)
        .rect(plan.hallMiddle() - door, bottom - 2 * HALF, 2 * door, 2 * HALF);
    painter.colour(MAT).rounded(plan.hallMiddle() - door + 6, bottom - 8, 2 * door - 12, 26, 4);
    boolean roomy = width > 150;
    if (roomy) {
      painter.ink(ThemeColour.WHITE).still("museum/plant", left + 24, layout.top() - 40, 0.9f);
      painter.still("museum/plant", left + width - 24, layout.top() - 40, 0.9f);
    }
    sign(
        painter,
        Texts.get("museum.hallway"),
        plan.hallMiddle(),
        layout.top() - 26,
        roomy ? width - 90 : width);
  }

  private void drawCorridor(Painter painter, CrowdArea corridor) {
    float left = layout.wallX(0) + HALF;
    float bottom = layout.areaBottom(corridor) + HALF;
    float right = layout.right();
    float width = right - HALF - left;
    float height = layout.areaTop(corridor) - HALF - bottom;
    float exitHalf = plan.exitHalf(corridor);
    painter.colour(MuseumColours.CORRIDOR).rect(left, bottom, width, height);
    painter.rect(right - HALF, plan.exitY(corridor) - exitHalf, 2 * HALF, 2 * exitHalf);
    painter.colour(CORRIDOR_SEAM);
    for (float x = left + 70; x < left + width; x += 70) {
      painter.rect(x, bottom, 1.5f, height);
    }
    painter.rect(left, bottom + height / 2, width, 1.5f);
    painter.colour(MuseumColours.WALLS, 0.12f).rect(left, bottom + height - 8, width, 8);
    sign(painter, Texts.get("museum.corridor"), left + width / 2, bottom + 14, width);
    String exit = Texts.get("museum.exit");
    float tag = painter.metrics().width(exit, SIGN) + 18;
    painter.ink(ThemeColour.ACCENT).rounded(right - 14 - tag, bottom + height - 32, tag, 22, 4);
    painter
        .ink(ThemeColour.WHITE)
        .text(exit, SIGN, right - 14 - tag / 2, bottom + height - 21, Align.center);
  }

  private void drawGallery(Painter painter, Room room, boolean furnished) {
    float width = layout.roomWidth() - 2 * HALF;
    float bottom = layout.rowBottom(room.row()) + HALF;
    drawFloor(painter, room);
    painter
        .colour(MuseumColours.LAMPLIGHT, 0.55f)
        .glow(
            layout.middleX(room),
            layout.doorY(room.row()) + 14,
            width / 2,
            Math.min(110, (layout.floorTop(room.row()) - bottom) / 2.4f));
    drawBackWall(painter, room, WALLPAPER.get(room.index() % WALLPAPER.size()));
    // An inner room's streams leave by the back, over where a narrow one would have its name.
    if (furnished || room.column() == 0) {
      sign(painter, nameOf(room), benchX(room), bottom + 15, width - 8);
    } else if (width >= 200) {
      sign(painter, nameOf(room), benchX(room) - 8, bottom + 15, width - 96);
    }
  }

  /** The inner rooms keep their right-hand side clear for the back door. */
  private float benchX(Room room) {
    return layout.middleX(room)
        - (room.column() == 0 || layout.roomWidth() - 2 * HALF < 200 ? 0 : 36);
  }

  /** Returns the wall's height. */
  public float drawBackWall(Painter painter, Room room, Color paper) {
    return drawBackWall(
        painter,
        paper,
        room.row(),
        layout.wallX(room.column()) + HALF,
        layout.roomWidth() - 2 * HALF);
  }

  public void drawFloor(Painter painter, Room room) {
    float left = layout.wallX(room.column()) + HALF;
    float width = layout.roomWidth() - 2 * HALF;
    float bottom = layout.rowBottom(room.row()) + HALF;
    float top = layout.floorTop(room.row());
    painter.colour(MuseumColours.WOOD).rect(left, bottom, width, top - bottom);
    painter.colour(MuseumColours.SEAM);
    int plank = 0;
    for (float y = top - 22; y > bottom; y -= 22) {
      painter.rect(left, y, width, 1);
      for (float x = left + 18 + plank++ * 47 % 90; x < left + width; x += 130) {
        painter.rect(x, y, 1, 22);
      }
    }
  }

  private void drawPaintings(Painter painter, Room room) {
    float left = layout.wallX(room.column()) + HALF;
    float wallHeight = layout.rowTop(room.row()) - HALF - layout.floorTop(room.row());
    float width = layout.backWallWidth(room) - 2 * HALF;
    float middle = layout.floorTop(room.row()) + wallHeight / 2;
    int paintings = Math.max(1, Math.min(3, (int) (width / 160)));
    float margin = layout.graph().rows() > 1 ? 10 : 22;
    float scale =
        Math.min((width / paintings - 16) / 116, Math.min(1.35f, (wallHeight - margin) / 80));
    for (int i = 0; i < paintings; i++) {
      float x = left + width * (i + 0.5f) / paintings;
      painter
          .colour(MuseumColours.LAMPLIGHT, 0.2f)
          .glow(x, middle, width / paintings / 2, wallHeight / 2);
      String painting = PAINTINGS.get((room.index() * paintings + i) % PAINTINGS.size());
      painter.ink(ThemeColour.WHITE).still(painting, x, middle + 2, scale);
    }
  }

  private void drawFurniture(Painter painter, Room room) {
    float left = layout.wallX(room.column()) + HALF;
    float width = layout.roomWidth() - 2 * HALF;
    float bottom = layout.rowBottom(room.row()) + HALF;
    if (layout.graph().rows() == 1 && (width >= 200 || room.column() == 0)) {
      painter
          .ink(ThemeColour.WHITE)
          .still("museum/bench", benchX(room), bottom + 42, width < 200 ? 0.8f : 1);
      if (rooms.size() == 1) {
        painter.still("museum/plant", left + 30, bottom + 40, 1);
        painter.still("museum/plant", left + width - 30, bottom + 40, 1);
      }
    }
  }

  private void drawTicketRoom(Painter painter, boolean furnished) {
    float left = layout.lastWall() + HALF;
    float width = layout.right() - HALF - left;
    float bottom = layout.gridBottom() + HALF;
    float top = layout.floorTop(0);
    float exitHalf = MuseumFloorPlan.EXIT_HALF;
    painter.colour(CARPET).rect(left, bottom, width, top - bottom);
    painter.rect(layout.right() - HALF, plan.ticketExitY() - exitHalf, 2 * HALF, 2 * exitHalf);
    painter
        .colour(TICKET_WALL, 0.14f)
        .rounded(left + 12, bottom + 14, width - 24, top - 100 - bottom, 10);
    float wallHeight = drawBackWall(painter, TICKET_WALL, 0, left, width);
    String sign = Texts.get("museum.tickets");
    painter
        .ink(ThemeColour.WHITE)
        .text(
            sign,
            painter.metrics().fit(sign, TextStyle.HEADING, width - 20),
            plan.ticketMiddle(),
            top + wallHeight - (furnished ? 0.4f : 0.17f) * wallHeight,
            Align.center);
  }

  /** The floor in a doorway, which goes on through any back wall that is under it. */
  public void drawThreshold(Painter painter, Doorway doorway) {
    float half = doorway.half();
    painter.colour(doorway.link().touches(Outside.CORRIDOR) ? CARPET : MuseumColours.WOOD);
    if (doorway.inSideWall()) {
      painter.rect(doorway.x() - HALF, doorway.y() - half, 2 * HALF, 2 * half);
      return;
    }
    painter.rect(doorway.x() - half, doorway.y() - HALF, 2 * half, 2 * HALF);
    Room under = layout.roomUnder(doorway);
    if (under != null) {
      float floor = layout.floorTop(under.row()) - SHADOW;
      painter
          .colour(MuseumColours.WOOD)
          .rect(doorway.x() - half, floor, 2 * half, doorway.y() - HALF - floor);
    }
  }

  /** Returns the wall's height. */
  private float drawBackWall(Painter painter, Color paper, int row, float left, float width) {
    float floor = layout.floorTop(row);
    float height = layout.rowTop(row) - HALF - floor;
    painter.colour(paper).rect(left, floor, width, height);
    painter.colour(Color.BLACK, 0.25f).rect(left, floor, width, 5);
    painter.colour(Color.BLACK, 0.08f).rect(left, floor - SHADOW, width, SHADOW);
    return height;
  }

  private String nameOf(Room room) {
    return rooms.size() > 2
        ? Texts.get("museum.room", room.index() + 1)
        : Texts.get(room.index() == 0 ? "museum.gallery" : "museum.inner-gallery");
  }

  private static void sign(Painter painter, String words, float x, float y, float width) {
    painter
        .colour(LETTERING)
        .text(
            words,
            painter
                .metrics()
                .fit(words, SIGN.scaled(Math.min(1.25f, Accessibility.signZoom())), width),
            x,
            y,
            Align.center);
  }
}
