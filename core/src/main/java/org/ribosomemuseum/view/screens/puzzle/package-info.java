/** The scene, the controls and the plots of a level on a small system. */
package org.ribosomemuseum.view.screens.puzzle;
