/** Par, stars, advice and the best-possible curve, for levels on the ribosome's model. */
package org.ribosomemuseum.game.scoring;
