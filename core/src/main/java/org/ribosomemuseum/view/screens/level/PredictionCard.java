package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Supplier;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Prediction;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.scoring.Attempt;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/** A level's opening prediction: commit to a choice, watch the run, and then see the answer. */
final class PredictionCard extends Group {
  private static final float WATCHING_SECONDS = 4;
  private static final float WIDTH = 640;

  private final Painter painter;
  private final Attempt attempt;
  private final TranslationScene translation;
  private final Prediction prediction;
  private final Try asked;
  private final Try start;
  private double choice = Double.NaN;
  private float watched;

  PredictionCard(
      Painter painter, Attempt attempt, TranslationScene translation, Prediction prediction) {
    this.painter = painter;
    this.attempt = attempt;
    this.translation = translation;
    this.prediction = prediction;
    start = attempt.current();
    asked = new Try(attempt.level(), attempt.level().valuesWith(prediction.turned()));
    setTransform(false);
    Overlay overlay =
        show(new Overlay(painter, "guess", WIDTH).blocking(0.45f), () -> Texts.get("guess.title"));
    overlay.paragraph(TextStyle.regular(18), () -> text("question"));
    Table choices = new Table();
    for (double each : prediction.choices()) {
      Button button =
          Button.of(
              painter,
              "guess." + each,
              () -> about(each),
              TextStyle.SUBHEADING,
              () -> commit(each));
      choices.add(button.style(Button.Style.PRIMARY)).growX().uniformX().height(54).pad(5);
    }
    overlay.card().add(choices).padTop(12).row();
    overlay.buttons(
        Button.of(painter, "guess.skip", TextStyle.LABEL, this::finish).style(Button.Style.LINK));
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

  private void commit(double chosen) {
    choice = chosen;
    attempt.goTo(asked);
    translation.playback().setPace(Pace.FAST);
    show(
        new Overlay(painter, "guess", WIDTH).blocking(0).low(),
        () ->
            Texts.get(
                "guess.watch", about(chosen), ViewWording.name(translation.view(), Measure.ERROR)));
  }

  private void reveal() {
    double exact = asked.measure(Measure.ERROR);
    String key = prediction.nearestTo(exact) == choice ? "guess.right" : "guess.wrong";
    Overlay overlay =
        show(
            new Overlay(painter, "guess", WIDTH).blocking(0).low(),
            () -> Texts.get(key, Numbers.percent(exact, 3), about(choice)));
    overlay.paragraph(TextStyle.regular(16), () -> text("answer"));
    overlay.buttons(
        Button.of(painter, "guess.play", TextStyle.heavy(16), this::finish)
            .style(Button.Style.PRIMARY));
  }

  /** Hands the level over as it was before the question. */
  private void finish() {
    attempt.goTo(start);
    translation.playback().setPace(attempt.level().pace());
    remove();
  }

  private Overlay show(Overlay overlay, Supplier<String> heading) {
    clearChildren();
    addActor(overlay.closedBy(this::finish));
    overlay.card().add(new LiveLabel(painter, TextStyle.HEADING, heading)).row();
    return overlay;
  }

  private String text(String part) {
    return ViewWording.text(translation.view(), attempt.level(), part);
  }

  private static String about(double fraction) {
    return Texts.get("guess.about", Measure.ERROR.round(fraction));
  }
}
