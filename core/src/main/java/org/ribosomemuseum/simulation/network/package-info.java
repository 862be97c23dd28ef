/**
 * Reactions on counts, run by Gillespie's direct method or solved by their master equation. The
 * small systems and users' models both become such networks.
 */
package org.ribosomemuseum.simulation.network;
