package org.ribosomemuseum.game.questions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The bundled questions. Listing them solves nothing. */
public final class QuestionBank {
  private static final List<Question> ALL =
      Stream.concat(LevelPredictions.all().stream(), ConceptQuestions.all().stream()).toList();

  private QuestionBank() {}

  /** The levels' predictions, and then the concept questions. */
  public static List<Question> all() {
    return ALL;
  }

  public static Optional<Question> find(String id) {
    return ALL.stream().filter(question -> question.id().equals(id)).findFirst();
  }
}
