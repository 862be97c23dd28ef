package org.ribosomemuseum.view.scenes.museum;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.MuseumRun;
import org.ribosomemuseum.game.museum.Occupancy;
import org.ribosomemuseum.game.museum.TicketHolders;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.Effects;
import org.ribosomemuseum.view.scenes.choreography.Figure;
import org.ribosomemuseum.view.scenes.choreography.FloorPlan;
import org.ribosomemuseum.view.scenes.choreography.MoveLabels;
import org.ribosomemuseum.view.scenes.choreography.PhysicsWorld;
import org.ribosomemuseum.view.scenes.choreography.Pose;
import org.ribosomemuseum.view.scenes.choreography.SceneRenderer;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** The museum: its doors and staff, its visitors, and the row of ticket holders under it. */
public final class MuseumRenderer implements SceneRenderer {
  private static final Color TAG = MuseumColours.WALLS;
  private static final Color LOVER_TAG = Color.valueOf("0072b2");
  private static final Color PASSER_TAG = Color.valueOf("b35400");
  private static final float HOLDER_PITCH = 28;

  private final MuseumRun run;
  private final MuseumFloorPlan plan;
  private final MuseumLayout layout;
  private final MuseumScenery scenery;
  private final List<DoorRenderer> doors;
  private final List<Link> desks;
  private final Effects effects = new Effects();
  private final Vector2 place = new Vector2();
  private final float width;
  private final boolean robots;
  private @Nullable Link latestDesk;
  private float seconds;
  private float sinceTicket = 1;

  public MuseumRenderer(MuseumRun run, float width, float height, boolean robots) {
    this(run, new FinishedFloorPlan(width, height, run.graph()), robots);
  }

  private MuseumRenderer(MuseumRun run, MuseumFloorPlan plan, boolean robots) {
    this(run, plan, new BuildingRenderer(plan), robots);
  }

  public MuseumRenderer(
      MuseumRun run, MuseumFloorPlan plan, MuseumScenery scenery, boolean robots) {
    this.robots = robots;
    this.run = run;
    this.plan = plan;
    this.scenery = scenery;
    layout = plan.layout;
    width = layout.building().width + MuseumFloorPlan.WALL;
    doors =
        layout.doorways().stream()
            .filter(doorway -> doorway.link().takesCoin())
            .map(doorway -> new DoorRenderer(run, plan, doorway, robots))
            .toList();
    desks = run.graph().links(Link.Sort.DESK);
  }

  @Override
  public FloorPlan floor() {
    return plan;
  }

  @Override
  public void tick(@Nullable Figure occupant) {
    seconds += Accessibility.sway() * PhysicsWorld.TICK;
    sinceTicket += PhysicsWorld.TICK;
    effects.tick();
    for (int i = 0; i < doors.size(); i++) {
      doors.get(i).tick(occupant, seconds);
    }
  }

  @Override
  public void perform(Move move, boolean acted) {
    if (!acted) {
      return;
    }
    Vector2 mark = plan.mark(move, new Vector2());
    Vector2 hand = mark.cpy().add(0, 26);
    Color tag = TAG;
    switch (move.action()) {
      case PAY -> {
        doorAt(move.link()).pass();
        effects.fly("museum/coin", hand, doorAt(move.link()).post(), 1.2f, 0.55f);
        effects.sparks(MuseumColours.BRASS, hand, 46);
      }
      case GET_COIN_BACK ->
          effects.fly("museum/coin", doorAt(move.link()).post(), hand.add(-40, 0), 1.2f, 0.55f);
      case GET_TICKET -> {
        tag = move.kind().wanted() ? LOVER_TAG : PASSER_TAG;
        handOutTicket(move.link(), tag);
      }
      default -> {}
    }
    String words = MoveLabels.of(move, ViewMode.MUSEUM);
    if (!words.isEmpty()) {
      mark.y = plan.labelY(move.link().room());
      effects.say(words, tag, mark, 16, Math.min(layout.lastWall() + 30, layout.right()));
    }
  }

  @Override
  public void drawBehind(Painter painter) {
    scenery.draw(painter);
    for (int i = 0; i < doors.size(); i++) {
      doors.get(i).draw(painter, seconds, scenery.settled(doors.get(i).link()));
    }
    if (plan.hasCounters() && !doors.isEmpty() && !layout.corridors().isEmpty()) {
      drawTill(painter);
    }
    for (int i = 0; i < desks.size(); i++) {
      drawDesk(painter, desks.get(i));
    }
    if (plan.hasCounters()) {
      drawStrip(painter);
    }
  }

  @Override
  public void drawFigure(Painter painter, Figure figure, Pose pose, float opacity, float scale) {
    VisitorRenderer.draw(
        painter,
        figure,
        pose,
        scale * plan.figureScale(pose.x(), pose.y()),
        opacity,
        seconds,
        run.looksBored(figure.kind()));
  }

  @Override
  public float figureHeight() {
    return VisitorRenderer.MIDDLE;
  }

  @Override
  public void drawFlicker(Painter painter, Occupancy occupancy, float opacity) {
    Vector2 feet = plan.restingPlace(occupancy, place);
    float size = plan.figureScale(feet.x, feet.y);
    VisitorRenderer.drawStanding(
        painter,
        occupancy.kind(),
        1,
        feet.x,
        feet.y + VisitorRenderer.MIDDLE * size,
        size,
        opacity);
  }

  @Override
  public int residuesShown() {
    if (!plan.hasCounters()) {
      return 0;
    }
    return (int)
        Math.min(
            run.holdersOnShow().counted(),
            Math.min(TicketHolders.REMEMBERED, (int) ((width - 24) / HOLDER_PITCH)));
  }

  @Override
  public Vector2 residuePlace(int back, Vector2 result) {
    return result.set(26 + HOLDER_PITCH * (residuesShown() - 1 - back), 22);
  }

  @Override
  public void drawResidue(Painter painter, int back, float x, float y, float opacity) {
    float pop = back == 0 ? Interpolation.swingOut.apply(Math.min(1, sinceTicket * 2.5f)) : 1;
    int look = (int) ((run.holdersOnShow().total() - back) * 7 % 1000);
    VisitorRenderer.drawStanding(
        painter, run.holdersOnShow().recent(back), look, x, y, 0.48f * pop, opacity);
  }

  @Override
  public void drawInFront(Painter painter) {
    effects.draw(painter);
  }

  @Override
  public void dispose() {}

  private DoorRenderer doorAt(Link link) {
    return doors.stream().filter(door -> door.link().equals(link)).findFirst().orElseThrow();
  }

  private void handOutTicket(Link link, Color sparks) {
    latestDesk = link;
    sinceTicket = 0;
    Vector2 desk = plan.desk(link, new Vector2());
    float scale = plan.deskScale();
    effects.fly(
        "museum/ticket",
        desk.cpy().add(-30 * scale, 22 * scale),
        desk.cpy().add(20 * scale, -42 * scale),
        1.1f,
        0.65f);
    effects.sparks(sparks, desk.add(0, -30 * scale), 60);
  }

  private void drawDesk(Painter painter, Link link) {
    Vector2 desk = plan.desk(link, place);
    float scale = plan.deskScale() * Interpolation.swingOut.apply(scenery.settled(link));
    float nod =
        sinceTicket < 0.5f && link.equals(latestDesk)
            ? 5 * MathUtils.sin(sinceTicket * MathUtils.PI2)
            : MathUtils.sin(1.5f * seconds);
    painter
        .ink(ThemeColour.WHITE)
        .sprite(
            robots ? "museum/robot" : "museum/clerk",
            desk.x,
            desk.y + (robots ? 48 : 34) * scale + nod,
            (robots ? 1.4f : 1) * scale,
            0);
    if (scenery.settled(link) < 1) {
      painter.sprite("museum/desk", desk.x, desk.y, scale, 0);
    } else {
      painter.still("museum/desk", desk.x, desk.y, plan.deskScale());
    }
  }

  private void drawTill(Painter painter) {
    // A door that swings both ways can give back more coins than it has taken so far.
    String spent = Texts.get("museum.spent", Numbers.shortCount(Math.max(0, run.coinsSpent())));
    float left = layout.wallX(0) + 16;
    TextStyle type = TextStyle.SMALL_BOLD.scaled(Accessibility.signZoom());
    float y = layout.gridBottom() - 23;
    painter.colour(TAG).rounded(left, y - 12, painter.metrics().width(spent, type) + 38, 24, 6);
    painter.ink(ThemeColour.WHITE).still("museum/coin", left + 14, y, 1);
    painter.text(spent, type, left + 28, y, Align.left);
  }

  private void drawStrip(Painter painter) {
    TextStyle small = TextStyle.SMALL.scaled(Accessibility.signZoom());
    painter.colour(Color.WHITE).rounded(0, 0, width, FinishedFloorPlan.STRIP_HEIGHT, 12);
    painter
        .colour(TAG)
        .text(
            Texts.get("museum.holders"),
            TextStyle.SMALL_BOLD.scaled(Accessibility.signZoom()),
            16,
            52,
            Align.left);
    if (residuesShown() == 0) {
      painter.colour(TAG).text(Texts.get("museum.no-holders"), small, 16, 22, Align.left);
    }
    // The counts keep up with the tally, even while the row is renewed only once a second.
    long wrong = run.holders().countedWrong();
    String counts = Texts.get("museum.holder-counts", run.holders().counted() - wrong, wrong);
    painter.colour(TAG).text(counts, small, width - 16, 52, Align.right);
  }
}
