package org.ribosomemuseum.view.scenes.streams;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.Location;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.museum.VisitorLooks;

/**
 * Draws the streams. A visitor forgets how they came into a room, so the traffic from one opening
 * to another is the flux in, times the chance of that way out.
 */
public final class StreamRenderer {
  /** A way across a room is left out below this share of the lanes at both its ends. */
  private static final double LEAST_SHARE = 0.12;

  private static final float DOT_PITCH = 20;
  private static final float DOT_SPEED = 26;
  private static final float LEAST_WIDTH_FOR_DETAIL = 2.6f;
  private static final float LEAST_WIDTH_FOR_SHAPES = 7;
  private static final float FAINT = 0.12f;
  private static final float RIM_SHADE = 0.62f;

  private final LaneLayout lanes;
  private final Function<VisitorKind, Color> colours;
  private final List<Ribbon> ribbons = new ArrayList<>();

  /** The lanes that end outside, or in a room that nobody leaves. */
  private final List<Lane> ends = new ArrayList<>();

  private final Color rim = new Color();
  private final Vector2 place = new Vector2();

  public StreamRenderer(LaneLayout lanes) {
    this(lanes, VisitorLooks::colour);
  }

  public StreamRenderer(LaneLayout lanes, Function<VisitorKind, Color> colours) {
    this.colours = colours;
    this.lanes = lanes;
    for (Lane in : lanes.lanes()) {
      ribbons.add(Ribbon.through(in));
      List<Lane> outs = in.move().departs() ? List.of() : lanesAt(in, in.move().to(), Move::from);
      if (outs.isEmpty()) {
        ends.add(in);
      }
      for (Lane out : outs) {
        addWay(in, out, lanesAt(in, in.move().to(), Move::to), outs);
      }
    }
    ribbons.sort(Comparator.comparingDouble(ribbon -> -ribbon.width));
  }

  /** The dots drift with the seconds. If one kind is followed, the others' streams are faint. */
  public void draw(Painter painter, float seconds, @Nullable VisitorKind followed) {
    for (int i = 0; i < ribbons.size(); i++) {
      Ribbon ribbon = ribbons.get(i);
      if (isFaint(ribbon.kind, followed)) {
        painter
            .colour(colours.apply(ribbon.kind), FAINT)
            .ribbon(ribbon.points, ribbon.widths, ribbon.widths.length);
        continue;
      }
      if (ribbon.width < LEAST_WIDTH_FOR_DETAIL) {
        continue;
      }
      rim.set(colours.apply(ribbon.kind)).mul(RIM_SHADE, RIM_SHADE, RIM_SHADE, 1);
      painter.colour(rim).ribbon(ribbon.points, ribbon.rimWidths, ribbon.widths.length);
    }
    for (int i = 0; i < ribbons.size(); i++) {
      Ribbon ribbon = ribbons.get(i);
      if (isFaint(ribbon.kind, followed)) {
        continue;
      }
      painter
          .colour(colours.apply(ribbon.kind))
          .ribbon(ribbon.points, ribbon.widths, ribbon.widths.length);
      if (ribbon.width >= LEAST_WIDTH_FOR_DETAIL) {
        drawDots(painter, ribbon, seconds);
      }
    }
    for (int i = 0; i < ends.size(); i++) {
      Lane lane = ends.get(i);
      float size = (lane.width() + Math.min(6, 3 * lane.width())) / 15;
      place.set(lane.end()).mulAdd(lane.along(), 6 * size);
      painter
          .colour(
              colours.apply(lane.move().kind()), isFaint(lane.move().kind(), followed) ? FAINT : 1)
          .sprite("icon/arrowhead", place.x, place.y, 0.8f * size, size, lane.along().angleDeg());
    }
  }

  private static boolean isFaint(VisitorKind kind, @Nullable VisitorKind followed) {
    return followed != null && followed.index() != kind.index();
  }

  private List<Lane> lanesAt(Lane like, Location room, Function<Move, Location> end) {
    return lanes.lanes().stream()
        .filter(
            lane ->
                lane.move().kind().equals(like.move().kind())
                    && end.apply(lane.move()).equals(room))
        .toList();
  }

  /** The busiest way from or to a lane swells to meet it. */
  private void addWay(Lane in, Lane out, List<Lane> ins, List<Lane> outs) {
    double through = outs.stream().mapToDouble(Lane::flux).sum();
    boolean mainOut = out.equals(Collections.max(outs, Comparator.comparingDouble(Lane::flux)));
    boolean mainIn = in.equals(Collections.max(ins, Comparator.comparingDouble(Lane::flux)));
    if (mainOut || mainIn || Math.max(in.flux(), out.flux()) / through >= LEAST_SHARE) {
      float width = lanes.widthOf(in.flux() * out.flux() / through);
      ribbons.add(
          Ribbon.across(
              in, out, mainOut ? in.width() : width, width, mainIn ? out.width() : width));
    }
  }

  private void drawDots(Painter painter, Ribbon ribbon, float seconds) {
    painter.ink(ThemeColour.WHITE, 0.85f);
    float radius = MathUtils.clamp(0.24f * ribbon.width, 0.9f, 3);
    for (float at = seconds * DOT_SPEED % DOT_PITCH; at < ribbon.length(); at += DOT_PITCH) {
      ribbon.pointAt(at, place);
      if (ribbon.width < LEAST_WIDTH_FOR_SHAPES) {
        painter.circle(place.x, place.y, radius);
      } else {
        VisitorLooks.drawMark(painter, ribbon.kind, place.x, place.y, radius);
      }
    }
  }
}
