/** The game of raincoats, which opens both the stand and the main path. */
package org.ribosomemuseum.view.screens.raincoats;
