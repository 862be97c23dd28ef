/** The scene, the controls and the plots of a level on the ribosome's model. */
package org.ribosomemuseum.view.screens.level;
