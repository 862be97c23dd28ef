package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.scenes.scene2d.Group;
import java.util.function.Supplier;
import org.ribosomemuseum.game.challenge.OpeningPrediction;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;

/** A level's opening prediction: commit to a choice, watch the run, and then see the answer. */
final class PredictionCard<A> extends Group {
  private static final float WATCHING_SECONDS = 4;
  private static final float WIDTH = 640;

  private final Painter painter;
  private final ChallengeScreen<A> screen;
  private final OpeningPrediction<A> prediction;
  private final Runnable settled;
  private final A start;
  private final Pace pace;
  private double choice = Double.NaN;
  private float watched;

  PredictionCard(
      Painter painter,
      ChallengeScreen<A> screen,
      OpeningPrediction<A> prediction,
      Runnable settled) {
    this.settled = settled;
    this.painter = painter;
    this.screen = screen;
    this.prediction = prediction;
    start = screen.attempt.current();
    pace = screen.playhead().pace();
    setTransform(false);
    addActor(
        GuessQuestion.ask(
            painter,
            new Overlay(painter, "guess", WIDTH).blocking(0.45f),
            () -> screen.text("question"),
            prediction.choices(),
            PredictionCard::about,
            this::commit,
            this::skip));
  }

  @Override
  public void act(float delta) {
    setSize(getParent().getWidth(), getParent().getHeight());
    super.act(delta);
    if (!Double.isNaN(choice) && watched < WATCHING_SECONDS) {
      watched += delta;
      if (watched >= WATCHING_SECONDS) {
        reveal();
      }
    }
  }

  boolean isUnanswered() {
    return Double.isNaN(choice);
  }

  private void commit(double chosen) {
    choice = chosen;
    settled.run();
    screen.attempt.goTo(prediction.watched());
    screen.playhead().setPace(Pace.FAST);
    show(
        new Overlay(painter, "guess", WIDTH).blocking(0).low(),
        () -> Texts.get("guess.watch", about(chosen)));
  }

  private void reveal() {

    String key = prediction.right() == choice ? "guess.right" : "guess.wrong";
    Overlay overlay =
        show(
            new Overlay(painter, "guess", WIDTH).blocking(0).low(),
            () -> Texts.get(key, Numbers.percent(prediction.exact(), 3), about(choice)));
    overlay.paragraph(TextStyle.regular(16), () -> screen.text("answer"));
    overlay.buttons(
        Button.of(painter, "guess.play", TextStyle.heavy(16), this::finish)
            .style(Button.Style.PRIMARY));
  }

  /** One who skips the question goes on to see the stars, which give its answer away. */
  private void skip() {
    settled.run();
    finish();
  }

  /** Hands the level over as it was before the question. */
  private void finish() {
    screen.attempt.goTo(start);
    screen.playhead().setPace(pace);
    remove();
  }

  private Overlay show(Overlay overlay, Supplier<String> heading) {
    clearChildren();
    addActor(overlay.closedBy(this::finish));
    overlay.card().add(new LiveLabel(painter, TextStyle.HEADING, heading)).row();
    return overlay;
  }

  private static String about(double fraction) {
    return Texts.get("guess.about", Measure.ERROR.round(fraction));
  }
}
