package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import org.ribosomemuseum.simulation.plan.RateDial;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Focusable;
import org.ribosomemuseum.view.kit.widget.SidewaysDragListener;

/**
 * A dial's notches as rising bars, with a line under those that would be too slow. Tap one, drag
 * along them, or use the left and right arrows.
 */
final class DialBars extends Widget implements Focusable {
  private static final TextStyle ENDS = TextStyle.regular(11);
  private static final float FOOT = 16;

  private final Painter painter;
  private final IntSupplier notch;
  private final IntPredicate tooSlow;

  DialBars(Painter painter, IntSupplier notch, IntPredicate tooSlow, IntConsumer turn) {
    this.tooSlow = tooSlow;
    this.painter = painter;
    this.notch = notch;
    setName("dial");
    addListener(
        new SidewaysDragListener() {
          @Override
          protected void moveTo(float x) {
            turn.accept(MathUtils.floor(x / getWidth() * RateDial.NOTCHES));
          }
        });
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    float pitch = getWidth() / RateDial.NOTCHES;
    int now = notch.getAsInt();
    for (int bar = 0; bar < RateDial.NOTCHES; bar++) {
      float height = MathUtils.lerp(9, getHeight() - FOOT, (float) bar / (RateDial.NOTCHES - 1));
      painter
          .ink(bar <= now ? ThemeColour.ACCENT : ThemeColour.TRACK)
          .rounded(getX() + bar * pitch + 2, getY() + FOOT, pitch - 4, height, 3);
      if (tooSlow.test(bar)) {
        painter.ink(ThemeColour.ALERT).rect(getX() + bar * pitch, getY() + FOOT - 4, pitch, 2.5f);
      }
    }
    drawEnd(0, "build.patient", getX() + 2, Align.left);
    drawEnd(RateDial.NOTCHES - 1, "build.hasty", getX() + getWidth() - 2, Align.right);
  }

  /** If every notch is too slow, the ends keep their own names. */
  private void drawEnd(int end, String key, float x, int align) {
    boolean someDo = false;
    for (int bar = 0; bar < RateDial.NOTCHES; bar++) {
      someDo |= !tooSlow.test(bar);
    }
    boolean warns = someDo && tooSlow.test(end);
    painter
        .ink(warns ? ThemeColour.ALERT : ThemeColour.MUTED)
        .text(
            Texts.get(warns ? "build.too-slow" : key),
            Accessibility.legible(ENDS),
            x,
            getY() + 4,
            align);
  }
}
