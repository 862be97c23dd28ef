/** The player's settings. */
package org.ribosomemuseum.view.screens.settings;
