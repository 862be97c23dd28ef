/** A user's own model: its text, the saving of it, and its runs. */
package org.ribosomemuseum.game.workshop;
