/** Scene2D widgets in the game's look, with keyboard focus and scrolling. */
package org.ribosomemuseum.view.kit.widget;
