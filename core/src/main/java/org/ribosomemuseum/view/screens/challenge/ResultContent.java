package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import java.util.function.Supplier;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** What one kind of level shows of its results. */
public interface ResultContent<A> {
  /**
   * What is said of one try.
   *
   * @param figures its exact results
   * @param noteHeadingKey {@code result.cell} or {@code result.life}, over the level's {@code cell}
   *     text
   * @param stepInside for a near miss: scores the nearest answer that keeps the limits
   */
  record Verdict(
      String headline,
      Supplier<String> explanation,
      Actor figures,
      String noteHeadingKey,
      Optional<Runnable> stepInside) {
    public Verdict(
        String headline, Supplier<String> explanation, Actor figures, String noteHeadingKey) {
      this(headline, explanation, figures, noteHeadingKey, Optional.empty());
    }
  }

  String subtitle();

  /** Adds the switch between views, or the way to the glossary. */
  ScreenHeader withTools(ScreenHeader header);

  /** The plots. Those that show every try take the chooser, and give it a place. */
  Table plots(TryChooser<A> chooser);

  Verdict verdict(A answer, int stars);

  /** Whether the note on real life stands under a try with so many stars. */
  default boolean showsNote(int stars) {
    return true;
  }
}
