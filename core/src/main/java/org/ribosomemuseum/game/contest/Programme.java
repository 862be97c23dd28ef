package org.ribosomemuseum.game.contest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;

/** A plan that is ready to play: its variants are drawn, and each level's par is found. */
record Programme(Plan plan, List<Optional<LevelRound<?>>> rounds) {
  /** For a new plan. Takes up to a few seconds a round. */
  static Programme drawn(Plan wanted, Random random) {
    List<Optional<LevelRound<?>>> rounds =
        prepare(wanted, level -> LevelRound.drawn(level, wanted, random));
    List<RoundTask> varied = new ArrayList<>(wanted.tasks());
    for (int index = 0; index < varied.size(); index++) {
      if (rounds.get(index).isPresent()) {
        varied.set(index, RoundTask.of(rounds.get(index).get().level()));
      }
    }
    return new Programme(wanted.withTasks(varied), rounds);
  }

  /** For a stored plan, whose levels are varied already. */
  static Programme of(Plan stored) {
    return new Programme(stored, prepare(stored, level -> LevelRound.of(level, stored.rules())));
  }

  private static List<Optional<LevelRound<?>>> prepare(
      Plan plan, Function<Challenge<?>, LevelRound<?>> how) {
    Language asker = Texts.language();
    return plan.tasks().parallelStream()
        .map(task -> Texts.in(asker, () -> task.level().<LevelRound<?>>map(how)))
        .toList();
  }
}
