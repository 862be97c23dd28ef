package org.ribosomemuseum.view.scenes.choreography;

/** Where a figure is drawn, and how far it is turned anticlockwise. Renderers reuse theirs. */
public final class Pose {
  private float x;
  private float y;
  private float degrees;

  public Pose() {}

  public Pose(float x, float y, float degrees) {
    set(x, y, degrees);
  }

  public Pose set(float x, float y, float degrees) {
    this.x = x;
    this.y = y;
    this.degrees = degrees;
    return this;
  }

  public float x() {
    return x;
  }

  public float y() {
    return y;
  }

  public float degrees() {
    return degrees;
  }
}
