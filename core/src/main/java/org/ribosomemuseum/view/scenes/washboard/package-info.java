/** Beads that walk at random along a washboard. */
package org.ribosomemuseum.view.scenes.washboard;
