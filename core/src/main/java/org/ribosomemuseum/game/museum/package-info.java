/**
 * A museum as a graph of rooms, links and kinds of visitor, and a run of moves on it, which is all
 * that the scenes know. The ribosome's model is one such graph.
 */
@Internal
package org.ribosomemuseum.game.museum;

import org.jetbrains.annotations.ApiStatus.Internal;
