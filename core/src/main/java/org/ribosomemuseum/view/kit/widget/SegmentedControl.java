package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.BooleanSupplier;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** A row of choices in one pill, of which the chosen one stands out. */
public final class SegmentedControl extends Table {
  private final Painter painter;
  private final TextStyle type;

  public SegmentedControl(Painter painter, TextStyle type) {
    this.painter = painter;
    this.type = type;
    pad(Accessibility.isCompact() ? 0 : 3);
  }

  public void addChoice(String name, String words, BooleanSupplier chosen, Runnable choose) {
    Button button = Button.of(painter, name, () -> words, type, choose).padding(6);
    button.style(() -> chosen.getAsBoolean() ? Button.Style.RAISED : Button.Style.BARE);
    add(button).grow().minHeight(0);
  }

  @Override
  protected void drawBackground(Batch batch, float parentAlpha, float x, float y) {
    painter.ink(ThemeColour.CHIP, parentAlpha).rounded(x, y, getWidth(), getHeight(), getHeight());
  }
}
