/**
 * The models, the SSA, the exact solvers and trajectories. Nothing here knows of the game or of
 * libGDX.
 */
package org.ribosomemuseum.simulation;
