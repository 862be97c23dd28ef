/**
 * A Markov chain on finitely many states, with its SSA and its exact steady state. Also what every
 * run shares: seeds, the limit on work, and the threads.
 */
package org.ribosomemuseum.simulation.engine;
