/** Players, and the tries that each has saved. */
package org.ribosomemuseum.game.progress;
