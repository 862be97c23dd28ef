/**
 * What every kind of level has in common. The map, progress, codes, grading, the screens and the
 * command line know a level only as a {@link org.ribosomemuseum.game.challenge.Challenge}.
 */
@Internal
package org.ribosomemuseum.game.challenge;

import org.jetbrains.annotations.ApiStatus.Internal;
