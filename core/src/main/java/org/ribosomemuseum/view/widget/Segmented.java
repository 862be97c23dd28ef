package org.ribosomemuseum.view.widget;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.BooleanSupplier;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;

/** A row of choices in one pill, of which the chosen one stands out. */
public final class Segmented extends Table {
  private final Painter painter;
  private final Type type;

  public Segmented(Painter painter, Type type) {
    this.painter = painter;
    this.type = type;
    pad(3);
  }

  public void addChoice(String name, String words, BooleanSupplier chosen, Runnable choose) {
    Button button = Button.of(painter, name, () -> words, type, choose).padding(6);
    button.style(() -> chosen.getAsBoolean() ? Button.Style.RAISED : Button.Style.BARE);
    add(button).grow().minHeight(0);
  }

  @Override
  protected void drawBackground(Batch batch, float parentAlpha, float x, float y) {
    painter.ink(Ink.CHIP, parentAlpha).rounded(x, y, getWidth(), getHeight(), getHeight());
  }
}
