/** A class as the instructor sets it up, and as the projector shows it. */
package org.ribosomemuseum.view.screens.host;
