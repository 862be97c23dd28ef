package org.ribosomemuseum.view.scenes.museum;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.stream.Stream;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** Draws the parts of the museum that never move. */
final class BuildingRenderer {
  private static final Color WALLS = Color.valueOf("3b4052");
  private static final Color TILE = Color.valueOf("dcd6c8");
  private static final Color DARK_TILE = Color.valueOf("d0c9b8");
  private static final Color WOOD = Color.valueOf("d9a869");
  private static final Color SEAM = Color.valueOf("c8955a");
  private static final Color LAMPLIGHT = Color.valueOf("fff0c0");
  private static final Color CORRIDOR = Color.valueOf("b9c1cd");
  private static final Color CORRIDOR_SEAM = Color.valueOf("aeb6c3");
  private static final Color CARPET = Color.valueOf("e8dfc8");
  private static final Color TICKET_WALL = Color.valueOf("3d6b4f");
  private static final Color MAT = Color.valueOf("8c3040");
  private static final Color LETTERING = Color.valueOf("4a3a26");
  private static final List<Color> WALLPAPER =
      Stream.of("7b2f3c", "234a5e", "55407a", "6b4a22", "2c5a55").map(Color::valueOf).toList();
  private static final float HALF = MuseumFloorPlan.WALL / 2;
  private static final TextStyle SIGN = TextStyle.heavy(13);

  private final MuseumFloorPlan plan;

  BuildingRenderer(MuseumFloorPlan plan) {
    this.plan = plan;
  }

  void draw(Painter painter) {
    Rectangle outer = plan.building;
    painter
        .colour(WALLS)
        .rounded(
            outer.x - HALF, outer.y - HALF, outer.width + 2 * HALF, outer.height + 2 * HALF, 14);
    drawHallway(painter);
    if (plan.stages > 0) {
      drawCorridor(painter);
    }
    for (int room = 0; room <= plan.stages; room++) {
      drawGallery(painter, room);
    }
    drawTicketRoom(painter);
  }

  private void drawHallway(Painter painter) {
    float left = plan.building.x + HALF;
    float bottom = plan.building.y + HALF;
    float width = plan.wallX(0) - HALF - left;
    float height = plan.top() - HALF - bottom;
    int columns = Math.round(width / 50);
    int rows = Math.round(height / 50);
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        painter
            .colour((column + row) % 2 == 0 ? TILE : DARK_TILE)
            .rect(
                left + column * width / columns,
                bottom + row * height / rows,
                width / columns,
                height / rows);
      }
    }
    float door = MuseumFloorPlan.STREET_DOOR_HALF;
    painter.colour(TILE).rect(plan.hallMiddle() - door, bottom - 2 * HALF, 2 * door, 2 * HALF);
    painter.colour(MAT).rounded(plan.hallMiddle() - door + 6, bottom - 8, 2 * door - 12, 26, 4);
    painter.ink(ThemeColour.WHITE).still("museum/plant", left + 24, plan.top() - 40, 0.9f);
    painter.still("museum/plant", left + width - 24, plan.top() - 40, 0.9f);
    sign(painter, Texts.get("museum.hallway"), plan.hallMiddle(), plan.top() - 26, width - 90);
  }

  private void drawCorridor(Painter painter) {
    float left = plan.wallX(0) + HALF;
    float bottom = plan.building.y + HALF;
    float width = plan.right() - HALF - left;
    float height = plan.galleryBottom - HALF - bottom;
    painter.colour(CORRIDOR).rect(left, bottom, width, height);
    painter.rect(plan.right() - HALF, plan.exitY() - 40, 2 * HALF, 80);
    painter.colour(CORRIDOR_SEAM);
    for (float x = left + 70; x < left + width; x += 70) {
      painter.rect(x, bottom, 1.5f, height);
    }
    painter.rect(left, bottom + height / 2, width, 1.5f);
    painter.colour(WALLS, 0.12f).rect(left, bottom + height - 8, width, 8);
    sign(painter, Texts.get("museum.corridor"), left + width / 2, bottom + 16, width);
    String exit = Texts.get("museum.exit");
    float tag = painter.metrics().width(exit, SIGN) + 18;
    painter
        .ink(ThemeColour.ACCENT)
        .rounded(plan.right() - 14 - tag, bottom + height - 32, tag, 22, 4);
    painter
        .ink(ThemeColour.WHITE)
        .text(exit, SIGN, plan.right() - 14 - tag / 2, bottom + height - 21, Align.center);
  }

  private void drawGallery(Painter painter, int room) {
    float left = plan.wallX(room) + HALF;
    float width = plan.roomWidth() - 2 * HALF;
    float bottom = plan.galleryBottom + HALF;
    float middle = plan.roomMiddle(room);
    painter.colour(WOOD).rect(left, bottom, width, plan.galleryTop - bottom);
    doorway(painter, room);
    if (room > 0) {
      float half = MuseumFloorPlan.BACK_DOOR_HALF;
      painter
          .colour(CARPET)
          .rect(plan.backDoorX(room) - half, bottom - 2 * HALF, 2 * half, 2 * HALF);
    }
    painter.colour(SEAM);
    int plank = 0;
    for (float y = plan.galleryTop - 22; y > bottom; y -= 22) {
      painter.rect(left, y, width, 1);
      for (float x = left + 18 + plank++ * 47 % 90; x < left + width; x += 130) {
        painter.rect(x, y, 1, 22);
      }
    }
    painter
        .colour(LAMPLIGHT, 0.55f)
        .glow(middle, plan.doorY + 14, width / 2, Math.min(110, (plan.galleryTop - bottom) / 2.4f));
    float wallHeight = backWall(painter, WALLPAPER.get(room), left, width);
    int paintings = Math.max(1, Math.min(3, (int) (width / 160)));
    float scale = Math.min((width / paintings - 16) / 116, Math.min(1.35f, (wallHeight - 22) / 80));
    for (int i = 0; i < paintings; i++) {
      float x = left + width * (i + 0.5f) / paintings;
      painter
          .colour(LAMPLIGHT, 0.2f)
          .glow(x, plan.galleryTop + wallHeight / 2, width / paintings / 2, wallHeight / 2);
      painter
          .ink(ThemeColour.WHITE)
          .still(
              "museum/painting-" + (room * paintings + i) % 5,
              x,
              plan.galleryTop + wallHeight / 2 + 2,
              scale);
    }
    // The inner rooms keep their right-hand side clear for the back door.
    float furnished = room == 0 || width < 200 ? middle : middle - 36;
    if (width >= 200 || room == 0) {
      painter
          .ink(ThemeColour.WHITE)
          .still("museum/bench", furnished, bottom + 42, width < 200 ? 0.8f : 1);
    }
    if (plan.stages == 0) {
      painter.still("museum/plant", left + 30, bottom + 40, 1);
      painter.still("museum/plant", left + width - 30, bottom + 40, 1);
    }
    String name =
        plan.stages > 1
            ? Texts.get("museum.room", room + 1)
            : Texts.get(room == 0 ? "museum.gallery" : "museum.inner-gallery");
    sign(painter, name, furnished, bottom + 15, width - 8);
  }

  private void drawTicketRoom(Painter painter) {
    float left = plan.wallX(plan.stages + 1) + HALF;
    float width = plan.right() - HALF - left;
    float bottom = plan.galleryBottom + HALF;
    painter.colour(CARPET).rect(left, bottom, width, plan.galleryTop - bottom);
    painter.rect(plan.right() - HALF, plan.ticketExitY() - 40, 2 * HALF, 80);
    doorway(painter, plan.stages + 1);
    painter
        .colour(TICKET_WALL, 0.14f)
        .rounded(left + 12, bottom + 14, width - 24, plan.desk().y - 44 - bottom, 10);
    float wallHeight = backWall(painter, TICKET_WALL, left, width);
    String sign = Texts.get("museum.tickets");
    painter
        .ink(ThemeColour.WHITE)
        .text(
            sign,
            painter.metrics().fit(sign, TextStyle.HEADING, width - 20),
            plan.ticketMiddle(),
            plan.galleryTop + wallHeight * 0.6f,
            Align.center);
  }

  private void doorway(Painter painter, int room) {
    painter
        .colour(WOOD)
        .rect(
            plan.wallX(room) - HALF,
            plan.doorY - MuseumFloorPlan.DOOR_HALF,
            2 * HALF,
            2 * MuseumFloorPlan.DOOR_HALF);
  }

  /** Returns the wall's height. */
  private float backWall(Painter painter, Color paper, float left, float width) {
    float height = plan.top() - HALF - plan.galleryTop;
    painter.colour(paper).rect(left, plan.galleryTop, width, height);
    painter.colour(Color.BLACK, 0.25f).rect(left, plan.galleryTop, width, 5);
    painter.colour(Color.BLACK, 0.08f).rect(left, plan.galleryTop - 7, width, 7);
    return height;
  }

  private static void sign(Painter painter, String words, float x, float y, float width) {
    painter
        .colour(LETTERING)
        .text(words, painter.metrics().fit(words, SIGN, width), x, y, Align.center);
  }
}
