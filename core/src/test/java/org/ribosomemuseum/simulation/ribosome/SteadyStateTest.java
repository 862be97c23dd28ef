package org.ribosomemuseum.simulation.ribosome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.fraction.BigFractionField;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldLUDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SteadyStateTest {
  /** The table gives seven digits. */
  private static final double TABLE_PERCENT = 1e-4;

  @ParameterizedTest
  @CsvSource({
    "classic, 0.04301926, 0.0008226239, 10.93926, 1882.568",
    "realistic, 0.001666798, 2.888264, 1.036374, 4.528619",
    "equilibrium, 0.1683808, 0.0003569590, 0.7357851, 4539.918",
    "classic mhc=25 kaddC=4.14, 0.4618443, 3.356862, ,",
    "classic mhc=25 kaddC=4.14 msc=13.04 lc_on=13.04, 0.4241824, 2.443579, ,",
    "classic drive=2, 0.09366495, 0.0005066443, 8.949937, 3150.063",
    "classic stages=0, 0.1688742, 0.009895143, 0, 169.5497",
    "classic stages=2 drive=20, 0.009599417, 0.00008366580, 117.3717, 18353.62"
  })
  void matchesTheExactTable(String setting, double error, double speed, Double gtp, Double events) {
    SteadyState exact = new SteadyState(Models.of(setting));
    assertThat(exact.errorFraction()).isCloseTo(error, withinPercentage(TABLE_PERCENT));
    assertThat(exact.residuesPerSecond()).isCloseTo(speed, withinPercentage(TABLE_PERCENT));
    if (gtp != null) {
      assertThat(exact.gtpPerResidue()).isCloseTo(gtp, withinPercentage(TABLE_PERCENT));
      assertThat(exact.eventsPerResidue()).isCloseTo(events, withinPercentage(TABLE_PERCENT));
    }
  }

  @ParameterizedTest
  @CsvSource({"classic, 0.002045", "realistic, 0.9607"})
  void givesTheShareOfCorrectBindingsThatAreProductive(String setting, double share) {
    SteadyState exact = new SteadyState(Models.of(setting));
    double bindings = exact.flux(Step.BIND, Kind.CORRECT) + exact.flux(Step.BIND_GDP, Kind.CORRECT);
    assertThat(exact.flux(Step.ADD, Kind.CORRECT) / bindings)
        .isCloseTo(share, withinPercentage(0.03));
  }

  /** Against rational arithmetic, which has no rounding, so there are no false alarms. */
  @Test
  void staysAccurateWhenRatesSpanTwelveOrders() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 60; trial++) {
      RibosomeSettings settings = Preset.CLASSIC.settings().with("stages", trial % 5);
      for (Step step : Step.ALL) {
        for (Kind kind : Kind.BOTH) {
          settings = settings.with(step.rateName(kind), Math.pow(10, random.nextInt(-2, 3) * 3));
        }
      }
      RibosomeModel model = new RibosomeModel(settings);
      SteadyState solved = new SteadyState(model);
      BigFraction[] share = rationalSteadyState(model);
      for (int state = 0; state < share.length; state++) {
        assertThat(solved.occupancy(state))
            .isCloseTo(decimal(share[state]), withinPercentage(1e-11));
      }
    }
  }

  @Test
  void netGtpKeepsItsDigitsWhenHydrolysisAndCondensationNearlyCancel() {
    RibosomeModel model = Models.of("classic mhc=1e6 msc=1e6 lc_off=1e-6 lc_on=1e-6 kaddC=1e-6");
    BigFraction[] share = rationalSteadyState(model);
    BigFraction net = BigFraction.ZERO;
    for (Transition each : model.transitions()) {
      int sign = each.step() == Step.HYDROLYSIS ? 1 : each.step() == Step.CONDENSATION ? -1 : 0;
      net = net.add(share[each.from()].multiply(new BigFraction(each.rate())).multiply(sign));
    }
    SteadyState solved = new SteadyState(model);
    assertThat(solved.gtpPerResidue() * solved.residuesPerSecond())
        .isCloseTo(decimal(net), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void hopfieldsConditionsReachTheFloor(int stages) {
    RibosomeModel model = Models.of("classic drive=100 mhc=1e-6 kaddC=1e-6 stages=" + stages);
    double floor = 1 / (1 + Math.pow(5, stages + 1));
    assertThat(model.settings().errorFloor(stages)).isCloseTo(floor, withinPercentage(1e-10));
    assertThat(new SteadyState(model).errorFraction()).isCloseTo(floor, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void withoutDriveFurtherStagesDoNotHelp(int stages) {
    RibosomeModel model = Models.of("classic drive=0 kaddC=1e-9 stages=" + stages);
    assertThat(new SteadyState(model).errorFraction()).isCloseTo(1 / 6.0, within(1e-6));
  }

  @Test
  void ignoresStatesThatCannotBeReached() {
    SteadyState exact = new SteadyState(Models.of("classic crowd=0 phi_off=0 phi_hydrolysis=0"));
    assertThat(exact.errorFraction()).isZero();
    assertThat(exact.residuesPerSecond()).isPositive();
  }

  private static double decimal(BigFraction fraction) {
    return new BigDecimal(fraction.getNumerator())
        .divide(new BigDecimal(fraction.getDenominator()), MathContext.DECIMAL128)
        .doubleValue();
  }

  private static BigFraction[] rationalSteadyState(RibosomeModel model) {
    int size = model.graph().states();
    var balance = new Array2DRowFieldMatrix<>(BigFractionField.getInstance(), size, size);
    for (Transition each : model.transitions()) {
      balance.addToEntry(each.to(), each.from(), new BigFraction(each.rate()));
      balance.addToEntry(each.from(), each.from(), new BigFraction(-each.rate()));
    }
    for (int state = 0; state < size; state++) {
      balance.setEntry(0, state, BigFraction.ONE);
    }
    var total = new ArrayFieldVector<>(size, BigFraction.ZERO);
    total.setEntry(0, BigFraction.ONE);
    return new FieldLUDecomposition<>(balance, BigFraction.ZERO::equals, false)
        .getSolver()
        .solve(total)
        .toArray();
  }
}
