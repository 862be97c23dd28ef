/**
 * Writes a run as a table of events, and reads one back after checking that its model allows every
 * step.
 */
package org.ribosomemuseum.simulation.trajectory;
