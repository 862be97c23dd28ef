/**
 * Slow work, cut into slices so that it can run on a thread of its own or, where there are no
 * threads, between frames.
 */
@Internal
package org.ribosomemuseum.simulation.jobs;

import org.jetbrains.annotations.ApiStatus.Internal;
