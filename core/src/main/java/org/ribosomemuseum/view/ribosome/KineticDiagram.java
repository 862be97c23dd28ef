package org.ribosomemuseum.view.ribosome;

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
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;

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
  private static final float SPREAD = 54;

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
    radius = stages < 2 ? 16 : stages == 2 ? 13 : 9;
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
    for (int state = 0; state < Site.stateCount(stages); state++) {
      drawState(state, (float) lit.applyAsDouble(state));
    }
    for (Kind kind : Kind.BOTH) {
      Vector2 end = place(kind, stages + 1);
      painter.ink(Ink.WHITE).sprite(Complexes.residue(kind), end.x + 4, end.y, 0.7f, 0);
    }
    painter
        .ink(Ink.MUTED)
        .text(
            Texts.get("diagram.caption"),
            Type.regular(12),
            box.x + box.width / 2,
            box.y + 13,
            Align.center);
  }

  private void drawArrow(Transition transition, float weight) {
    boolean adds = transition.step() == Step.ADD;
    Vector2 from = place(transition.from());
    Vector2 to = adds ? place(transition.kind(), stages + 1) : place(transition.to());
    Vector2 along = to.cpy().sub(from).nor();
    float width = 0.8f + (THICKEST - 0.8f) * weight * weight;
    // Opposite arrows keep to their own sides.
    Vector2 aside = along.cpy().rotate90(-1).scl(adds ? 0 : width / 2 + 2);
    from.mulAdd(along, radius + 2).add(aside);
    float head = 5 + width;
    to.mulAdd(along, -(adds ? 6 : radius + 2) - head / 2).add(aside);
    painter.colour(ARROW, 0.3f + 0.7f * Math.min(1, 2 * weight));
    painter.line(from.x, from.y, to.x - along.x * head * 0.3f, to.y - along.y * head * 0.3f, width);
    painter.sprite("icon/arrowhead", to.x, to.y, head / 17, along.angleDeg());
  }

  private void drawState(int state, float lit) {
    Vector2 at = place(state);
    boolean wrong = state != Site.EMPTY && Site.kind(state) == Kind.WRONG;
    painter.colour(LIGHT, 0.8f * lit).glow(at.x, at.y, 2.1f * radius, 2.1f * radius);
    painter.colour(Color.WHITE, lit);
    drawShape(at, radius + 2.5f, wrong);
    painter.colour(state == Site.EMPTY ? Color.valueOf("dfe6f3") : wrong ? WRONG : CORRECT);
    drawShape(at, radius, wrong);
    String name =
        state == Site.EMPTY
            ? Texts.get("diagram.empty")
            : stages > 1
                ? String.valueOf(Site.stage(state))
                : Texts.get(Site.stage(state) == 0 ? "key.gtp" : "key.gdp");
    painter.ink(Ink.DARK).text(name, Type.heavy(11), at.x, at.y, Align.center);
  }

  private void drawShape(Vector2 at, float size, boolean angular) {
    if (angular) {
      painter.sprite("icon/diamond", at.x, at.y, size * 1.25f / 11.5f, 0);
    } else {
      painter.circle(at.x, at.y, size);
    }
  }

  private Vector2 place(int state) {
    return state == Site.EMPTY
        ? new Vector2(box.x + 12 + radius, middle())
        : place(Site.kind(state), Site.stage(state));
  }

  private Vector2 place(Kind kind, int column) {
    float first = box.x + (stages == 0 ? 120 : stages == 1 ? 78 : 50);
    float pitch = (box.x + box.width - 22 - first) / (stages + 0.8f);
    // The rows close in, so that the arrows back to the empty state fan out clear of each other.
    float rise = SPREAD - (stages == 0 ? 12 : 24f * Math.min(column, stages) / stages);
    return new Vector2(
        first + pitch * Math.min(column, stages + 0.8f),
        middle() + (kind == Kind.WRONG ? rise : -rise));
  }

  private float middle() {
    return box.y + box.height / 2 + 8;
  }
}
