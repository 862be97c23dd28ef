package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** A table on a rounded panel. */
public final class Card extends Table {
  private static final float RADIUS = 14;

  private final Painter painter;
  private final ThemeColour ink;

  public Card(Painter painter, ThemeColour ink) {
    this.painter = painter;
    this.ink = ink;
    setTouchable(Touchable.enabled);
  }

  @Override
  protected void drawBackground(Batch batch, float parentAlpha, float x, float y) {
    painter.ink(ink, parentAlpha * getColor().a).rounded(x, y, getWidth(), getHeight(), RADIUS);
  }
}
