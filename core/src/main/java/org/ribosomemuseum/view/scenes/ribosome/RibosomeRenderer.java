package org.ribosomemuseum.view.scenes.ribosome;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;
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

/** The ribosome: its subunits and sites, the mRNA, the chain, and a look for each kind of event. */
public final class RibosomeRenderer implements SceneRenderer {
  private static final Color DEEP_LIGHT = Color.valueOf("2a5080");
  private static final Color PHOSPHATE = Color.valueOf("fff34d");
  private static final Color CORRECT = Color.valueOf("56b4e9");
  private static final Color WRONG = Color.valueOf("e69f00");
  private static final Color DULL = Color.valueOf("98a0b3");
  private static final Color REJECTED = Color.valueOf("ff7a66");
  private static final Color TAG = Color.valueOf("0b1524d8");
  private static final List<String> SITES =
      List.of("ribosome.e-site", "ribosome.p-site", "ribosome.a-site");
  private static final int MOTES = 36;
  private static final float SLIDE_SECONDS = 0.42f;

  private static final float BATH_SCALE = 0.54f;
  private static final float BATH_OPACITY = 0.72f;

  private final Playback playback;
  private final RibosomeFloorPlan floor;
  private final PeptideChain peptide;
  private final Effects effects = new Effects();
  private final boolean annotated;
  private float seconds;
  private float slide;
  private long length;
  private float sinceResidue = 10;
  private float glow;

  /**
   * @param leftMargin how far the bath spills past the scene's left edge
   * @param annotated whether to name events, draw the key, and keep a corner clear for the kinetic
   *     diagram
   */
  public RibosomeRenderer(
      Playback playback, float width, float height, float leftMargin, boolean annotated) {
    this.playback = playback;
    this.annotated = annotated;
    floor = new RibosomeFloorPlan(width, height, leftMargin, annotated);
    length = playback.chainOnShow().length();
    peptide = new PeptideChain(floor, length);
  }

  /** The corner of a scene that is kept clear for the kinetic diagram. */
  public static Rectangle diagramPlace(float width, float height) {
    return new RibosomeFloorPlan(width, height, 0, true).diagram();
  }

  @Override
  public FloorPlan floor() {
    return floor;
  }

  @Override
  public void tick(@Nullable Figure occupant) {
    seconds += Accessibility.sway() * PhysicsWorld.TICK;
    sinceResidue += PhysicsWorld.TICK;
    if (playback.chainOnShow().length() != length) {
      length = playback.chainOnShow().length();
      slide = Accessibility.sway();
      sinceResidue = 0;
    }
    slide = Math.max(0, slide - PhysicsWorld.TICK / SLIDE_SECONDS);
    glow = MathUtils.lerp(glow, occupant == null ? 0 : 1, 0.2f);
    peptide.tick(length);
    effects.tick();
  }

  @Override
  public void perform(Transition transition, boolean acted) {

    if (!acted) {
      return;
    }
    boolean correct = transition.kind() == Kind.CORRECT;
    Vector2 codon = floor.dock().add(0, -70);
    Vector2 phosphate = floor.dock().add(TrnaRenderer.PHOSPHATE);
    Vector2 afar = phosphate.cpy().add(150, -20);
    String name = Texts.get("ribosome.phosphate");
    switch (transition.step()) {
      case BIND -> effects.ring(correct ? CORRECT : WRONG, codon, 60, 18);
      case UNBIND -> effects.ring(Color.WHITE, codon, 14, 40);
      case HYDROLYSIS -> {
        effects.sparks(PHOSPHATE, phosphate, 54);
        effects.bead(name, PHOSPHATE, phosphate, afar, 1.2f);
      }
      case CONDENSATION -> {
        effects.bead(name, PHOSPHATE, afar, phosphate, 0.4f);
        effects.ring(PHOSPHATE, phosphate, 60, 12);
      }
      case REJECT -> effects.ring(REJECTED, floor.dock(), 30, 110);
      case BIND_GDP -> {
        effects.ring(DULL, codon, 60, 18);
        effects.ring(DULL, phosphate, 60, 24);
      }
      case ADD ->
          effects.sparks(correct ? CORRECT : WRONG, floor.dock().add(TrnaRenderer.RESIDUE), 70);
    }
    if (annotated) {
      String key =
          transition.step() == Step.ADD && !correct ? "add-wrong" : Texts.keyOf(transition.step());
      effects.say(
          Texts.get("event." + key + ".ribosome"), TAG, floor.dock().add(0, 108), 0, floor.width);
    }
  }

  @Override
  public void drawBehind(Painter painter) {
    float x = floor.centreX;
    float y = floor.messageY;
    painter.colour(DEEP_LIGHT, 0.75f).glow(x + 40, y + 130, 520, 340);
    drawMotes(painter);
    painter.ink(ThemeColour.WHITE).still("ribosome/small-subunit", x, y - 54, 1);
    painter.still("ribosome/large-subunit", x, y + 153, 1);
    for (int site = 0; site < SITES.size(); site++) {
      painter.text(
          Texts.get(SITES.get(site)),
          TextStyle.HEADING,
          x + (site - 1) * RibosomeFloorPlan.PITCH,
          y - 48,
          Align.center);
    }
    Vector2 dock = floor.dock();
    painter.colour(PHOSPHATE, 0.2f * glow).glow(dock.x, dock.y, 90, 110);
    float eased = Interpolation.smooth.apply(slide);
    MrnaRenderer.draw(painter, floor, playback.chainOnShow().length(), eased);
    drawUsedTrnas(painter, eased);
    if (annotated) {
      ShapeLegend.draw(painter, floor, playback.chainOnShow());
    }
  }

  @Override
  public void drawFigure(Painter painter, Figure figure, Pose pose, float opacity, float scale) {
    // The bath lies farther off than the ribosome, so a complex grows as it nears the site.
    float distance = floor.dock().dst(pose.x(), pose.y());
    float near = Interpolation.smooth.apply(MathUtils.clamp(1 - (distance - 20) / 190, 0, 1));
    float depth = BATH_SCALE + 0.03f * (figure.look() % 5 - 2);
    float tremble =
        figure.role() == Figure.Role.OCCUPANT
            ? MathUtils.sin(seconds * 13) * (figure.kind() == Kind.WRONG ? 2.5f : 0.7f)
            : 0;
    TrnaRenderer.draw(
        painter,
        figure.kind(),
        figure.isCharged(),
        new Pose(pose.x(), pose.y(), pose.degrees() + tremble),
        scale * MathUtils.lerp(depth, 1, near),
        opacity * MathUtils.lerp(BATH_OPACITY, 1, Math.min(1, 3 * near)));
  }

  @Override
  public float figureHeight() {
    return 0;
  }

  @Override
  public void drawFlicker(Painter painter, int state, float opacity) {
    Vector2 dock = floor.dock();
    Kind kind = Site.kind(state);
    Pose pose =
        kind == Kind.CORRECT ? new Pose(dock.x, dock.y, 0) : new Pose(dock.x + 9, dock.y, -7);
    TrnaRenderer.draw(painter, kind, Site.stage(state) == 0, pose, 1, opacity);
  }

  @Override
  public int residuesShown() {
    return peptide.size();
  }

  @Override
  public Vector2 residuePlace(int back) {
    return peptide.place(back);
  }

  @Override
  public void drawResidue(Painter painter, int back, float x, float y, float opacity) {
    // The far end fades, to show that the chain goes on out of sight.
    float tail = Math.min(1, (PeptideChain.MOST_BEADS - back) / 4f);
    Kind kind = playback.chainOnShow().recent(back);
    if (kind == Kind.WRONG) {
      painter.colour(WRONG, 0.6f * opacity * tail).glow(x, y, 28, 28);
    }
    painter
        .ink(ThemeColour.WHITE, opacity * tail)
        .sprite(TrnaRenderer.residue(kind), x, y, kind == Kind.WRONG ? 1.1f : 1, 0);
  }

  @Override
  public void drawInFront(Painter painter) {
    effects.draw(painter);
  }

  @Override
  public void dispose() {
    peptide.dispose();
  }

  /** The last tRNA to add a residue holds the chain at P. The one before drifts out through E. */
  private void drawUsedTrnas(Painter painter, float eased) {
    float y = floor.dock().y;
    float x = floor.centreX + eased * RibosomeFloorPlan.PITCH;
    float gone = MathUtils.clamp((sinceResidue - 1.2f) / 1.4f, 0, 1);
    if (gone < 1) {
      float drift = Interpolation.pow2In.apply(gone);
      Pose pose = new Pose(x - RibosomeFloorPlan.PITCH - 190 * drift, y + 14 * drift, 40 * drift);
      TrnaRenderer.drawBare(painter, usedKind(1), pose, 1 - 0.4f * drift, 0.8f * (1 - drift));
    }
    if (slide > 0) {
      boolean charged = playback.model().settings().stages() == 0;
      TrnaRenderer.drawFactor(
          painter, charged, new Pose(floor.dock().x + 70 * (1 - eased), y, 0), 1, eased);
    }
    TrnaRenderer.drawBare(painter, usedKind(0), new Pose(x, y, 0), 1, 1);
  }

  /** Before the first residue, the P site holds the initiator. */
  private Kind usedKind(int back) {
    return back < playback.chainOnShow().length()
        ? playback.chainOnShow().recent(back)
        : Kind.CORRECT;
  }

  private void drawMotes(Painter painter) {
    float span = floor.width - floor.leftEdge();
    for (int i = 0; i < MOTES; i++) {
      float x =
          floor.leftEdge() + span * (i * 0.618034f % 1) + 16 * MathUtils.sin(0.4f * seconds + i);
      float y = floor.height * (i * 0.414214f % 1) + 12 * MathUtils.cos(0.3f * seconds + 2 * i);
      painter.colour(CORRECT, 0.07f).circle(x, y, 3 + i * 7 % 11);
    }
  }
}
