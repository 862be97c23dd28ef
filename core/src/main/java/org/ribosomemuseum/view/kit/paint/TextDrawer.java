package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import org.jspecify.annotations.Nullable;

/** Sets the painter's lines of text on whole pixels, and tells any listener of them. */
final class TextDrawer {
  private final ColourBatch batch;
  private final SpriteAtlas atlas;
  private final SpriteDrawer sprites;
  private final GlyphLayout layout = new GlyphLayout();
  private final Matrix4 turn = new Matrix4();
  private @Nullable DrawnTextListener listener;

  TextDrawer(ColourBatch batch, SpriteAtlas atlas, SpriteDrawer sprites) {
    this.batch = batch;
    this.atlas = atlas;
    this.sprites = sprites;
  }

  void setListener(@Nullable DrawnTextListener chosen) {
    listener = chosen;
  }

  /** The share is how much of the line lies left of x. */
  void text(PixelTransform at, String line, TextStyle type, float x, float y, float share) {
    TextMetrics metrics = atlas.metrics(at.density());
    if (listener != null
        && !isToBeDrawn(listener, at, line, type, x - share * metrics.width(line, type), y)) {
      return;
    }
    if (metrics.needsSystemFont(line)) {
      sprites.placeSharp(
          at,
          atlas.lettering(line, type.weight(), metrics.pixels(type)),
          x - share * metrics.width(line, type),
          y);
      return;
    }
    BitmapFont font = metrics.font(type);
    font.setColor(batch.colour());
    layout.setText(font, line);
    font.draw(
        batch.textured(),
        layout,
        Math.round(at.pixelX(x) - share * layout.width),
        Math.round(at.pixelY(y) + font.getCapHeight() / 2));
  }

  void upwardText(PixelTransform at, String line, TextStyle type, float x, float y) {
    float pivotX = Math.round(at.pixelX(x));
    float pivotY = Math.round(at.pixelY(y));
    batch
        .batch()
        .setTransformMatrix(
            turn.idt()
                .translate(pivotX, pivotY, 0)
                .rotate(0, 0, 1, 90)
                .translate(-pivotX, -pivotY, 0));
    text(at, line, type, x, y, 0.5f);
    batch.batch().setTransformMatrix(turn.idt());
  }

  /** A box is about to be filled, which hides the text under it if it is solid and large enough. */
  void cover(PixelTransform at, float x, float y, float width, float height) {
    if (listener != null && batch.colour().a > 0.3f && Math.min(width, height) > 20) {
      listener.covered(at.visible(x, y, width, height));
    }
  }

  private boolean isToBeDrawn(
      DrawnTextListener reader,
      PixelTransform at,
      String line,
      TextStyle type,
      float left,
      float y) {
    TextMetrics metrics = atlas.metrics(at.density());
    float tall = 0.8f * metrics.pixels(type);
    Matrix4 turned = batch.batch().getTransformMatrix();
    Vector3 from = new Vector3(at.pixelX(left), at.pixelY(y) - tall / 2, 0);
    Vector3 to = from.cpy().add(metrics.width(line, type) * at.density(), tall, 0).mul(turned);
    from.mul(turned);
    Rectangle box = new Rectangle(from.x, from.y, 0, 0).merge(to.x, to.y);
    return reader.read(line, metrics.pixels(type), box, at.window(), batch.colour().cpy());
  }
}
