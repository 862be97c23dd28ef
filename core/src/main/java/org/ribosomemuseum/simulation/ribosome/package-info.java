/**
 * The ribosome with kinetic proofreading: its settings, its chain of states, its exact results and
 * its runs.
 */
package org.ribosomemuseum.simulation.ribosome;
