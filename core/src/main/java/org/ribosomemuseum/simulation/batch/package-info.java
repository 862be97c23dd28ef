/**
 * The one runner of many seeded runs. It samples each on a grid of times and adds them up in order,
 * whether they are shared among threads or done in slices with none.
 */
@Internal
package org.ribosomemuseum.simulation.batch;

import org.jetbrains.annotations.ApiStatus.Internal;
