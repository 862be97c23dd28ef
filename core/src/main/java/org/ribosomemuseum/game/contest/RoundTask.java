package org.ribosomemuseum.game.contest;

import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.BuildLevel;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.game.puzzle.PuzzleChallenge;
import org.ribosomemuseum.game.questions.Question;
import org.ribosomemuseum.game.questions.QuestionBank;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.text.BadInputException;

/** What a class does in one round: play a level of some kind, or vote on a question. */
@Internal
public sealed interface RoundTask {
  /** How a round is played. Class files and routes hold these names. */
  enum Kind {
    TUNE,
    BUILD,
    MATCH,
    QUESTION
  }

  /** Set the sliders of a museum. */
  record Tune(Level tuned) implements RoundTask {
    @Override
    public Kind kind() {
      return Kind.TUNE;
    }

    @Override
    public Optional<Challenge<?>> level() {
      return Optional.of(new LevelChallenge(tuned));
    }
  }

  /** Draw a museum's plan. */
  record Build(BuildLevel built) implements RoundTask {
    @Override
    public Kind kind() {
      return Kind.BUILD;
    }

    @Override
    public Optional<Challenge<?>> level() {
      return Optional.of(new BuildChallenge(built));
    }
  }

  /** Set the sliders of a small system, to match a target. */
  record Match(Puzzle puzzle) implements RoundTask {
    @Override
    public Kind kind() {
      return Kind.MATCH;
    }

    @Override
    public Optional<Challenge<?>> level() {
      return Optional.of(new PuzzleChallenge(puzzle));
    }
  }

  /** Vote, talk, and vote again. */
  record Ask(Question question) implements RoundTask {
    @Override
    public Kind kind() {
      return Kind.QUESTION;
    }

    @Override
    public Optional<Challenge<?>> level() {
      return Optional.empty();
    }

    @Override
    public String name() {
      return question.id();
    }

    @Override
    public String title() {
      return question.title();
    }
  }

  Kind kind();

  /** Every kind of round but a question has one. */
  Optional<Challenge<?>> level();

  /** What tells it from every other, whatever its variant. */
  default String name() {
    return level().orElseThrow().varied(0).key();
  }

  default String title() {
    return level().orElseThrow().text("title");
  }

  /** The same in another variant, if it has variants. */
  default RoundTask varied(int variant) {
    return level().map(level -> of(level.varied(variant))).orElse(this);
  }

  /** The round that plays a level. One that is a guess becomes its question. */
  static RoundTask of(Challenge<?> level) {
    return find(level).orElseThrow(() -> new BadInputException("error.plan.puzzle", level.id()));
  }

  /** The same, unless no round can play it. */
  static Optional<RoundTask> find(Challenge<?> level) {
    if (level instanceof LevelChallenge tuned) {
      return Optional.of(new Tune(tuned.level()));
    }
    if (level instanceof BuildChallenge built) {
      return Optional.of(new Build(built.level()));
    }
    if (level instanceof PuzzleChallenge small && small.puzzle().goal() == Puzzle.Goal.MATCH) {
      return Optional.of(new Match(small.puzzle()));
    }
    return QuestionBank.find("predict-" + level.id()).map(Ask::new);
  }
}
