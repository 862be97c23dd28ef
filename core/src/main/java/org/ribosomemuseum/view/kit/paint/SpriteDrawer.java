package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;

/** Places the painter's art, from a picture of the right size. */
final class SpriteDrawer {
  private static final float SIZES_PER_DOUBLING = 2;

  private final ColourBatch batch;
  private final SpriteAtlas atlas;

  SpriteDrawer(ColourBatch batch, SpriteAtlas atlas) {
    this.batch = batch;
    this.atlas = atlas;
  }

  void sprite(
      PixelTransform at, String name, float x, float y, float scaleX, float scaleY, float degrees) {
    // A few raster sizes serve every scale, and each is only ever shrunk.
    float wanted = Math.max(0.25f, Math.abs(scaleY) * at.density());
    float size =
        (float)
            Math.pow(
                2,
                Math.ceil(MathUtils.log2(wanted) * SIZES_PER_DOUBLING - 0.01) / SIZES_PER_DOUBLING);
    place(
        at,
        atlas.sprite(name, size),
        x,
        y,
        scaleX * at.density() / size,
        scaleY * at.density() / size,
        degrees);
  }

  void placeSharp(PixelTransform at, SpriteAtlas.Sprite sprite, float x, float y) {
    if (batch.isClear()) {
      return;
    }
    batch
        .textured()
        .draw(
            sprite.region(),
            Math.round(at.pixelX(x)) - sprite.centreX(),
            Math.round(at.pixelY(y)) - sprite.centreY());
  }

  void place(
      PixelTransform at,
      SpriteAtlas.Sprite sprite,
      float x,
      float y,
      float scaleX,
      float scaleY,
      float degrees) {
    if (batch.isClear()) {
      return;
    }
    TextureRegion region = sprite.region();
    batch
        .textured()
        .draw(
            region,
            at.pixelX(x) - sprite.centreX(),
            at.pixelY(y) - sprite.centreY(),
            sprite.centreX(),
            sprite.centreY(),
            region.getRegionWidth(),
            region.getRegionHeight(),
            scaleX,
            scaleY,
            degrees);
  }
}
