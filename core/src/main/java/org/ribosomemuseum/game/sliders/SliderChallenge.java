package org.ribosomemuseum.game.sliders;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.SavedAnswer;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.level.Travel;

/**
 * A level whose answer is a value for each of some sliders. Arrays of values are in the sliders'
 * order.
 */
public abstract class SliderChallenge<A> implements Challenge<A> {
  private final Map<String, Travel> named = new LinkedHashMap<>();
  private final List<Travel> sliders;

  protected <T extends Travel> SliderChallenge(List<T> sliders, Function<T, String> name) {
    this.sliders = List.copyOf(sliders);
    sliders.forEach(slider -> named.put(name.apply(slider), slider));
  }

  public abstract A answerAt(double[] values);

  /** A copy, which the caller may change. */
  public abstract double[] valuesOf(A answer);

  /** The starting values, but for those named. One that a slider cannot take is refused. */
  protected abstract double[] valuesWith(Map<String, Double> turned);

  @Override
  public final Map<String, Travel> sliders() {
    return Collections.unmodifiableMap(named);
  }

  public final int sliderCount() {
    return sliders.size();
  }

  public final Scale scale(int slider) {
    return sliders.get(slider).scale();
  }

  /** The answer with each slider at a value that depends on its number. */
  public final A answerBy(IntToDoubleFunction value) {
    double[] values = new double[sliders.size()];
    Arrays.setAll(values, value);
    return answerAt(values);
  }

  /** The answer at a point of the unit cube, in which every notch has an equal share. */
  public final A answerOnNotches(double[] point) {
    return answerBy(i -> scale(i).notch((int) (point[i] * (scale(i).steps() + 1))));
  }

  /** So many points, spread evenly over the unit cube by Sobol's sequence. */
  public final List<double[]> spread(int count) {
    return Stream.generate(new SobolSequenceGenerator(sliders.size())::nextVector)
        .limit(count)
        .toList();
  }

  @Override
  public final A start() {
    return answerAt(valuesWith(Map.of()));
  }

  @Override
  public final SavedAnswer save(A answer) {
    double[] values = valuesOf(answer);
    Map<String, Double> saved = new LinkedHashMap<>();
    named.keySet().forEach(name -> saved.put(name, values[saved.size()]));
    return SavedAnswer.ofSliders(saved);
  }

  @Override
  public final A restore(SavedAnswer saved) {
    return answerAt(valuesWith(saved.sliders()));
  }

  @Override
  public final BigInteger codeCount() {
    return BigInteger.valueOf(
        sliders.stream().mapToLong(SliderChallenge::positions).reduce(1, (a, b) -> a * b));
  }

  /** There is a code if every slider is on a notch or at its start, as it is in the game. */
  @Override
  public final Optional<BigInteger> pack(A answer) {
    double[] values = valuesOf(answer);
    long packed = 0;
    for (int i = values.length - 1; i >= 0; i--) {
      Travel slider = sliders.get(i);
      int position =
          values[i] == slider.start()
              ? positions(slider) - 1
              : slider.scale().nearestNotch(values[i]);
      if (valueAt(slider, position) != values[i]) {
        return Optional.empty();
      }
      packed = packed * positions(slider) + position;
    }
    return Optional.of(BigInteger.valueOf(packed));
  }

  @Override
  public final A unpack(BigInteger packed) {
    long left = packed.longValue();
    double[] values = new double[sliders.size()];
    for (int i = 0; i < values.length; i++) {
      Travel slider = sliders.get(i);
      values[i] = valueAt(slider, (int) (left % positions(slider)));
      left /= positions(slider);
    }
    return answerAt(values);
  }

  /** Every notch, and then the starting value, which need not be on one. */
  private static int positions(Travel slider) {
    return slider.scale().steps() + 2;
  }

  private static double valueAt(Travel slider, int position) {
    return position > slider.scale().steps() ? slider.start() : slider.scale().notch(position);
  }
}
