package org.ribosomemuseum.simulation.ribosome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.text.BadInputException;

class RibosomeModelTest {
  @ParameterizedTest
  @CsvSource({"classic, 11.127, 5e-4", "realistic, 18.951, 5e-4", "equilibrium, 0.0059, 5e-5"})
  void presetsHaveTheirDrivesAndAreConsistent(String preset, double drive, double tolerance) {
    RibosomeSettings settings = Models.of(preset).settings();
    assertThat(settings.drive()).isCloseTo(drive, within(tolerance));
    assertThat(settings.inconsistency()).isEmpty();
  }

  @Test
  void warnsOfFactorsThatBreakConsistency() {
    RibosomeSettings settings = Models.of("classic phi_off=10").settings();
    assertThat(settings.inconsistency()).isPresent();
    assertThat(settings.madeConsistent().inconsistency()).isEmpty();
    assertThat(Models.of("classic phi_off=5.2").settings().inconsistency()).isEmpty();
  }

  @Test
  void theOrderOfSettingsMakesNoDifference() {
    assertThat(Models.of("classic drive=3 kw_off=7 mhc=2 kc_off=4").transitions())
        .isEqualTo(Models.of("classic kc_off=4 mhc=2 kw_off=7 drive=3").transitions());
  }

  @Test
  void crowdMultipliesOnlyTheWrongArrivals() {
    assertThat(Models.of("classic crowd=4").transitions())
        .isEqualTo(Models.of("classic kw_on=160 lw_on=0.004").transitions());
  }

  @Test
  void settingOneReverseRateReleasesTheDriveAndKeepsTheOther() {
    RibosomeSettings held = Models.of("classic drive=2").settings();
    RibosomeSettings released = held.with("msc", held.rate(Step.CONDENSATION, Kind.CORRECT) / 10);
    assertThat(released.drive()).isCloseTo(2 + Math.log(10), within(1e-12));
  }

  @Test
  void everyLoopOfEitherKindBurnsTheSameDrivePerStage() {
    RibosomeSettings settings =
        Models.of("realistic stages=4 drive=7 crowd=3 phi_condensation=2").settings();
    RibosomeModel model = new RibosomeModel(settings.madeConsistent());
    for (Kind kind : Kind.BOTH) {
      for (int stage = 1; stage <= 4; stage++) {
        double affinity = affinity(model, Site.EMPTY, Site.state(kind, 0));
        for (int passed = 1; passed <= stage; passed++) {
          affinity += affinity(model, Site.state(kind, passed - 1), Site.state(kind, passed));
        }
        affinity += affinity(model, Site.state(kind, stage), Site.EMPTY);
        assertThat(affinity).isCloseTo(7.0 * stage, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "classic kaddC=0, kaddC",
    "classic kc_on=0 lc_on=0, kc_on",
    "classic mhc=0 lc_on=0, mhc",
    "classic kw_off=0 mhw=0, kw_off",
    "classic kw_off=0 lw_off=0 kaddW=0, lw_off"
  })
  void namesTheRatesThatStopTheChain(String setting, String culprit) {
    assertThatThrownBy(() -> new SteadyState(Models.of(setting)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(culprit);
  }

  @ParameterizedTest
  @CsvSource({
    "classic mhc=-1, negative",
    "classic mhc=1e13, 1e12",
    "classic mhc=NaN, mhc",
    "classic stages=1.5, whole",
    "classic stages=5, 0 to 4",
    "classic drive=-1, drive",
    "classic drive=2 msc=1, both",
    "classic kw_off=1 phi_off=2, both",
    "classic drive=2 kc_off=0, kc_off",
    "classic stages=2 lc_off=0, lc_off",
    "classic kc_of=1, Did you mean"
  })
  void refusesBadSettings(String setting, String message) {
    assertThatThrownBy(() -> Models.of(setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static double affinity(RibosomeModel model, int from, int to) {
    return Math.log(rate(model, from, to) / rate(model, to, from));
  }

  private static double rate(RibosomeModel model, int from, int to) {
    return model.transitions().stream()
        .filter(each -> each.from() == from && each.to() == to && each.step() != Step.ADD)
        .mapToDouble(Transition::rate)
        .sum();
  }
}
