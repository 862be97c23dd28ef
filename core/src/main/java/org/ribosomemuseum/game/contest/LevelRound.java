package org.ribosomemuseum.game.contest;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.contest.PointScale.Gap;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.PuzzleChallenge;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.text.BadInputException;

/** A level of any kind as a class plays it: with its par, and what each answer earns. */
@Internal
public final class LevelRound<A> {
  private static final int MOST_DRAWS = 8;

  /** A match's gap grows in step with its misfit up to about this much, and slowly from there. */
  private static final double MISFIT_SCALE = 0.3;

  private final Challenge<A> level;
  private final A par;
  private final ToIntFunction<A> points;
  private final @Nullable Round sliders;

  private LevelRound(Challenge<A> level, A par, ToIntFunction<A> points, @Nullable Round sliders) {
    this.level = level;
    this.par = par;
    this.points = points;
    this.sliders = sliders;
  }

  /** Takes up to a few seconds. An impossible level is refused by its title. */
  public static LevelRound<?> of(Challenge<?> level, PointRules rules) {
    if (level instanceof LevelChallenge tuned) {
      return tuning(tuned, rules);
    }
    try {
      return level instanceof BuildChallenge built
          ? building(built)
          : matching((PuzzleChallenge) level);
    } catch (BadInputException e) {
      throw new BadInputException("error.plan.level", level.text("title"), e.getMessage());
    }
  }

  /** See {@link Plan#variation}. A secret variant that turns out impossible is drawn again. */
  static LevelRound<?> drawn(Challenge<?> level, Plan plan, Random random) {
    int variation = plan.variation();
    if (variation != Plan.SECRET) {
      return of(
          variation == 0 && !level.isBundled() ? level : level.varied(variation), plan.rules());
    }
    for (int draw = 1; ; draw++) {
      try {
        return of(level.varied(1 + random.nextInt(Level.LAST_VARIANT)), plan.rules());
      } catch (BadInputException e) {
        if (draw == MOST_DRAWS) {
          throw e;
        }
      }
    }
  }

  public Challenge<A> level() {
    return level;
  }

  public Submission<A> par() {
    return new Submission<>(level, par);
  }

  /** Only a museum with sliders has a best-possible curve. */
  public Optional<Round> withCurve() {
    return Optional.ofNullable(sliders);
  }

  /**
   * The answer with the named sliders on their nearest notches, and the rest nearest their starts.
   */
  public Submission<A> onNotches(Map<String, Double> knobs) {
    return new Submission<>(level, Notches.nearest(level, knobs));
  }

  /** What a player has before they touch anything. */
  public Submission<A> start() {
    return level.sliders().isEmpty() ? new Submission<>(level, level.start()) : onNotches(Map.of());
  }

  /** For an answer to this round's level, as are the stars. */
  public int points(Submission<?> tried) {
    return points.applyAsInt(answerOf(tried));
  }

  public int stars(Submission<?> tried) {
    return level.stars(answerOf(tried), par);
  }

  @SuppressWarnings("unchecked")
  private A answerOf(Submission<?> tried) {
    return (A) tried.answer();
  }

  private static LevelRound<Try> tuning(LevelChallenge level, PointRules rules) {
    Round round = Round.of(level.level());
    Try par = round.frontier().par().best();
    if (rules == PointRules.VERSION_1) {
      return new LevelRound<>(level, par, round::points, round);
    }
    Measure goal = level.level().goal();
    // Par itself lies between notches, where a near miss could beat all that a player can reach.
    double best = goal.badness(Notches.bestNear(level, par).goalValue());
    Function<Try, Gap> gap =
        tried -> new Gap(goal.badness(tried.goalValue()) - best, tried.breach());
    PointScale scale = new PointScale(gap.apply(Notches.nearest(level, Map.of())));
    return new LevelRound<>(level, par, tried -> scale.points(gap.apply(tried)), round);
  }

  /** An empty site gives no tickets, so the scale starts from tickets that are given blindly. */
  private static LevelRound<MuseumPlan> building(BuildChallenge level) {
    MuseumPlan par = level.findPar().finish();
    double best = level.goalValue(par);
    BuildRules rules = level.rules();
    double blind = 1 - (double) rules.crowd().wanted().size() / rules.crowd().kinds().size();
    PointScale scale = new PointScale(new Gap(Math.log(blind / best), 0));
    ToIntFunction<MuseumPlan> points =
        plan -> {
          PlanSolution solved = level.solve(plan);
          return scale.points(
              new Gap(
                  Math.log(solved.errorFraction() / best),
                  Math.log(rules.minServed() / solved.servedPerMinute())));
        };
    return new LevelRound<>(level, par, points, null);
  }

  private static LevelRound<Answer> matching(PuzzleChallenge level) {
    Answer par = level.findPar().finish();
    double best = par.loss();
    Function<Answer, Gap> gap =
        tried -> new Gap(Math.log((MISFIT_SCALE + tried.loss()) / (MISFIT_SCALE + best)), 0);
    PointScale scale = new PointScale(gap.apply(Notches.nearest(level, Map.of())));
    return new LevelRound<>(level, par, tried -> scale.points(gap.apply(tried)), null);
  }
}
