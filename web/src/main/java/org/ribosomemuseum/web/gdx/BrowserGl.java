package org.ribosomemuseum.web.gdx;

import com.badlogic.gdx.utils.IntMap;
import com.github.xpenatan.gdx.teavm.backends.web.WebGL20;
import com.github.xpenatan.gdx.teavm.backends.web.gl.WebGLRenderingContextExt;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.teavm.jso.JSBody;
import org.teavm.jso.typedarrays.Float32Array;

/**
 * The back end's WebGL, less the calls that change nothing. A sprite batch sets up and takes down
 * all its state for each draw, and in a browser every call is costly.
 */
public final class BrowserGl extends WebGL20 {
  private static final int MOST_ATTRIBUTES = 8;

  private final boolean[] enabled = new boolean[MOST_ATTRIBUTES];
  private final long[] layouts = new long[MOST_ATTRIBUTES];
  private final IntMap<float[]> projections = new IntMap<>();
  private int vertices;
  private int indices;
  private int texture;
  private int program;
  private boolean blending;
  private long blendFunction = -1;

  public BrowserGl(WebGLRenderingContextExt gl) {
    super(gl);
  }

  /** A buffer stays bound until another is, as WebGL draws from nothing else. */
  @Override
  public void glBindBuffer(int target, int buffer) {
    boolean isVertices = target == GL_ARRAY_BUFFER;
    if (buffer != 0 && buffer != (isVertices ? vertices : indices)) {
      super.glBindBuffer(target, buffer);
      vertices = isVertices ? buffer : vertices;
      indices = isVertices ? indices : buffer;
    }
  }

  @Override
  public void glDeleteBuffer(int buffer) {
    super.glDeleteBuffer(buffer);
    for (int index = 0; index < MOST_ATTRIBUTES; index++) {
      super.glDisableVertexAttribArray(index);
      enabled[index] = false;
    }
  }

  @Override
  public void glEnableVertexAttribArray(int index) {
    if (!enabled[index]) {
      enabled[index] = true;
      super.glEnableVertexAttribArray(index);
    }
  }

  /** One that a shader does not read does no harm while its buffer lasts. */
  @Override
  public void glDisableVertexAttribArray(int index) {}

  @Override
  public void glVertexAttribPointer(
      int index, int size, int type, boolean normalised, int stride, int offset) {
    long layout = pack(vertices, type, 2 * size + (normalised ? 1 : 0), 256 * stride + offset);
    if (layouts[index] != layout) {
      layouts[index] = layout;
      super.glVertexAttribPointer(index, size, type, normalised, stride, offset);
    }
  }

  /** The game uses one texture unit, and one kind of texture. */
  @Override
  public void glBindTexture(int target, int chosen) {
    if (chosen != texture) {
      texture = chosen;
      super.glBindTexture(target, chosen);
    }
  }

  @Override
  public void glUseProgram(int chosen) {
    if (chosen != program) {
      program = chosen;
      super.glUseProgram(chosen);
    }
  }

  @Override
  public void glEnable(int feature) {
    if (feature != GL_BLEND || !blending) {
      blending |= feature == GL_BLEND;
      super.glEnable(feature);
    }
  }

  @Override
  public void glDisable(int feature) {
    if (feature != GL_BLEND || blending) {
      blending &= feature != GL_BLEND;
      super.glDisable(feature);
    }
  }

  @Override
  public void glBlendFuncSeparate(int fromColour, int toColour, int fromAlpha, int toAlpha) {
    long function = pack(fromColour, toColour, fromAlpha, toAlpha);
    if (function != blendFunction) {
      blendFunction = function;
      super.glBlendFuncSeparate(fromColour, toColour, fromAlpha, toAlpha);
    }
  }

  /** Each shader's one matrix is its projection, which seldom changes. */
  @Override
  public void glUniformMatrix4fv(
      int place, int count, boolean transpose, float[] matrix, int start) {
    if (!Arrays.equals(matrix, projections.get(program))) {
      projections.put(program, matrix.clone());
      super.glUniformMatrix4fv(place, count, transpose, matrix, start);
    }
  }

  /** The back end would send a batch's whole buffer, however little of it is used. */
  @Override
  public void glBufferData(int target, int size, Buffer data, int usage) {
    if (data instanceof FloatBuffer) {
      send(gl, target, Float32Array.fromJavaBuffer(data), data.limit(), usage);
    } else {
      super.glBufferData(target, size, data, usage);
    }
  }

  private static long pack(long first, long second, long third, long fourth) {
    return (first << 48) | (second << 32) | (third << 16) | fourth;
  }

  @JSBody(
      params = {"gl", "target", "floats", "count", "usage"},
      script = "gl.bufferData(target, floats.subarray(0, count), usage);")
  private static native void send(
      WebGLRenderingContextExt gl, int target, Float32Array floats, int count, int usage);
}
