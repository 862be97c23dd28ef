package org.ribosomemuseum.view.scenes.translation;

/**
 * The room that a scene has.
 *
 * @param leftMargin how far the bath may spill to the left, behind whatever is there
 * @param annotated whether the ribosome comes with its key and kinetic diagram
 */
public record SceneFrame(float width, float height, float leftMargin, boolean annotated) {
  /** The scene's room in a 1280×720 window. */
  public static final SceneFrame STANDARD = new SceneFrame(906, 578, 0, true);
}
