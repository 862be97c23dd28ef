package org.ribosomemuseum.game.scoring;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.challenge.AuditReport;
import org.ribosomemuseum.game.challenge.OpeningPrediction;
import org.ribosomemuseum.game.challenge.TradeOff;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.sliders.SliderChallenge;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.Texts;

/** A level on the ribosome's model: turn the knobs to get the best goal within the limits. */
@Internal
public final class LevelChallenge extends SliderChallenge<Try> {
  private static final double WALL = 1.0 / 6;

  private final Level level;

  public LevelChallenge(Level level) {
    super(level.knobs(), Knob::name);
    this.level = level;
  }

  public static List<LevelChallenge> of(List<Level> levels) {
    return levels.stream().map(LevelChallenge::new).toList();
  }

  /**
   * Solves the largest level and drops the result. That gets the search compiled, so that the first
   * real par comes sooner.
   */
  public static void warmUp(JobRunner jobs) {
    jobs.start(
        Job.whole(
            () ->
                Frontier.of(
                    Collections.max(
                        Campaign.levels(),
                        Comparator.comparingInt(level -> level.knobs().size())))));
  }

  public Level level() {
    return level;
  }

  @Override
  public String id() {
    return level.id();
  }

  @Override
  public String kind() {
    return "tune";
  }

  @Override
  public String model() {
    return Subject.RIBOSOME;
  }

  @Override
  public boolean opensInBiology() {
    return level.presentation().asRibosome();
  }

  @Override
  public boolean hasTwoViews() {
    return true;
  }

  @Override
  public boolean isBundled() {
    return level.isBundled();
  }

  @Override
  public String chapter() {
    return level.chapter();
  }

  @Override
  public boolean hasVariants() {
    return true;
  }

  @Override
  public int variant() {
    return level.variant();
  }

  @Override
  public LevelChallenge varied(int variant) {
    return new LevelChallenge(level.varied(variant));
  }

  @Override
  public String key() {
    return level.key();
  }

  @Override
  public int fingerprint() {
    return level.plainRules().fingerprint();
  }

  @Override
  public String text(String part, boolean biology) {
    return level.text(part, biology);
  }

  /** The choices were written for the plain level, so a variant asks nothing. */
  @Override
  public Optional<OpeningPrediction<Try>> prediction() {
    return level
        .presentation()
        .prediction()
        .filter(unused -> variant() == 0)
        .map(
            asked -> {
              Try watched = answerAt(valuesWith(asked.turned()));
              double exact = watched.measure(Measure.ERROR);
              return new OpeningPrediction<>(
                  watched, asked.choices(), exact, asked.nearestTo(exact));
            });
  }

  @Override
  public Try answerAt(double[] values) {
    return new Try(level, values);
  }

  @Override
  public double[] valuesOf(Try answer) {
    return answer.values();
  }

  @Override
  protected double[] valuesWith(Map<String, Double> turned) {
    return level.valuesWith(turned);
  }

  @Override
  public Job<Try> findPar() {
    return LevelParSearch.of(this);
  }

  @Override
  public int stars(Try answer, Try par) {
    return new Par(par).stars(answer);
  }

  @Override
  public String goalName() {
    return Texts.keyOf(level.goal());
  }

  @Override
  public double goalValue(Try answer) {
    return answer.goalValue();
  }

  @Override
  public Map<String, Object> results(Try answer) {
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("tickets_per_minute", answer.measure(Measure.SPEED));
    results.putAll(exactResults(answer.exact()));
    return results;
  }

  /** The exact measures, under the names that both {@code solve} and {@code score} give them. */
  public static Map<String, Object> exactResults(SteadyState exact) {
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("error_fraction", exact.errorFraction());
    results.put("residues_per_second", exact.residuesPerSecond());
    results.put("gtp_per_residue", exact.gtpPerResidue());
    results.put("events_per_residue", exact.eventsPerResidue());
    results.put("drive_kt", exact.model().settings().drive());
    results.put("energy_kt_per_residue", exact.energyPerResidue());
    return results;
  }

  @Override
  public Job<AuditReport> audit(Try par) {
    return new LevelAuditSteps(this, par).run();
  }

  @Override
  public Map<String, Double> limits() {
    Map<String, Double> limits = new LinkedHashMap<>();
    level.limits().forEach(limit -> limits.put(limit.measure().limitName(), limit.bound()));
    return limits;
  }

  @Override
  public boolean meetsLimits(Try answer) {
    return answer.meetsLimits();
  }

  @Override
  public Job<List<TradeOff>> tradeOffs(Try par) {
    return LevelParSearch.survey(this).then(surveys -> new FrontierTracer(par, surveys).trace());
  }

  /** In the museum's words, with a door, and under both 1 in 6 and what one check allows. */
  @Override
  public boolean beatsWall(Try answer) {
    RibosomeSettings settings = answer.exact().model().settings();
    return !opensInBiology()
        && settings.stages() > 0
        && answer.measure(Measure.ERROR) < Math.min(WALL, settings.errorFloor(0));
  }
}
