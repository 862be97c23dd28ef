/** Links into the game: what follows the # of its address, written and read. */
@Internal
package org.ribosomemuseum.game.links;

import org.jetbrains.annotations.ApiStatus.Internal;
