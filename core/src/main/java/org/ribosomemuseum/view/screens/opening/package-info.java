/** The grand opening, which ends the main path. */
package org.ribosomemuseum.view.screens.opening;
