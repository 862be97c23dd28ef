/** The addresses at which other devices can reach this computer. */
package org.ribosomemuseum.game.lan;
