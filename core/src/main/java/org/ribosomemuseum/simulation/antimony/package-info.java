/** Reads and writes models in Antimony. */
package org.ribosomemuseum.simulation.antimony;
