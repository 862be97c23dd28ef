package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.IntSupplier;
import org.ribosomemuseum.game.questions.Evidence;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;

/** A bar for each case of a question, which closes in on its exact mark as its run goes on. */
final class EvidenceBars extends Table {
  static final float SECONDS = 10;

  /** How far the scale goes beyond the largest exact value. */
  private static final double HEADROOM = 1.25;

  private final Painter painter;
  private final double full;
  private float seconds;

  /** The case whose scene is running stands out. */
  EvidenceBars(Painter painter, Evidence evidence, IntSupplier running) {
    this.painter = painter;
    setName("class.evidence");
    List<Evidence.Case> cases = evidence.cases();
    full = HEADROOM * cases.stream().mapToDouble(Evidence.Case::exact).max().orElseThrow();
    boolean roomy = cases.size() <= 3;
    Layouts.column(this).defaults().minWidth(0);
    add(new LiveLabel(painter, TextStyle.heavy(roomy ? 26 : 22), evidence.measure()).wrapped())
        .row();
    for (int index = 0; index < cases.size(); index++) {
      Evidence.Case each = cases.get(index);
      int own = index;
      Table lines =
          new Table() {
            @Override
            protected void drawBackground(Batch batch, float parentAlpha, float x, float y) {
              if (running.getAsInt() == own) {
                painter
                    .ink(ThemeColour.NOTE)
                    .rounded(x - 12, y - 4, getWidth() + 24, getHeight() + 8, 10);
              }
            }
          };
      Layouts.column(lines).defaults().minWidth(0);
      TextStyle type = TextStyle.bold(roomy ? 23 : 19);
      lines.add(new LiveLabel(painter, type, each.label())).row();
      lines.add(new DrawnWidget(box -> drawBar(each, box))).height(roomy ? 34 : 26).row();
      lines.add(
          Layouts.ends(
              new LiveLabel(painter, type, () -> reading(each).words()).ink(ThemeColour.CORRECT),
              new LiveLabel(painter, type, Texts.get("host.exact", each.exactWords()))
                  .ink(ThemeColour.EXACT)));
      add(lines).expandY().row();
    }
    add(
        new LiveLabel(
                painter,
                TextStyle.regular(18),
                () -> Texts.get("host.counted", reading(cases.get(0)).sample()))
            .ink(ThemeColour.MUTED));
  }

  void finish() {
    seconds = SECONDS;
  }

  @Override
  public void act(float delta) {
    seconds = Math.min(SECONDS, seconds + delta);
    super.act(delta);
  }

  /** How far along its readings a case is, with a fraction between two. */
  private float place(Evidence.Case of) {
    return seconds / SECONDS * (of.readings().size() - 1);
  }

  private Evidence.Reading reading(Evidence.Case of) {
    return of.readings().get((int) place(of));
  }

  private void drawBar(Evidence.Case of, Rectangle box) {
    float place = place(of);
    double from = reading(of).value();
    double to = of.readings().get(MathUtils.ceil(place)).value();
    float length = along(from + (to - from) * (place % 1), box);
    painter.ink(ThemeColour.TRACK).rounded(box.x, box.y + 5, box.width, box.height - 10, 4);
    painter.ink(ThemeColour.CORRECT).rounded(box.x, box.y + 5, length, box.height - 10, 4);
    painter.ink(ThemeColour.EXACT).rect(box.x + along(of.exact(), box) - 2, box.y, 4, box.height);
  }

  private float along(double value, Rectangle box) {
    return full > 0 ? box.width * (float) Math.min(1, value / full) : 0;
  }
}
