/** Plays a trajectory file in its model's scene. */
package org.ribosomemuseum.view.screens.replay;
