/**
 * What the levels whose answer is a row of sliders share: their codes, their search and their level
 * test.
 */
@Internal
package org.ribosomemuseum.game.sliders;

import org.jetbrains.annotations.ApiStatus.Internal;
