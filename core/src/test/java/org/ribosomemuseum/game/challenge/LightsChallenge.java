package org.ribosomemuseum.game.challenge;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.text.Numbers;

/**
 * A kind of level with no sliders: the answer is which of a hundred lights are on. Every third
 * should be.
 */
final class LightsChallenge implements Challenge<BitSet> {
  private static final int LIGHTS = 100;
  private final String id;

  LightsChallenge(String id) {
    this.id = id;
  }

  static BitSet everyThird(int below) {
    BitSet on = new BitSet();
    IntStream.range(0, below).filter(light -> light % 3 == 0).forEach(on::set);
    return on;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String kind() {
    return "lights";
  }

  @Override
  public String model() {
    return "none";
  }

  @Override
  public boolean opensInBiology() {
    return false;
  }

  @Override
  public BitSet start() {
    return new BitSet();
  }

  @Override
  public SavedAnswer save(BitSet answer) {
    return SavedAnswer.ofText(answer.toString());
  }

  @Override
  public BitSet restore(SavedAnswer saved) {
    BitSet on = new BitSet();
    Pattern.compile("\\d+")
        .matcher(saved.text())
        .results()
        .forEach(
            light ->
                on.set(
                    (int)
                        Numbers.requireWhole(
                            "light", Double.parseDouble(light.group()), 0, LIGHTS - 1)));
    return on;
  }

  @Override
  public BigInteger codeCount() {
    return BigInteger.TWO.pow(LIGHTS);
  }

  @Override
  public Optional<BigInteger> pack(BitSet answer) {
    return Optional.of(
        answer.stream().mapToObj(BigInteger.TWO::pow).reduce(BigInteger.ZERO, BigInteger::add));
  }

  @Override
  public BitSet unpack(BigInteger packed) {
    BitSet on = new BitSet();
    IntStream.range(0, LIGHTS).filter(packed::testBit).forEach(on::set);
    return on;
  }

  @Override
  public Job<BitSet> findPar() {
    return Job.whole(() -> everyThird(LIGHTS));
  }

  @Override
  public int stars(BitSet answer, BitSet par) {
    return (int) Math.max(0, MOST_STARS - goalValue(answer));
  }

  @Override
  public String goalName() {
    return "wrong_lights";
  }

  @Override
  public double goalValue(BitSet answer) {
    BitSet wrong = everyThird(LIGHTS);
    wrong.xor(answer);
    return wrong.cardinality();
  }

  @Override
  public Map<String, Object> results(BitSet answer) {
    return Map.of("error_fraction", goalValue(answer) / LIGHTS);
  }

  @Override
  public Job<AuditReport> audit(BitSet par) {
    return Job.whole(() -> new AuditReport(Math.pow(2, -LIGHTS), List.of()));
  }
}
