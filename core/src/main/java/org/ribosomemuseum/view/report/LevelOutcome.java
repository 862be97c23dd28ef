package org.ribosomemuseum.view.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.contest.ClassRecord;
import org.ribosomemuseum.game.contest.PlanInProgress;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.game.diagnosis.Approach;
import org.ribosomemuseum.game.diagnosis.Mistake;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.text.Texts;

/** What each player came to at a level, and what held them back. */
record LevelOutcome(int round, Submission<?> par, Map<Integer, LevelOutcome.Result> results)
    implements RoundOutcome {
  /** A try that only just misses a limit has no star, but shows as much as one that has. */
  static final int FAIR_POINTS = 500;

  /**
   * One player's round.
   *
   * @param best their best try, or a plan that earned nothing
   * @param last the plan that they stopped at, in a building round
   * @param ended the mistakes that they had not got past when the round ended
   * @param earlier those of their other tries
   */
  record Result(
      Submission<?> best,
      Optional<Submission<?>> last,
      int points,
      int stars,
      List<Mistake> ended,
      List<Mistake> earlier) {}

  /**
   * One mistake, over the class.
   *
   * @param made how many players made it in any try
   * @param ended how many of them ended with it
   * @param median of its figure, with one from each player
   */
  record CommonMistake(Mistake mistake, int made, int ended, double median) {}

  static LevelOutcome of(ClassRecord record, int round, Submission<?> par, Set<Integer> players) {
    Map<Integer, List<ScoredTry>> tries =
        record.tries().stream()
            .filter(each -> each.round() == round)
            .collect(Collectors.groupingBy(ScoredTry::member));
    Map<Integer, Submission<?>> sites = new HashMap<>();
    for (PlanInProgress site : record.plansInProgress()) {
      if (site.round() == round && par.challenge() instanceof BuildChallenge level) {
        MuseumPlan plan = PlanText.read(site.plan());
        if (!plan.rooms().isEmpty()) {
          sites.put(site.member(), new Submission<>(level, plan));
        }
      }
    }
    Map<Integer, Result> results = new TreeMap<>();
    for (int player : players) {
      List<ScoredTry> own = tries.getOrDefault(player, List.of());
      Optional<Submission<?>> site = Optional.ofNullable(sites.get(player));
      ScoredTry.best(own)
          .map(best -> resultOf(best, own, site, par))
          .or(
              () ->
                  site.map(plan -> new Result(plan, site, 0, 0, Mistake.in(plan, par), List.of())))
          .ifPresent(result -> results.put(player, result));
    }
    return new LevelOutcome(round, par, results);
  }

  @Override
  public Set<Integer> tookPart() {
    return results.keySet();
  }

  @Override
  public Optional<String> difficultyOf(int member) {
    return Optional.ofNullable(results.get(member))
        .filter(result -> result.stars() == 0 && result.points() < FAIR_POINTS)
        .map(
            result ->
                result.ended().isEmpty()
                    ? Texts.get("printout.help.no-star")
                    : result.ended().get(0).name());
  }

  /** Those that most ended with come first. */
  List<CommonMistake> commonMistakes() {
    Map<String, List<Mistake>> made = new TreeMap<>();
    Map<String, Integer> ended = new HashMap<>();
    for (Result result : results.values()) {
      Map<String, Mistake> own = new LinkedHashMap<>();
      result.ended().forEach(mistake -> own.put(mistake.key(), mistake));
      own.keySet().forEach(key -> ended.merge(key, 1, Integer::sum));
      result.earlier().forEach(mistake -> own.putIfAbsent(mistake.key(), mistake));
      own.forEach((key, each) -> made.computeIfAbsent(key, unused -> new ArrayList<>()).add(each));
    }
    return made.values().stream()
        .map(
            all ->
                new CommonMistake(
                    all.get(0),
                    all.size(),
                    ended.getOrDefault(all.get(0).key(), 0),
                    median(all.stream().mapToDouble(Mistake::figure).sorted().toArray())))
        .sorted(
            Comparator.comparingInt(CommonMistake::ended)
                .thenComparingInt(CommonMistake::made)
                .reversed())
        .toList();
  }

  /** How many took each, as the projector groups them. Only a building round has any. */
  Map<Approach, Integer> approaches() {
    Map<Approach, Integer> counts = new EnumMap<>(Approach.class);
    for (Result result : results.values()) {
      if (par.challenge() instanceof BuildChallenge level
          && result.best().answer() instanceof MuseumPlan plan) {
        MuseumPlan last = (MuseumPlan) result.last().orElse(result.best()).answer();
        counts.merge(Approach.of(level, Approach.furthest(level, plan, last)), 1, Integer::sum);
      }
    }
    return counts;
  }

  /**
   * A builder's earlier tries are only the steps of one plan's making. The plan that they stopped
   * at says most, as a door with no way out betters nothing, and so is never a try.
   */
  private static Result resultOf(
      ScoredTry best, List<ScoredTry> all, Optional<Submission<?>> site, Submission<?> par) {
    List<Mistake> ended = Mistake.in(best.tried(), par);
    List<Mistake> earlier = new ArrayList<>();
    if (!(par.challenge() instanceof BuildChallenge)) {
      all.forEach(each -> earlier.addAll(Mistake.in(each.tried(), par)));
    } else if (!ended.isEmpty()) {
      ended =
          site.filter(LevelOutcome::givesTickets).map(last -> Mistake.in(last, par)).orElse(ended);
    }
    return new Result(best.tried(), site, best.points(), best.stars(), ended, earlier);
  }

  private static <A> boolean givesTickets(Submission<A> plan) {
    return !Double.isNaN(plan.challenge().goalValue(plan.answer()));
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
