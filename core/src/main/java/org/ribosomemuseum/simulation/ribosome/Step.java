package org.ribosomemuseum.simulation.ribosome;

import java.util.List;
import java.util.function.ToLongBiFunction;

/** The seven things a tRNA can do, each with the names of its two rates and of their ratio. */
public enum Step {
  BIND("kc_on", "kw_on", "phi_on"),
  UNBIND("kc_off", "kw_off", "phi_off"),
  HYDROLYSIS("mhc", "mhw", "phi_hydrolysis"),
  CONDENSATION("msc", "msw", "phi_condensation"),
  REJECT("lc_off", "lw_off", "phi_gdp_off"),
  BIND_GDP("lc_on", "lw_on", "phi_gdp_on"),
  ADD("kaddC", "kaddW", "phi_add");

  public static final List<Step> ALL = List.of(values());

  private final String correctName;
  private final String wrongName;
  private final String factorName;

  Step(String correctName, String wrongName, String factorName) {
    this.correctName = correctName;
    this.wrongName = wrongName;
    this.factorName = factorName;
  }

  public String rateName(Kind kind) {
    return kind == Kind.CORRECT ? correctName : wrongName;
  }

  public String factorName() {
    return factorName;
  }

  /** Hydrolyses less condensations, from the counts of each kind's steps. */
  static long netGtp(ToLongBiFunction<Step, Kind> count) {
    return Kind.BOTH.stream()
        .mapToLong(
            kind -> count.applyAsLong(HYDROLYSIS, kind) - count.applyAsLong(CONDENSATION, kind))
        .sum();
  }

  /** Whether the step brings a tRNA into the empty site. */
  public boolean arrives() {
    return this == BIND || this == BIND_GDP;
  }

  /** Whether the step leaves the site empty. */
  public boolean departs() {
    return this == UNBIND || this == REJECT || this == ADD;
  }
}
