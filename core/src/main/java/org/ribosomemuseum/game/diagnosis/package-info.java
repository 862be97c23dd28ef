/**
 * Names what a class did, from each try's own fluxes: the {@link
 * org.ribosomemuseum.game.diagnosis.Approach} that a plan takes, and the {@link
 * org.ribosomemuseum.game.diagnosis.Mistake}s that held a try back.
 */
@Internal
package org.ribosomemuseum.game.diagnosis;

import org.jetbrains.annotations.ApiStatus.Internal;
