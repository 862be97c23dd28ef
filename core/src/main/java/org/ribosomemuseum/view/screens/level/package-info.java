/** Plays a level on the ribosome's model, and plots its results. */
package org.ribosomemuseum.view.screens.level;
