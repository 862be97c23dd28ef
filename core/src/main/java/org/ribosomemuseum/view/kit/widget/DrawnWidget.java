package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.function.Consumer;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** A widget that is only a drawing. */
public final class DrawnWidget extends Widget {
  private final Consumer<Rectangle> drawing;
  private final Rectangle box = new Rectangle();

  public DrawnWidget(Consumer<Rectangle> drawing) {
    this.drawing = drawing;
    setTouchable(Touchable.disabled);
  }

  /** A thin rule between two parts of a panel. */
  public static DrawnWidget rule(Painter painter) {
    return new DrawnWidget(
        box -> painter.ink(ThemeColour.TRACK).rect(box.x, box.y + box.height / 2, box.width, 1));
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    drawing.accept(box.set(getX(), getY(), getWidth(), getHeight()));
  }
}
