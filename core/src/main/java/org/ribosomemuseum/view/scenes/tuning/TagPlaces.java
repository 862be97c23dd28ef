package org.ribosomemuseum.view.scenes.tuning;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Location;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.museum.Doorway;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;
import org.ribosomemuseum.view.scenes.streams.LaneLayout;

/** Where one view of a row of rooms has its streams, its tags and the parts that sliders work. */
interface TagPlaces {
  ViewMode view();

  MuseumLayout layout();

  LaneLayout.Widths widths();

  /** How much larger than usual the tags are. */
  float zoom();

  /** For the mix in a room, or in the hallway. */
  Rectangle mix(Location place);

  /** The middle of a notice about the same. */
  Vector2 notice(Location place);

  /** How many notices about one room there is space for. */
  int noticeLines();

  /** The middle of the words that say how many the streams are of. */
  Vector2 inflow();

  /** The part of a room's wall that has its painting, in a view with paintings. */
  Optional<Rectangle> painting(Room room);

  /** The middle of a door's or the desk's die. */
  Vector2 dial(Link link);

  /** The middle of a notice about those who go back through a door. */
  Vector2 backflow(Link door);

  /** The middle of the top of the count of those who leave by a link. */
  Vector2 leaving(Link link);

  /** The same for those who slip in by a back arch, if there is room to count them. */
  Optional<Vector2> slipping(Link arch);

  /** For one of a level's boards, which are counted from 0. */
  Rectangle board(Measure measure, int number);

  /** What stands for a slider. */
  List<Rectangle> partsOf(Control control);

  default List<Rectangle> eachDoor(Function<Link, Rectangle> place) {
    return layout().graph().links(Link.Sort.DOOR).stream().map(place).toList();
  }

  /** The slider for how long a room holds its visitors. */
  static Control gripIn(Room room) {
    return room.index() == 0 ? Control.LEAVING : Control.REJECTION;
  }

  default List<Rectangle> eachRoomOf(Control control, Function<Room, Rectangle> place) {
    return layout().graph().rooms().stream()
        .filter(room -> gripIn(room) == control)
        .map(place)
        .toList();
  }

  default Doorway doorway(Link link) {
    return Objects.requireNonNull(layout().doorway(link));
  }

  static Rectangle around(float x, float y, float width, float height) {
    return new Rectangle(0, 0, width, height).setCenter(x, y);
  }
}
