package org.ribosomemuseum.game.challenge;

import java.util.Map;
import java.util.OptionalInt;
import org.ribosomemuseum.text.BadInputException;

/** An answer, with the level that it is for. */
public record Submission<A>(Challenge<A> challenge, A answer) {
  /** The level's start, but for the sliders that are named. */
  public static <A> Submission<A> of(Challenge<A> challenge, Map<String, Double> sliders) {
    return new Submission<>(
        challenge,
        sliders.isEmpty() ? challenge.start() : challenge.restore(SavedAnswer.ofSliders(sliders)));
  }

  public SavedAnswer saved() {
    return challenge.save(answer);
  }

  /** This one, unless a variant is demanded and it is for another. */
  public Submission<A> requireVariant(OptionalInt variant) {
    if (challenge.hasVariants()
        && variant.isPresent()
        && variant.getAsInt() != challenge.variant()) {
      throw new BadInputException("error.code.variant", challenge.variant(), variant.getAsInt());
    }
    return this;
  }
}
