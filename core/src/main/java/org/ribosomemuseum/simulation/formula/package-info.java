/**
 * A user's model as it was written, whatever its file format: formulas, their operators, and their
 * evaluation.
 */
package org.ribosomemuseum.simulation.formula;
