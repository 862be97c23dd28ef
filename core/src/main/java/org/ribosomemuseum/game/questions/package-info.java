/**
 * The questions that a class votes on, each with the exact values and the runs that settle it.
 * Start with {@link org.ribosomemuseum.game.questions.QuestionBank}.
 */
@Internal
package org.ribosomemuseum.game.questions;

import org.jetbrains.annotations.ApiStatus.Internal;
