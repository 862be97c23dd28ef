/** Cells that make and lose mRNA, and a colony of cells that switch. */
package org.ribosomemuseum.view.scenes.cells;
