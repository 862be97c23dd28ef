package org.ribosomemuseum.game.questions;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What a question's choices say about its cases. The exact values decide which is right. */
sealed interface Choices {
  int count();

  /** Given the exact value of each case. */
  int right(double[] exact);

  /** Each choice is a value for one case, and the nearest is right. */
  record Values(int asked, List<Double> values) implements Choices {
    @Override
    public int count() {
      return values.size();
    }

    @Override
    public int right(double[] exact) {
      return IntStream.range(0, count())
          .boxed()
          .min(Comparator.comparingDouble(i -> Math.abs(Math.log(values.get(i) / exact[asked]))))
          .orElseThrow();
    }
  }

  /** Each choice is a claim about the cases, and just one of them holds. */
  record Claims(List<Predicate<double[]>> claims) implements Choices {
    @Override
    public int count() {
      return claims.size();
    }

    @Override
    public int right(double[] exact) {
      int[] holding = IntStream.range(0, count()).filter(i -> claims.get(i).test(exact)).toArray();
      if (holding.length != 1) {
        throw new IllegalStateException(holding.length + " of a question's choices are true");
      }
      return holding[0];
    }
  }
}
