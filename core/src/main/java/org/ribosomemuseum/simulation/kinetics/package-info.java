/**
 * A user's model made ready to run: its names resolved into reactions and events. Also its rate
 * equation, and the search for net rates.
 */
package org.ribosomemuseum.simulation.kinetics;
