package org.ribosomemuseum.view.scenes.ribosome;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.game.museum.VisitorKind;

/**
 * Where a graph's kinetic diagram has its nodes. The empty state is a bar across the middle, and
 * each kind has a copy of the rooms' grid, under and over the bar in turn.
 */
final class KineticLayout {
  static final float BAR_HALF = 9;

  private static final float LONE_ROW = 53;
  private static final float LAST_PRODUCT = 0.8f;

  /** The far row is shifted, so that its arrows reach the bar between the near row's nodes. */
  private static final float FAR_ROW_SHIFT = 0.5f;

  private final Rectangle box;

  /** Whether each kind's rooms are one line, which its only desk's arrow carries on. */
  private final boolean isLine;

  private final float first;
  private final float pitch;
  private final float copyWidth;
  private final float radius;
  private final float scale;

  KineticLayout(MuseumGraph graph, Rectangle box) {
    this.box = box;
    int columns = graph.columns();
    int copies = (graph.kinds().size() + 1) / 2;
    isLine = graph.isRowToOneDesk();
    boolean roomy = isLine && copies == 1;
    first = box.x + (roomy && columns == 1 ? 110 : roomy && columns == 2 ? 48 : 28);
    float steps = columns - 1 + (isLine ? LAST_PRODUCT : FAR_ROW_SHIFT);
    pitch = (box.x + box.width - 26 - first) / (steps + (copies - 1) * (steps + LAST_PRODUCT));
    copyWidth = pitch * (steps + LAST_PRODUCT);
    float usual = columns < 3 ? 16 : columns == 3 ? 14 : 9;
    radius = roomy ? usual : Math.min(usual, Math.min(pitch / 4, reach() / 9));
    scale = radius / usual * (roomy ? 1 : 0.8f);
  }

  float radius() {
    return radius;
  }

  /** How much smaller than usual the arrows and the products are, to fit. */
  float scale() {
    return scale;
  }

  float productRadius() {
    return 10 * scale;
  }

  float barY() {
    return box.y + box.height / 2 + 6;
  }

  Vector2 node(VisitorKind kind, Room room) {
    boolean far = room.row() > 0;
    float height = isLine ? LONE_ROW : reach() * (far ? 0.75f : 0.38f);
    return place(kind, room.column() + (far ? FAR_ROW_SHIFT : 0), height);
  }

  /** The residue at the end of a desk's arrow. */
  Vector2 product(VisitorKind kind, Link desk) {
    Room room = desk.room();
    if (isLine) {
      return place(kind, room.column() + LAST_PRODUCT, LONE_ROW).add(4, 0);
    }
    boolean far = room.row() > 0;
    return place(kind, room.column() + (far ? FAR_ROW_SHIFT : 0), reach() * (far ? 1 : 0.63f));
  }

  /** From the bar to the farthest that a node may be, which leaves room for the caption. */
  private float reach() {
    return box.height / 2 - 20;
  }

  private Vector2 place(VisitorKind kind, float column, float height) {
    int copy = kind.index() / 2;
    boolean under = kind.index() % 2 == 0;
    return new Vector2(
        first + pitch * column + copy * copyWidth, barY() + (under ? -height : height));
  }
}
