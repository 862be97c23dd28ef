/** Means, intervals and grids of samples over many runs, and fits to counts. */
package org.ribosomemuseum.simulation.statistics;
