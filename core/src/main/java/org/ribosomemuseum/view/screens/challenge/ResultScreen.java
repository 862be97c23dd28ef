package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.kit.widget.SplitLayout;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** A try at a level of any kind, worked out exactly: its plots, its stars, and what to do next. */
public final class ResultScreen<A> extends Screen {
  private static final float FADES_A_SECOND = 3;

  /**
   * Where the screen leads.
   *
   * @param nextKey the words on the button that goes on
   */
  public record Navigation(Runnable back, Runnable again, Runnable next, String nextKey) {}

  private final Painter painter;
  private final ChallengeScreen<A> played;
  private final ResultContent<A> content;
  private final Navigation navigation;
  private final TryChooser<A> chooser;
  private final Card side;
  private float night;

  public ResultScreen(Painter painter, ChallengeScreen<A> played, Navigation navigation) {
    this.painter = painter;
    this.played = played;
    this.navigation = navigation;
    content = played.results();
    night = played.night();
    side = new Card(painter, ThemeColour.CARD);
    side.setName("verdict");
    if (!Accessibility.isCompact()) {
      side.pad(10, 24, 20, 24);
    }
    chooser = new TryChooser<>(painter, played.attempt, this::showVerdict);
    ScreenHeader header =
        new ScreenHeader(painter, played.challenge::heading, content::subtitle, navigation.back());
    lay(
        content.withTools(header),
        SplitLayout.of(painter, content.plots(chooser), side, 428, true));
    showVerdict();
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    float towards = played.view() == ViewMode.RIBOSOME ? 1 : -1;
    night = MathUtils.clamp(night + towards * FADES_A_SECOND * delta, 0, 1);
  }

  @Override
  public float night() {
    return night;
  }

  @Override
  public void onKey(int key) {
    switch (key) {
      case Input.Keys.ESCAPE -> navigation.back().run();
      case Input.Keys.ENTER -> navigation.again().run();
      case Input.Keys.LEFT -> chooser.stepBy(-1);
      case Input.Keys.RIGHT -> chooser.stepBy(1);
      default -> {}
    }
  }

  /** The scene belongs to the level's screen. */
  @Override
  public void dispose() {}

  private void showVerdict() {
    Challenge<A> level = played.challenge;
    A answer = played.attempt.current();
    int stars = played.attempt.stars(answer);
    ResultContent.Verdict verdict = content.verdict(answer, stars);
    Table column = Layouts.column(new Table());
    column.add(new StarRating(painter, stars)).height(Accessibility.isCompact() ? 58 : 90).row();
    column
        .add(
            new LiveLabel(
                    painter,
                    TextStyle.heavy(Accessibility.isCompact() ? 20 : 26),
                    verdict.headline())
                .align(Align.center))
        .row();
    column
        .add(
            new LiveLabel(
                    painter,
                    Accessibility.isCompact() ? TextStyle.regular(14) : TextStyle.BODY,
                    verdict.explanation())
                .align(Align.center)
                .wrapped()
                .linked())
        .padTop(2)
        .expandY()
        .top()
        .row();
    column.add(verdict.figures()).row();
    ResultFooter footer =
        new ResultFooter(
            painter,
            Texts.get(verdict.noteHeadingKey()),
            content.showsNote(stars) ? level.text("cell") : "",
            SolutionCode.of(level, answer),
            stars > 0 || level.isGuess(),
            level.isGuess(),
            verdict.stepInside(),
            navigation);
    column.add(footer).growY();
    side.clearChildren();
    if (Accessibility.isCompact()) {
      side.add(new Scroller(painter, column.pad(4, 14, 0, 14))).grow().row();
      side.add(footer.ways()).growX().pad(2, 10, 4, 10);
    } else {
      footer.add(footer.ways());
      side.add(column).grow();
    }
  }
}
