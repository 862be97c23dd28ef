/** Reads SBML by turning it into Antimony, and writes a model as SBML. */
package org.ribosomemuseum.simulation.sbml;
