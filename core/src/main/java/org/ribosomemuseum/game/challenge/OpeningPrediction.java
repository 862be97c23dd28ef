package org.ribosomemuseum.game.challenge;

import java.util.List;

/**
 * A question to commit to before playing: what share of tickets an answer will give wrongly.
 *
 * @param watched the answer that is asked about, and then run
 * @param right the choice that is nearest to the exact value
 */
public record OpeningPrediction<A>(A watched, List<Double> choices, double exact, double right) {}
