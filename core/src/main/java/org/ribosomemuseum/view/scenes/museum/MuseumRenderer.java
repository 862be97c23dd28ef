package org.ribosomemuseum.view.scenes.museum;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.Chain;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.Effects;
import org.ribosomemuseum.view.scenes.choreography.Figure;
import org.ribosomemuseum.view.scenes.choreography.FloorPlan;
import org.ribosomemuseum.view.scenes.choreography.PhysicsWorld;
import org.ribosomemuseum.view.scenes.choreography.Pose;
import org.ribosomemuseum.view.scenes.choreography.SceneRenderer;

/** The museum: its doors and staff, its visitors, and the row of ticket holders under it. */
public final class MuseumRenderer implements SceneRenderer {
  private static final Color DOOR = Color.valueOf("5b3a29");
  private static final Color BRASS = Color.valueOf("f0e442");
  private static final Color TAG = Color.valueOf("3b4052");
  private static final Color LOVER_TAG = Color.valueOf("0072b2");
  private static final Color PASSER_TAG = Color.valueOf("b35400");
  private static final float HOLDER_PITCH = 28;
  private static final float OPEN_DEGREES = 80;

  private final Playback playback;
  private final MuseumFloorPlan plan;
  private final BuildingRenderer building;
  private final Effects effects = new Effects();
  private final float width;
  private final boolean robots;

  /** For the door into each inner room, 0 when shut and 1 when open. */
  private final float[] openness;

  private float seconds;
  private float sinceTicket = 1;

  public MuseumRenderer(Playback playback, float width, float height, boolean robots) {
    this.robots = robots;
    this.playback = playback;
    this.width = width;
    plan = new MuseumFloorPlan(width, height, playback.model().settings().stages());
    building = new BuildingRenderer(plan);
    openness = new float[plan.stages + 1];
    for (int room = 1; room <= plan.stages; room++) {
      openness[room] = isShut(room, null) ? 0 : 1;
    }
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
    for (int room = 1; room <= plan.stages; room++) {
      // Too many visits pass at the fast pace to follow, so the doors swing lazily.
      float haste = playback.pace() == Pace.FAST && occupant == null ? 0.06f : 0.3f;
      openness[room] = MathUtils.lerp(openness[room], isShut(room, occupant) ? rattle() : 1, haste);
    }
  }

  @Override
  public void perform(Transition transition, boolean acted) {
    if (!acted) {
      return;
    }
    Vector2 mark = plan.mark(transition);
    Vector2 hand = mark.cpy().add(0, 26);
    Vector2 tagPlace = new Vector2(mark.x, plan.galleryTop + 6);
    String words = Texts.get("event." + Texts.keyOf(transition.step()) + ".museum");
    Color tag = TAG;
    switch (transition.step()) {
      case HYDROLYSIS -> {
        effects.fly("museum/coin", hand, attendant(Site.stage(transition.to())), 1.2f, 0.55f);
        effects.sparks(BRASS, hand, 46);
      }
      case CONDENSATION ->
          effects.fly(
              "museum/coin",
              attendant(Site.stage(transition.from())),
              hand.add(-40, 0),
              1.2f,
              0.55f);
      case ADD -> {
        boolean lover = transition.kind() == Kind.CORRECT;
        tag = lover ? LOVER_TAG : PASSER_TAG;
        words = lover ? words : Texts.get("event.add-wrong.museum");
        sinceTicket = 0;
        effects.fly(
            "museum/ticket", plan.desk().add(-30, 22), plan.desk().add(20, -42), 1.1f, 0.65f);
        effects.sparks(tag, plan.desk().add(0, -30), 60);
      }
      case BIND -> words = "";
      default -> {}
    }
    if (!words.isEmpty()) {
      effects.say(words, tag, tagPlace, 16, plan.wallX(plan.stages + 1) + 30);
    }
  }

  @Override
  public void drawBehind(Painter painter) {
    building.draw(painter);
    for (int room = 1; room <= plan.stages; room++) {
      Vector2 post = attendant(room);
      float bow = -10 * MathUtils.sin(openness[room] * MathUtils.PI);
      painter.ink(ThemeColour.WHITE).sprite("museum/shadow", post.x, post.y, staffScale(), 0);
      painter.sprite(
          robots ? "museum/robot" : "museum/attendant", post.x, post.y, staffScale(), bow);
      drawDoor(painter, room);
      if (settings().factor(Step.HYDROLYSIS) < 1) {
        painter
            .ink(ThemeColour.WHITE)
            .sprite(
                "museum/magnifier",
                post.x + 4 * staffScale(),
                post.y + 9 * staffScale(),
                0.95f * staffScale(),
                6 * MathUtils.sin(2 * seconds));
      }
    }
    if (plan.stages > 0) {
      drawTill(painter);
    }
    Vector2 desk = plan.desk();
    float nod =
        sinceTicket < 0.5f
            ? 5 * MathUtils.sin(sinceTicket * MathUtils.PI2)
            : MathUtils.sin(1.5f * seconds);
    painter
        .ink(ThemeColour.WHITE)
        .sprite(
            robots ? "museum/robot" : "museum/clerk",
            desk.x,
            desk.y + (robots ? 48 : 34) + nod,
            robots ? 1.4f : 1,
            0);
    painter.still("museum/desk", desk.x, desk.y, 1);
    drawStrip(painter);
  }

  @Override
  public void drawFigure(Painter painter, Figure figure, Pose pose, float opacity, float scale) {
    VisitorRenderer.draw(
        painter,
        figure,
        pose,
        scale * sizeAt(pose.x(), pose.y()),
        opacity,
        seconds,
        settings().factor(Step.UNBIND) > 1);
  }

  @Override
  public float figureHeight() {
    return VisitorRenderer.MIDDLE;
  }

  @Override
  public void drawFlicker(Painter painter, int state, float opacity) {
    Vector2 feet = plan.restingPlace(state);
    float size = sizeAt(feet.x, feet.y);
    VisitorRenderer.drawStanding(
        painter,
        Site.kind(state),
        1,
        feet.x,
        feet.y + VisitorRenderer.MIDDLE * size,
        size,
        opacity);
  }

  @Override
  public int residuesShown() {
    return (int)
        Math.min(
            playback.chainOnShow().counted(),
            Math.min(Chain.REMEMBERED, (int) ((width - 24) / HOLDER_PITCH)));
  }

  @Override
  public Vector2 residuePlace(int back) {
    return new Vector2(26 + HOLDER_PITCH * (residuesShown() - 1 - back), 22);
  }

  @Override
  public void drawResidue(Painter painter, int back, float x, float y, float opacity) {
    float pop = back == 0 ? Interpolation.swingOut.apply(Math.min(1, sinceTicket * 2.5f)) : 1;
    int look = (int) ((playback.chainOnShow().length() - back) * 7 % 1000);
    VisitorRenderer.drawStanding(
        painter, playback.chainOnShow().recent(back), look, x, y, 0.48f * pop, opacity);
  }

  @Override
  public void drawInFront(Painter painter) {
    effects.draw(painter);
  }

  @Override
  public void dispose() {}

  private boolean isShut(int room, @Nullable Figure occupant) {
    int state = playback.state();
    if (state == Site.EMPTY || Site.stage(state) < room) {
      return false;
    }
    boolean inTheWay =
        occupant != null
            && Site.stage(state) == room
            && (occupant.isHeadingFor(Step.CONDENSATION)
                || occupant.place().x < plan.wallX(room) + 14);
    return !inTheWay;
  }

  /** The door hangs from the top of its doorway, and opens into the inner room. */
  private void drawDoor(Painter painter, int room) {
    float hingeX = plan.wallX(room);
    float hingeY = plan.doorY + MuseumFloorPlan.DOOR_HALF;
    float degrees = OPEN_DEGREES * openness[room];
    float length = 2 * MuseumFloorPlan.DOOR_HALF * MathUtils.lerp(1, 0.6f, openness[room]);
    float alongX = length * MathUtils.sinDeg(degrees);
    float alongY = -length * MathUtils.cosDeg(degrees);
    painter.colour(DOOR).line(hingeX, hingeY, hingeX + alongX, hingeY + alongY, 11);
    painter.circle(hingeX, hingeY, 6);
    painter.colour(BRASS).circle(hingeX + 0.8f * alongX, hingeY + 0.8f * alongY, 2.8f);
  }

  /** A shut door rattles as much as it is likely to swing open again. */
  private float rattle() {
    double back = settings().rate(Step.CONDENSATION, Kind.CORRECT);
    double other =
        settings().rate(Step.REJECT, Kind.CORRECT) + settings().rate(Step.ADD, Kind.CORRECT);
    return back == 0
        ? 0
        : (float) Math.sqrt(back / (back + other)) * 0.16f * (1 + MathUtils.sin(14 * seconds));
  }

  private void drawTill(Painter painter) {
    String spent = Texts.get("museum.spent", Numbers.shortCount(playback.tally().gtp()));
    float left = plan.wallX(0) + 16;
    float y = plan.galleryBottom - 27;
    painter
        .colour(TAG)
        .rounded(left, y - 12, painter.metrics().width(spent, TextStyle.SMALL_BOLD) + 38, 24, 6);
    painter.ink(ThemeColour.WHITE).still("museum/coin", left + 14, y, 1);
    painter.text(spent, TextStyle.SMALL_BOLD, left + 28, y, Align.left);
  }

  private RibosomeSettings settings() {
    return playback.model().settings();
  }

  private void drawStrip(Painter painter) {
    painter.colour(Color.WHITE).rounded(0, 0, width, MuseumFloorPlan.STRIP_HEIGHT, 12);
    painter.colour(TAG).text(Texts.get("museum.holders"), TextStyle.SMALL_BOLD, 16, 52, Align.left);
    // The counts keep up with the tally, even while the row is renewed only once a second.
    long length = playback.chain().counted();
    long wrong = playback.chain().countedWrong();
    if (residuesShown() == 0) {
      painter.colour(TAG).text(Texts.get("museum.no-holders"), TextStyle.SMALL, 16, 22, Align.left);
    }
    String counts = Texts.get("museum.holder-counts", length - wrong, wrong);
    painter.colour(TAG).text(counts, TextStyle.SMALL, width - 16, 52, Align.right);
  }

  private Vector2 attendant(int room) {
    return new Vector2(
        plan.wallX(room) - 28 * staffScale(), plan.doorY + MuseumFloorPlan.DOOR_HALF + 34);
  }

  private float staffScale() {
    return plan.roomWidth() < 150 ? 0.8f : 1;
  }

  /** The one visitor in the galleries is the star, and grows on the way in. */
  private float sizeAt(float x, float y) {
    float inside = Math.min(x - plan.wallX(0), plan.wallX(plan.stages + 1) - x);
    inside = Math.min(inside, y - plan.galleryBottom);
    float largest = plan.roomWidth() < 150 ? 1.1f : plan.stages == 0 ? 1.5f : 1.3f;
    return MathUtils.lerp(0.95f, largest, MathUtils.clamp(inside / 90, 0, 1));
  }
}
