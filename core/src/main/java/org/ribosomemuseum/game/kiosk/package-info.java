/** The rules of the science fair's stand, and the record of its days. */
package org.ribosomemuseum.game.kiosk;
