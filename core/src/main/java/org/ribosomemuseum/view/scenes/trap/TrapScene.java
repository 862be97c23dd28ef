package org.ribosomemuseum.view.scenes.trap;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.lab.Stays;
import org.ribosomemuseum.simulation.small.DoubleWell;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.experiment.ExperimentScene;
import org.ribosomemuseum.view.scenes.experiment.SceneLabels;

/** A bead in two laser traps, over its energy landscape, beside a record of its waits. */
public final class TrapScene implements ExperimentScene {
  /** The bead sets off this long before its event, and so is on the barrier as that falls due. */
  private static final float LEAD_SECONDS = 0.09f;

  /** With more hops than this in a second, the bead is shown as a long exposure. */
  private static final float BLUR_FROM = 8;

  private static final float RECORD_WIDTH = 250;
  private static final float HILLS = 92;
  private static final Color LASER = Color.valueOf("ff5d73");
  private static final Color GROUND = Color.valueOf("22365a");

  private final Experiment experiment;
  private final Rectangle bath;
  private final float middle;
  private final float reach;
  private final TrappedBead bead;
  private float onRight;
  private float blur;

  public TrapScene(Experiment experiment, float width, float height, long seed) {
    this.experiment = experiment;
    bath = new Rectangle(8, HILLS + 8, width - RECORD_WIDTH - 16, height - HILLS - 16);
    middle = bath.x + bath.width / 2;
    reach = Math.min(170, bath.width / 4.6f);
    bead = new TrappedBead(bath, new Vector2(trapX(side()), focus()), seed);
  }

  /** How far the bead is from the left trap, at 0, to the right one, at 1. */
  public float beadShare() {
    return (bead.place().x - trapX(0)) / (2 * reach);
  }

  @Override
  public void tick() {
    boolean fast = experiment.eventsASecond() > BLUR_FROM;
    blur = MathUtils.clamp(blur + (fast ? 0.08f : -0.08f), 0, 1);
    onRight += 0.03f * (side() - onRight);
    float near = (float) Math.max(0, 1 - experiment.secondsToNext() / LEAD_SECONDS);
    // The body trails the point that draws it, so the point goes a little past the barrier.
    bead.step(fast ? middle : trapX(MathUtils.lerp(side(), 1 - side(), 0.65f * near)), focus());
  }

  @Override
  public void draw(Painter painter) {
    drawLandscape(painter);
    bead.drawWater(painter);
    for (int side = 0; side < 2; side++) {
      float x = trapX(side);
      painter.colour(LASER).sprite("lab/beam", x, focus(), 1, (bath.height + 16) / 240, 0);
      painter.colour(LASER, 0.55f).glow(x, focus(), 62, 54);
      painter.ink(ThemeColour.WHITE).sprite("lab/lens", x, bath.y + bath.height - 4, 1, 0);
      painter
          .ink(ThemeColour.MUTED)
          .text(
              Texts.get("trap.side." + side),
              TextStyle.SMALL,
              x + (side * 2 - 1) * 78,
              bath.y + bath.height - 8,
              side == 0 ? Align.right : Align.left);
      painter
          .ink(
              ThemeColour.WHITE,
              blur * Math.min(1, 0.15f + 1.2f * (side == 1 ? onRight : 1 - onRight)))
          .sprite("lab/bead", x, focus(), TrappedBead.RADIUS / 30, 0);
    }
    Vector2 at = bead.place();
    painter
        .ink(ThemeColour.WHITE, 1 - blur)
        .sprite("lab/bead", at.x, at.y, TrappedBead.RADIUS / 30, 0);
    painter.sprite("lab/bead", at.x, ground(at.x) + 9, 0.28f, 0);
    experiment.trial().main().notebook().stays().ifPresent(stays -> drawRecord(painter, stays));
  }

  @Override
  public void dispose() {
    bead.dispose();
  }

  private void drawLandscape(Painter painter) {
    float from = middle - 1.46f * reach;
    float step = 2 * 1.46f * reach / 64;
    painter.colour(GROUND);
    for (int i = 0; i < 64; i++) {
      painter.band(
          from + i * step,
          ground(from + i * step),
          from + (i + 1) * step,
          ground(from + (i + 1) * step),
          8);
    }
    painter.ink(ThemeColour.MUTED);
    for (int i = 0; i < 64; i++) {
      painter.line(
          from + i * step,
          ground(from + i * step),
          from + (i + 1) * step,
          ground(from + (i + 1) * step),
          2);
    }
    painter.text(Texts.get("trap.barrier"), TextStyle.SMALL, middle, 24, Align.center);
    painter.upwardText(Texts.get("trap.energy"), TextStyle.SMALL, from - 14, 46);
  }

  /** A longer stay is a deeper well. */
  private float ground(float x) {
    SmallModel model = experiment.model();
    float lean =
        (float)
            Math.tanh(Math.log(model.value(DoubleWell.LEFT) / model.value(DoubleWell.RIGHT)) / 3);
    float u = (x - middle) / reach;
    return 28
        + 40 * (u * u - 1) * (u * u - 1)
        + 14 * lean * MathUtils.sin(MathUtils.HALF_PI * MathUtils.clamp(u, -1, 1));
  }

  private void drawRecord(Painter painter, Stays stays) {
    float left = bath.x + bath.width + 26;
    float room = RECORD_WIDTH - 78;
    float top = bath.y + bath.height;
    painter.ink(ThemeColour.TRACK).rect(left - 16, 16, 1, top - 24);
    double waiting = experiment.time() - stays.lastHop();
    double full = experiment.trial().span() / 6;
    SceneLabels.caption(
        painter,
        Texts.get(blur > 0.5f ? "trap.blurred" : "trap.waiting"),
        left,
        top - 14,
        RECORD_WIDTH - 30);
    painter
        .ink(ThemeColour.TEXT, 1 - blur)
        .text(
            Texts.get("time.seconds", Numbers.significant(Numbers.round(waiting, 2), 2)),
            TextStyle.heavy(24),
            left,
            top - 42,
            Align.left);
    painter
        .ink(side() == 1 ? ThemeColour.WRONG : ThemeColour.CORRECT, 1 - blur)
        .rounded(left, top - 72, 3 + room * (float) Math.min(1, waiting / full), 10, 3);
    SceneLabels.caption(painter, Texts.get("trap.latest"), left, top - 96, RECORD_WIDTH - 30);
    for (int back = 0; back < stays.size() && top - 124 - 17 * back > 10; back++) {
      float y = top - 124 - 17 * back;
      float length = 3 + room * (float) Math.min(1, stays.length(back) / full);
      boolean right = stays.wasOnRight(back);
      painter
          .ink(right ? ThemeColour.WRONG : ThemeColour.CORRECT, 0.9f - 0.55f * blur)
          .rounded(left, y, length, 10, right ? 0 : 5);
      painter
          .ink(ThemeColour.MUTED, 1 - blur)
          .text(
              Numbers.brief(stays.length(back), 2),
              TextStyle.regular(12),
              left + length + 6,
              y + 5,
              Align.left);
    }
  }

  private int side() {
    return (int) experiment.specimens().count(0, 0);
  }

  private float trapX(float side) {
    return middle + (2 * side - 1) * reach;
  }

  private float focus() {
    return bath.y + bath.height / 2 - 6;
  }
}
