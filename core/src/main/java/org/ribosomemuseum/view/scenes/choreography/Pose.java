package org.ribosomemuseum.view.scenes.choreography;

/** Where a figure is drawn, and how far it is turned anticlockwise. */
public record Pose(float x, float y, float degrees) {}
