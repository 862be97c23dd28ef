package org.ribosomemuseum.view.screens.puzzle;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.game.lab.Finding;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.Mark;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.experiment.LabWording;

/** A guess and the exact value on one line, with the bands that earn stars. */
final class GuessNumberLine extends Widget {
  private static final float INSET = 44;

  private final Painter painter;
  private final Answer answer;
  private final Mark par;
  private final Finding finding;
  private final Scale scale;

  GuessNumberLine(Painter painter, Answer answer, Mark par) {
    this.par = par;
    this.painter = painter;
    this.answer = answer;
    finding = answer.puzzle().findings().get(0);
    scale = answer.puzzle().dials().get(0).scale();
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    float y = getY() + getHeight() / 2;
    double exact = finding.target().y(0);
    painter.ink(ThemeColour.CARD).rounded(getX(), getY(), getWidth(), getHeight(), 14);
    painter.ink(ThemeColour.TRACK).rounded(x(scale.min()), y - 7, getWidth() - 2 * INSET, 14, 7);
    for (int stars = 1; stars <= Par.MAX_STARS; stars++) {
      double reach = par.threshold(stars) * (scale.max() - scale.min());
      painter
          .ink(ThemeColour.STAR, 0.3f * stars)
          .rounded(x(exact - reach), y - 7, x(exact + reach) - x(exact - reach), 14, 7);
    }
    mark(
        exact,
        y,
        1,
        ThemeColour.EXACT,
        Texts.get("sandbox.exact", LabWording.value(finding.quantity(), exact)));
    mark(
        answer.values()[0],
        y,
        -1,
        ThemeColour.CORRECT,
        Texts.get("puzzle.you-said", PuzzleWording.value(answer, 0)));
  }

  private void mark(double value, float y, int side, ThemeColour ink, String words) {
    float half = painter.metrics().width(words, TextStyle.SUBHEADING) / 2 + 12;
    painter.ink(ink).sprite("icon/arrowhead", x(value), y + side * 17, 1, -90 * side);
    painter.text(
        words,
        TextStyle.SUBHEADING,
        MathUtils.clamp(x(value), getX() + half, getX() + getWidth() - half),
        y + side * 42,
        Align.center);
  }

  private float x(double value) {
    return getX() + INSET + (getWidth() - 2 * INSET) * (float) scale.positionOf(value);
  }
}
