/** Draws shapes, art and text, sharp at any pixel density. */
package org.ribosomemuseum.view.kit.paint;
