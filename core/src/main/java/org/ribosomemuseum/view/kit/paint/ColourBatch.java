package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import org.jspecify.annotations.Nullable;

/**
 * A sprite batch that can also lay down plain colour. On a software renderer, large areas cost
 * several times less without a texture lookup and without blending.
 */
final class ColourBatch implements Disposable {
  private static final String VERTEX =
      """
      attribute vec4 a_position;
      attribute vec4 a_color;
      uniform mat4 u_projTrans;
      varying vec4 v_color;
      void main() {
        v_color = vec4(a_color.rgb, a_color.a * (255.0 / 254.0));
        gl_Position = u_projTrans * a_position;
      }
      """;
  private static final String FRAGMENT =
      """
      #ifdef GL_ES
      precision mediump float;
      #endif
      varying vec4 v_color;
      void main() {
        gl_FragColor = v_color;
      }
      """;

  private final SpriteBatch batch = new SpriteBatch(2000);
  private final ShaderProgram plainShader = new ShaderProgram(VERTEX, FRAGMENT);
  private final float[] corners = new float[20];
  private boolean plain;

  static {
    // The batch sets a texture uniform, which this shader has no use for.
    ShaderProgram.pedantic = false;
  }

  /** The batch in whatever mode it is in. */
  SpriteBatch batch() {
    return batch;
  }

  /** What is being drawn with. */
  Color colour() {
    return batch.getColor();
  }

  SpriteBatch textured() {
    if (plain) {
      plain = false;
      batch.setShader(null);
      batch.enableBlending();
    }
    return batch;
  }

  SpriteBatch plain(boolean opaque) {
    if (!plain) {
      plain = true;
      batch.setShader(plainShader);
    }
    if (opaque) {
      batch.disableBlending();
    } else {
      batch.enableBlending();
    }
    return batch;
  }

  /** Keeps what follows within some pixels, or frees it again. */
  void clip(@Nullable Rectangle window) {
    batch.flush();
    if (window == null) {
      Gdx.gl.glDisable(GL20.GL_SCISSOR_TEST);
    } else {
      Gdx.gl.glEnable(GL20.GL_SCISSOR_TEST);
      Gdx.gl.glScissor((int) window.x, (int) window.y, (int) window.width, (int) window.height);
    }
  }

  /**
   * Whether the colour is too faint to change a pixel. A software renderer would still pay for
   * each.
   */
  boolean isClear() {
    return batch.getColor().a < 1 / 255f;
  }

  boolean isPlain() {
    return plain;
  }

  /** Sets one of the four corners of the next quad, in pixels and a packed colour. */
  void corner(int index, float x, float y, float colour, float u, float v) {
    corners[5 * index] = x;
    corners[5 * index + 1] = y;
    corners[5 * index + 2] = colour;
    corners[5 * index + 3] = u;
    corners[5 * index + 4] = v;
  }

  void quad(Texture page) {
    batch.draw(page, corners, 0, corners.length);
  }

  @Override
  public void dispose() {
    batch.dispose();
    plainShader.dispose();
  }
}
