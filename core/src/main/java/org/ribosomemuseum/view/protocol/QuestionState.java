package org.ribosomemuseum.view.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.contest.VoteCount;
import org.ribosomemuseum.game.questions.Question;

/**
 * A question, and as much of the class's votes and of its answer as may be known by now.
 *
 * @param before how many made each choice at first; null until that vote is over
 * @param after the same after the talk; null until the reveal, as is {@code right}
 * @param why the reason for the right answer; empty until the reveal
 */
public record QuestionState(
    String prompt,
    List<String> choices,
    Status.Step step,
    @Nullable List<Integer> before,
    @Nullable List<Integer> after,
    @Nullable Integer right,
    String why) {

  /** The present round's, if it asks one. */
  static @Nullable QuestionState of(Contest contest, Status now) {
    if (now.round() == 0 || !(contest.plan().task(now.round()) instanceof RoundTask.Ask asked)) {
      return null;
    }
    Question question = asked.question();
    List<String> choices = question.choices();
    boolean revealed = now.phase().isRevealed();
    VoteCount count = now.step() == Status.Step.VOTE ? null : contest.voteCount(now.round());
    return new QuestionState(
        question.prompt(),
        choices,
        now.step(),
        count == null ? null : VoteCount.spread(count.before(), choices.size()),
        count != null && revealed ? VoteCount.spread(count.after(), choices.size()) : null,
        revealed ? question.right() : null,
        revealed ? question.why() : "");
  }
}
