package org.ribosomemuseum.view.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.contest.ClassRecord;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.game.contest.Vote;
import org.ribosomemuseum.game.diagnosis.Approach;
import org.ribosomemuseum.game.discovery.ErrorWall;
import org.ribosomemuseum.game.discovery.Mechanism;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.questions.Question;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** What one player found in a class, for the last screen that they see. */
public final class PlayerFindings {
  private static final int MOST = 4;

  /** An error this near the wall, as a factor, has reached it. */
  private static final double AT_THE_WALL = 1.15;

  /** An error must be under this share of a bound to be clearly past it. */
  private static final double CLEARLY = 0.95;

  /** One thing, in a few words and in a sentence or two. */
  public record Finding(String title, String words) {}

  /** What a finding can be about, in the order in which they are told. Each is told once. */
  private enum Topic {
    OTHER_MECHANISM,
    PROOFREADING,
    CHANGED_MIND,
    WALL,
    MATCH,
    WAITING,
    RIGHT_VOTE
  }

  private final Map<Topic, Finding> found = new EnumMap<>(Topic.class);

  private PlayerFindings() {}

  /** From one to four. Of two findings on one topic, the later round's is told. */
  public static List<Finding> of(ClassRecord record, Member member) {
    List<ScoredTry> tries =
        record.tries().stream().filter(each -> each.member() == member.id()).toList();
    List<Vote> votes =
        record.votes().stream().filter(each -> each.member() == member.id()).toList();
    PlayerFindings findings = new PlayerFindings();
    for (int number = 1; number <= record.status().roundsRevealed(); number++) {
      int round = number;
      if (record.plan().task(round) instanceof RoundTask.Ask asked) {
        findings.inVotes(
            asked.question(), votes.stream().filter(each -> each.round() == round).toList());
      }
      ScoredTry.best(tries.stream().filter(each -> each.round() == round).toList())
          .ifPresent(findings::inTry);
    }
    List<Finding> told = new ArrayList<>(findings.found.values());
    if (told.isEmpty()) {
      boolean tried =
          !tries.isEmpty()
              || record.plansInProgress().stream().anyMatch(each -> each.member() == member.id());
      told.add(finding(tried ? "tried" : "visited"));
    }
    return List.copyOf(told.subList(0, Math.min(MOST, told.size())));
  }

  private void inTry(ScoredTry best) {
    Object answer = best.tried().answer();
    if (answer instanceof Try tuned) {
      inSliders(tuned);
    } else if (answer instanceof MuseumPlan plan
        && best.tried().challenge() instanceof BuildChallenge level) {
      inPlan(level, level.solve(plan));
    } else if (answer instanceof Answer matched && best.stars() > 0) {
      found.put(
          Topic.MATCH,
          finding("match", matched.puzzle().text("title"), matched.puzzle().text("lesson")));
    }
  }

  private void inSliders(Try tried) {
    SteadyState exact = tried.exact();
    RibosomeSettings settings = exact.model().settings();
    double error = exact.errorFraction();
    double wall = settings.errorFloor(0);
    double wrong = exact.flux(Step.BIND, Kind.WRONG);
    double arriving = wrong / (wrong + exact.flux(Step.BIND, Kind.CORRECT));
    if (settings.stages() > 0 && error < CLEARLY * wall) {
      // Building it says more than tuning it.
      found.putIfAbsent(Topic.PROOFREADING, finding("tuned", percent(error), percent(wall)));
    } else if (error < CLEARLY * arriving) {
      found.put(Topic.WAITING, finding("waiting", percent(error), percent(arriving)));
    }
  }

  private void inPlan(BuildChallenge level, PlanSolution solved) {
    Approach approach = Approach.of(solved);
    Optional<Mechanism> mechanism = approach.mechanism();
    VisitorCrowd crowd = level.rules().crowd();
    OptionalDouble wall = ErrorWall.shownIn(level.rules());
    double error = solved.errorFraction();
    double arriving = 1 - (double) crowd.wanted().size() / crowd.kinds().size();
    if (approach == Approach.PROOFREADING && wall.isPresent()) {
      found.put(Topic.PROOFREADING, finding("built", percent(error), percent(wall.getAsDouble())));
    } else if (mechanism.isPresent()) {
      found.put(
          Topic.OTHER_MECHANISM,
          finding(
              "mechanism",
              mechanism.get().text("name"),
              mechanism.get().text("does"),
              Texts.get("cards.in-cell", mechanism.get().text("cell"))));
    } else if (error < CLEARLY * arriving) {
      boolean atTheWall =
          wall.isPresent()
              && solved.coinsPerTicket() == 0
              && error < AT_THE_WALL * wall.getAsDouble();
      if (atTheWall) {
        found.put(Topic.WALL, finding("wall", percent(error), percent(wall.getAsDouble())));
      } else if (crowd.wanted().get(0).cat() > 1) {
        // Where the restless are wanted, it is not patience that sorts.
        found.putIfAbsent(Topic.WAITING, finding("waiting", percent(error), percent(arriving)));
      }
    }
  }

  private void inVotes(Question question, List<Vote> votes) {
    List<Integer> choices =
        votes.stream().sorted(Comparator.comparing(Vote::again)).map(Vote::choice).toList();
    if (!choices.isEmpty() && choices.get(choices.size() - 1) == question.right()) {
      boolean changed = choices.get(0) != question.right();
      found.put(
          changed ? Topic.CHANGED_MIND : Topic.RIGHT_VOTE,
          finding(changed ? "changed" : "right", question.title(), question.why()));
    }
  }

  private static Finding finding(String key, Object... parts) {
    return new Finding(
        Texts.get("found." + key, parts), Texts.get("found." + key + ".words", parts));
  }

  private static String percent(double share) {
    return Numbers.percent(share, 3);
  }
}
