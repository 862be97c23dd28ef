/**
 * The small systems, each a network with its exact results: the double well, the random walk, birth
 * and death, bursting and the switch.
 */
package org.ribosomemuseum.simulation.small;
