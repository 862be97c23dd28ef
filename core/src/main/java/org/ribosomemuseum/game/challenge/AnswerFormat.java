package org.ribosomemuseum.game.challenge;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.ribosomemuseum.game.level.Travel;
import org.ribosomemuseum.text.BadInputException;

/**
 * How a level's answers are saved, and put into a solution code. Neither may change once released.
 */
public interface AnswerFormat<A> {
  /** What the player starts from. */
  A start();

  /** Two answers are the same if they are saved alike. */
  SavedAnswer save(A answer);

  /**
   * The answer that was saved or typed. One that the level does not allow throws {@link
   * BadInputException}.
   */
  A restore(SavedAnswer saved);

  /** How many different numbers {@link #pack} may give, which sets the length of a code. */
  BigInteger codeCount();

  /** The answer as a number from zero up, unless no code can hold it. */
  Optional<BigInteger> pack(A answer);

  /** The answer with a number that is less than {@link #codeCount}. */
  A unpack(BigInteger packed);

  /** The sliders that {@code --set} may name, in their order on the screen. */
  default Map<String, Travel> sliders() {
    return Map.of();
  }
}
