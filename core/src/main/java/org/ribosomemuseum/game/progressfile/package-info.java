/** One player's progress as a single file, which carries it to another machine. */
@Internal
package org.ribosomemuseum.game.progressfile;

import org.jetbrains.annotations.ApiStatus.Internal;
