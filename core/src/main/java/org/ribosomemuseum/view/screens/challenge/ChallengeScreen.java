package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.challenge.OpeningPrediction;
import org.ribosomemuseum.game.progress.Milestones;
import org.ribosomemuseum.game.progress.PlayerFiles;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.screens.common.ScenePresenter;
import org.ribosomemuseum.view.screens.common.SceneScreen;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** A level of any kind being played. A subclass adds its scene and its controls. */
public abstract class ChallengeScreen<A> extends SceneScreen {
  /**
   * Where the screen leads.
   *
   * @param save keeps a try with its stars, and says whether it is the player's first past the wall
   * @param files the player's own, unless the level is only being looked at
   * @param workshop opens a model by its name and its text
   */
  public record Navigation<A>(
      Runnable back,
      BiPredicate<A, Integer> save,
      Consumer<ChallengeScreen<A>> results,
      Optional<PlayerFiles> files,
      BiConsumer<String, String> workshop) {}

  protected final ChallengeAttempt<A> attempt;
  protected final Challenge<A> challenge;

  private final Navigation<A> navigation;
  private final HintCards hints;
  private @Nullable PredictionCard<A> guess;
  private boolean scoreAsked;

  protected ChallengeScreen(
      Painter painter,
      ScenePresenter scene,
      ChallengeAttempt<A> attempt,
      Navigation<A> navigation) {
    super(painter, scene, navigation.back());
    this.attempt = attempt;
    this.navigation = navigation;
    challenge = attempt.challenge();
    hints =
        new HintCards(
            painter,
            challenge.hints().stream().<Supplier<String>>map(part -> () -> text(part)).toList());
  }

  /** The view whose words and colours are in use. */
  protected abstract ViewMode view();

  /** What this kind of level puts on the screen of results. Par is known by now. */
  protected abstract ResultContent<A> results();

  /**
   * Does a frame's share of any slow work that the results need. Returns whether it is all done.
   */
  protected boolean prepareResults() {
    return true;
  }

  /** Score was pressed, and par is known. */
  protected void scored() {
    saveTry();
    showResults();
  }

  /** Score or Enter was pressed. */
  protected void pressScore() {
    scoreAsked = true;
  }

  /**
   * Keeps the present answer, unless it was scored before. Returns whether it is the player's first
   * past the wall.
   */
  protected final boolean saveTry() {
    return attempt.score()
        && navigation.save().test(attempt.current(), attempt.stars(attempt.current()));
  }

  protected final void showResults() {
    navigation.results().accept(this);
  }

  /** One of the level's texts, in the present view's words. */
  protected final String text(String part) {
    return challenge.text(part, view() == ViewMode.RIBOSOME);
  }

  /** The level's name and its goal. */
  protected final ScreenHeader header() {
    return new ScreenHeader(painter, challenge::heading, () -> text("goal"), navigation.back());
  }

  /** The heading of the controls, with the button for hints. */
  protected final Table controlsHeading(Supplier<String> words) {
    Button hint =
        Button.of(painter, "hint.ask", TextStyle.bold(14), () -> hints.openOver(this))
            .style(Button.Style.SECONDARY);
    hint.setVisible(hints.exist());
    return Layouts.ends(new LiveLabel(painter, TextStyle.SUBHEADING, words), hint);
  }

  /** Puts Score at the foot of the panel. */
  protected final Button pinScore(Supplier<String> words) {
    Button score = Button.of(painter, "level.score", words, TextStyle.SUBHEADING, this::pressScore);
    pin(score);
    return score;
  }

  /** The words on Score, which say so when there are stars to be had that are not yet kept. */
  protected static String withStars(String words, int lit, int kept) {
    return lit > kept ? Texts.get("level.score-for", words, Texts.get("build.stars", lit)) : words;
  }

  /**
   * Asks the level's opening question, if it has one, unless the player has answered or skipped it,
   * or has made a try. Call it last.
   */
  protected final void offerPrediction() {
    if (attempt.tries().isEmpty()) {
      challenge.prediction().ifPresent(this::askUnlessGuessed);
    }
  }

  private void askUnlessGuessed(OpeningPrediction<A> asked) {
    String milestone = Milestones.guessIn(challenge);
    Optional<Milestones> milestones = navigation.files().map(Milestones::new);
    if (milestones.filter(each -> each.has(milestone)).isEmpty()) {
      Runnable keep = () -> milestones.ifPresent(each -> each.reach(milestone));
      guess = new PredictionCard<>(painter, this, asked, keep);
      addActor(guess);
    }
  }

  /** Whether the opening question is still on the screen. */
  protected final boolean isGuessing() {
    return guess != null && guess.hasParent();
  }

  /** Whether it is, and has no answer yet. */
  protected final boolean isAsking() {
    return guess != null && isGuessing() && guess.isUnanswered();
  }

  /** Adds a button to the hints, for advice on the answer in hand. Call it before the heading. */
  protected final void offerAdvice(Runnable ask) {
    hints.offerAdvice(ask);
  }

  protected final void showAdvice(Overlay card) {
    hints.show(card, this);
  }

  protected final void closeHints() {
    hints.close();
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    if (scoreAsked && attempt.target().isPresent() && prepareResults()) {
      scoreAsked = false;
      closeHints();
      scored();
    }
  }

  @Override
  public void onKey(int key) {
    if (findActor("guess") == null) {
      if (key == Input.Keys.ENTER) {
        pressScore();
      }
      super.onKey(key);
    }
  }
}
