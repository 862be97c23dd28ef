/** The science fair's stand, as a series of steps. */
package org.ribosomemuseum.view.screens.kiosk;
