/** The map of levels, and the choice of player. */
package org.ribosomemuseum.view.screens.map;
