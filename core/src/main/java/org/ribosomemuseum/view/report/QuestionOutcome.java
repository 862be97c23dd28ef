package org.ribosomemuseum.view.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.contest.VoteCount;
import org.ribosomemuseum.game.questions.Question;
import org.ribosomemuseum.text.Texts;

/** A question's votes, before the talk and after it. */
record QuestionOutcome(int round, Question question, VoteCount votes) implements RoundOutcome {
  /** How the page names a choice. */
  static String letter(int choice) {
    return String.valueOf((char) ('A' + choice));
  }

  @Override
  public Set<Integer> tookPart() {
    return votes.after().keySet();
  }

  @Override
  public Optional<String> difficultyOf(int member) {
    return Optional.ofNullable(votes.after().get(member))
        .filter(choice -> choice != question.right())
        .map(choice -> Texts.get("printout.help.chose", letter(choice)));
  }

  List<Integer> before() {
    return VoteCount.spread(votes.before(), question.choices().size());
  }

  List<Integer> after() {
    return VoteCount.spread(votes.after(), question.choices().size());
  }

  /** How many changed their vote to the right choice, or else away from it. */
  long moved(boolean toRight) {
    int right = question.right();
    return votes.before().entrySet().stream()
        .filter(first -> (first.getValue() == right) != toRight)
        .filter(first -> (votes.after().getOrDefault(first.getKey(), -1) == right) == toRight)
        .count();
  }

  /** The wrong choice that most held after the talk or, among equals, before it. */
  Optional<Integer> commonestWrong() {
    List<Integer> before = before();
    List<Integer> after = after();
    return IntStream.range(0, after.size())
        .filter(choice -> choice != question.right() && before.get(choice) + after.get(choice) > 0)
        .boxed()
        .max(Comparator.<Integer, Integer>comparing(after::get).thenComparing(before::get));
  }
}
