/** A bead that hops between two laser traps. */
package org.ribosomemuseum.view.scenes.trap;
