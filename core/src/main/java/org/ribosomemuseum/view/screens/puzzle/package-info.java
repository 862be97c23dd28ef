/** Plays a level on a small system, and plots its results. */
package org.ribosomemuseum.view.screens.puzzle;
