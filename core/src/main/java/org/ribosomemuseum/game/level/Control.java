package org.ribosomemuseum.game.level;

import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;

/** What a knob turns: a setting of the model, under its museum name. */
public enum Control {
  DOOR("mhc"),
  TICKET("kaddC"),
  ENTRY("kc_on"),
  LEAVING("kc_off"),
  REJECTION("lc_off"),
  DRIVE(RibosomeSettings.DRIVE),
  STAGES(RibosomeSettings.STAGES);

  private final String setting;

  Control(String setting) {
    this.setting = setting;
  }

  public String setting() {
    return setting;
  }

  public boolean isRate() {
    return this != DRIVE && this != STAGES;
  }

  public Scale scale(double min, double max) {
    return switch (this) {
      case STAGES -> Scale.whole((int) min, (int) max);
      case DRIVE -> Scale.linear(min, max);
      default -> Scale.log(min, max);
    };
  }

  /** The widest range that a level may give this knob. */
  public Scale widest() {
    return isRate()
        ? scale(1e-6, 1e6)
        : scale(0, this == DRIVE ? RibosomeSettings.MAX_DRIVE : Site.MAX_STAGES);
  }

  public double valueIn(RibosomeSettings settings) {
    return switch (this) {
      case DOOR -> settings.rate(Step.HYDROLYSIS, Kind.CORRECT);
      case TICKET -> settings.rate(Step.ADD, Kind.CORRECT);
      case ENTRY -> settings.rate(Step.BIND, Kind.CORRECT);
      case LEAVING -> settings.rate(Step.UNBIND, Kind.CORRECT);
      case REJECTION -> settings.rate(Step.REJECT, Kind.CORRECT);
      case DRIVE -> settings.drive();
      case STAGES -> settings.stages();
    };
  }
}
