/** Reads files of mRNA counts, one count for each cell. */
package org.ribosomemuseum.game.counts;
