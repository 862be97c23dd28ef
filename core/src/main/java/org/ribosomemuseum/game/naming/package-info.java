/** Names that are fit to show on a board. */
package org.ribosomemuseum.game.naming;
