package org.ribosomemuseum.view.scenes.ribosome;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** The model's states, with the present one lit and each arrow as thick as its flux. */
public final class KineticDiagram {
  private static final Color PANEL = Color.valueOf("0b1524e6");
  private static final Color ARROW = Color.valueOf("8fa2c4");
  private static final Color CORRECT = Color.valueOf("56b4e9");
  private static final Color WRONG = Color.valueOf("e69f00");
  private static final Color LIGHT = Color.valueOf("fff8c9");

  /** Fluxes span many powers of ten, so thickness follows their logarithm over this many. */
  private static final float DECADES = 5;

  private static final float THICKEST = 5;
  private static final float SPREAD = 53;
  private static final float BAR_HALF = 9;

  private final Painter painter;
  private final Rectangle box;
  private final RibosomeModel model;
  private final int stages;
  private final float radius;

  public KineticDiagram(Painter painter, Rectangle box, RibosomeModel model) {
    this.painter = painter;
    this.box = box;
    this.model = model;
    stages = model.settings().stages();
    radius = stages < 2 ? 16 : stages == 2 ? 14 : 9;
  }

  /** Draws it for the given fluxes, in any unit, and with each state lit by a share from 0 to 1. */
  public void draw(ToDoubleFunction<Transition> flux, IntToDoubleFunction lit) {
    painter.colour(PANEL).rounded(box.x, box.y, box.width, box.height, 12);
    double largest = model.transitions().stream().mapToDouble(flux).max().orElse(0);
    for (Transition transition : model.transitions()) {
      double share = flux.applyAsDouble(transition) / largest;
      if (share > 0) {
        drawArrow(transition, Math.max(0, 1 + (float) Math.log10(share) / DECADES));
      }
    }
    drawEmpty((float) lit.applyAsDouble(Site.EMPTY));
    for (int state = 1; state < Site.stateCount(stages); state++) {
      drawState(state, (float) lit.applyAsDouble(state));
    }
    for (Kind kind : Kind.BOTH) {
      Vector2 end = place(kind, stages + 1);
      painter.ink(ThemeColour.WHITE).sprite(TrnaRenderer.residue(kind), end.x + 4, end.y, 0.7f, 0);
    }
    painter
        .ink(ThemeColour.MUTED)
        .text(
            Texts.get("diagram.caption"),
            TextStyle.regular(12),
            box.x + box.width / 2,
            box.y + 13,
            Align.center);
  }

  private void drawArrow(Transition transition, float weight) {
    boolean adds = transition.step() == Step.ADD;
    Vector2 from = place(transition.from(), transition.to());
    Vector2 to =
        adds ? place(transition.kind(), stages + 1) : place(transition.to(), transition.from());
    Vector2 along = to.cpy().sub(from).nor();
    float width = 0.8f + (THICKEST - 0.8f) * weight * weight;
    // Opposite arrows keep to their own sides.
    Vector2 aside = along.cpy().rotate90(-1).scl(adds ? 0 : width / 2 + 2);
    from.mulAdd(along, reach(transition.from())).add(aside);
    float head = 5 + width;
    to.mulAdd(along, -(adds ? 6 : reach(transition.to())) - head / 2).add(aside);
    painter.colour(ARROW, 0.3f + 0.7f * Math.min(1, 2 * weight));
    painter.line(from.x, from.y, to.x - along.x * head * 0.3f, to.y - along.y * head * 0.3f, width);
    painter.sprite("icon/arrowhead", to.x, to.y, head / 17, along.angleDeg());
  }

  private void drawState(int state, float lit) {
    Vector2 at = place(Site.kind(state), Site.stage(state));
    boolean wrong = Site.kind(state) == Kind.WRONG;
    painter.colour(LIGHT, 0.8f * lit).glow(at.x, at.y, 2.1f * radius, 2.1f * radius);
    painter.colour(Color.WHITE, lit);
    drawShape(at, radius + 2.5f, wrong);
    painter.colour(wrong ? WRONG : CORRECT);
    drawShape(at, radius, wrong);
    String name =
        stages > 2
            ? String.valueOf(Site.stage(state))
            : Texts.get(Site.stage(state) == 0 ? "key.gtp" : "key.gdp");
    painter.ink(ThemeColour.DARK).text(name, TextStyle.heavy(11), at.x, at.y, Align.center);
  }

  private void drawShape(Vector2 at, float size, boolean angular) {
    if (angular) {
      painter.sprite("icon/diamond", at.x, at.y, size * 1.25f / 11.5f, 0);
    } else {
      painter.circle(at.x, at.y, size);
    }
  }

  /** The empty state is a bar under every column, so that no two arrows cross. */
  private void drawEmpty(float lit) {
    float left = box.x + 14;
    float width = box.width - 28;
    painter
        .colour(LIGHT, lit)
        .rounded(left - 2, middle() - BAR_HALF - 2, width + 4, 2 * BAR_HALF + 4, 12);
    painter.colour(ARROW).rounded(left, middle() - BAR_HALF, width, 2 * BAR_HALF, 10);
    painter.colour(Color.WHITE, lit).rounded(left, middle() - BAR_HALF, width, 2 * BAR_HALF, 10);
    painter
        .ink(ThemeColour.DARK)
        .text(
            Texts.get("diagram.empty"),
            TextStyle.heavy(12),
            left + width / 2,
            middle(),
            Align.center);
  }

  /** Where an arrow between a state and another meets the first. */
  private Vector2 place(int state, int other) {
    int column = state == Site.EMPTY ? other : state;
    Vector2 node = place(Site.kind(column), Site.stage(column));
    return state == Site.EMPTY ? node.set(node.x, middle()) : node;
  }

  private float reach(int state) {
    return 2
        + (state == Site.EMPTY
            ? BAR_HALF
            : Site.kind(state) == Kind.WRONG ? 1.1f * radius : radius);
  }

  private Vector2 place(Kind kind, int column) {
    float first = box.x + (stages == 0 ? 110 : stages == 1 ? 48 : 28);
    float pitch = (box.x + box.width - 26 - first) / (stages + 0.8f);
    return new Vector2(
        first + pitch * Math.min(column, stages + 0.8f),
        middle() + (kind == Kind.WRONG ? SPREAD : -SPREAD));
  }

  private float middle() {
    return box.y + box.height / 2 + 6;
  }
}
