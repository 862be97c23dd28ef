/** An experiment on a small system: what is measured on it, and the exact theory beside that. */
package org.ribosomemuseum.game.lab;
