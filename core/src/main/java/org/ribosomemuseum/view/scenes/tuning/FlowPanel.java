package org.ribosomemuseum.view.scenes.tuning;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Location;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;
import org.ribosomemuseum.view.scenes.streams.CountTag;
import org.ribosomemuseum.view.scenes.streams.LaneLayout;
import org.ribosomemuseum.view.scenes.streams.MixTag;

/** The panel under the ribosome: the museum's row laid flat, with a box for each check. */
final class FlowPanel implements TagPlaces {
  private static final Color PANEL = Color.valueOf("0b1524");
  private static final Color CHECK = Color.valueOf("4a3a8c");
  private static final LaneLayout.Widths WIDTHS = new LaneLayout.Widths(24, 48, 36, 1.3f, 4);
  private static final float STREAMS = 58;
  private static final float COUNTS = 35;
  private static final float DIALS = 26;
  private static final float BOARDS = 128;
  private static final float LARGEST_ZOOM = 1.3f;

  private final MuseumLayout layout;
  private final float zoom;
  private final float height;

  FlowPanel(float width, MuseumGraph graph) {
    // The bath, the checks, the chain and the boards each need a tag's width.
    zoom =
        Math.min(
            Math.min(LARGEST_ZOOM, Accessibility.signZoom()),
            width / (BOARDS + 108 * (graph.columns() + 2)));
    float under = COUNTS * zoom + 20;
    float over = (MixTag.HEIGHT + DIALS) * zoom + 6;
    height = under + STREAMS + over;
    float side = Math.min(170, (width - BOARDS * zoom) / (graph.columns() + 2));
    float chain = Math.min(side, 124 * zoom);
    // With no door there is no corridor, so the row is lifted by as much.
    float lift = graph.columns() == 1 ? under : 0;
    layout =
        new MuseumLayout(
            graph,
            new MuseumLayout.Sizes(
                new Rectangle(0, lift, width, height - lift),
                side,
                chain + BOARDS * zoom,
                under,
                0,
                over,
                0.56f,
                24,
                70,
                20));
  }

  float height() {
    return height;
  }

  /** Draws what lies under the streams. The check that is in use is lit. */
  void draw(Painter painter, ToDoubleFunction<Room> light) {
    painter.colour(PANEL).rounded(0, 0, layout.right(), height, 12);
    List<Room> rooms = layout.graph().rooms();
    for (int i = 0; i < rooms.size(); i++) {
      float left = layout.wallX(i) + 3;
      painter
          .colour(CHECK, 0.55f + 0.45f * (float) light.applyAsDouble(rooms.get(i)))
          .rounded(
              left,
              layout.gridBottom(),
              layout.roomWidth() - 6,
              height - 3 - layout.gridBottom(),
              10);
    }
  }

  @Override
  public ViewMode view() {
    return ViewMode.RIBOSOME;
  }

  @Override
  public MuseumLayout layout() {
    return layout;
  }

  @Override
  public LaneLayout.Widths widths() {
    return WIDTHS;
  }

  @Override
  public float zoom() {
    return zoom;
  }

  @Override
  public Rectangle mix(Location place) {
    float room = place instanceof Room ? layout.roomWidth() : layout.wallX(0);
    float middle = place instanceof Room check ? layout.middleX(check) : room / 2;
    return TagPlaces.around(
        middle,
        height - 6 - MixTag.HEIGHT * zoom / 2,
        Math.min(150 * zoom, room - 12),
        MixTag.HEIGHT * zoom);
  }

  @Override
  public Vector2 notice(Location place) {
    Rectangle mix = mix(place);
    boolean roomy = layout.roomWidth() > 200 * zoom || !(place instanceof Room);
    return new Vector2(mix.x + mix.width / 2, roomy ? mix.y - 12 * zoom : layout.gridBottom() + 6);
  }

  @Override
  public int noticeLines() {
    return layout.roomWidth() > 200 * zoom ? 2 : 1;
  }

  @Override
  public Vector2 inflow() {
    return new Vector2(layout.wallX(0) / 2, layout.gridBottom() - 2);
  }

  @Override
  public Optional<Rectangle> painting(Room room) {
    return Optional.empty();
  }

  @Override
  public Vector2 dial(Link link) {
    return new Vector2(doorway(link).x(), layout.floorTop(0) + DIALS * zoom / 2 - 2);
  }

  @Override
  public Vector2 backflow(Link door) {
    return new Vector2(
        doorway(door).x(),
        layout.roomWidth() > 200 * zoom ? layout.gridBottom() - 2 : layout.doorY(0));
  }

  @Override
  public Vector2 leaving(Link link) {
    float top = COUNTS * zoom + 5;
    if (link.from() == Outside.HALLWAY) {
      return new Vector2(layout.wallX(0) / 2, top);
    }
    if (link.to() == Outside.STREET) {
      return new Vector2(chainMiddle(), layout.doorY(0) - 14);
    }
    return new Vector2(doorway(link).x(), top);
  }

  /** The place under the first check is always free, as nobody is rejected from there. */
  @Override
  public Optional<Vector2> slipping(Link arch) {
    float step = zoom * CountTag.LEAST_WIDTH + 4;
    return Optional.of(leaving(arch).add(-step, 0))
        .filter(unused -> arch.room().index() == 1 || layout.roomWidth() > 2 * step);
  }

  @Override
  public Rectangle board(Measure measure, int number) {
    float tall = Math.min(MixTag.HEIGHT * zoom, (height - 24) / 3);
    return new Rectangle(
        layout.right() - BOARDS * zoom,
        height - (number + 1) * (tall + 6),
        BOARDS * zoom - 6,
        tall);
  }

  @Override
  public List<Rectangle> partsOf(Control control) {
    return switch (control) {
      case DOOR -> eachDoor(this::roundDial);
      case TICKET -> List.of(roundDial(layout.graph().links(Link.Sort.DESK).get(0)));
      case DRIVE ->
          eachDoor(door -> TagPlaces.around(doorway(door).x(), layout.doorY(0) - 6, 44, 44));
      case ENTRY -> List.of(TagPlaces.around(layout.wallX(0) - 30, layout.doorY(0), 80, 56));
      case LEAVING, REJECTION -> eachRoomOf(control, this::mix);
      case STAGES -> List.of();
    };
  }

  private Rectangle roundDial(Link link) {
    return TagPlaces.around(dial(link).x, dial(link).y, 92 * zoom, 32 * zoom);
  }

  private float chainMiddle() {
    return (layout.lastWall() + layout.right() - BOARDS * zoom) / 2;
  }
}
