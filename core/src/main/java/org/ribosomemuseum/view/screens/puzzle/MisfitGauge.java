package org.ribosomemuseum.view.screens.puzzle;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.lab.Finding;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.experiment.LabWording;

/** How far the data so far are from a target curve or histogram. Noise keeps it above the truth. */
final class MisfitGauge extends Table {
  private static final float REFRESH_SECONDS = 0.3f;

  private final Experiment experiment;
  private final Finding finding;
  private double misfit = Double.NaN;
  private float shown;
  private float age = REFRESH_SECONDS;

  MisfitGauge(Painter painter, Experiment experiment, Finding finding) {
    this.experiment = experiment;
    this.finding = finding;
    Layouts.column(this);
    add(Layouts.ends(
            new LiveLabel(painter, TextStyle.bold(14), LabWording.name(finding.quantity()))
                .ink(ThemeColour.MUTED)
                .linked(),
            new LiveLabel(
                painter,
                TextStyle.LABEL,
                () ->
                    Double.isNaN(misfit)
                        ? Texts.get("lab.too-few")
                        : Texts.get(
                            misfit < 1 ? "puzzle.about-off" : "puzzle.far-off",
                            PuzzleWording.percent(misfit)))))
        .row();
    add(new DrawnWidget(box -> drawBar(painter, box))).height(14);
  }

  @Override
  public void act(float delta) {
    age += delta;
    if (age > REFRESH_SECONDS) {
      age = 0;
      misfit = finding.misfitOfData(experiment.trial().curve(finding.quantity(), finding.span()));
    }
    shown +=
        Math.min(1, 8 * delta)
            * ((Double.isNaN(misfit) ? 0 : (float) Math.max(0.03, 1 - misfit)) - shown);
    super.act(delta);
  }

  private void drawBar(Painter painter, Rectangle box) {
    painter.ink(ThemeColour.TRACK).rounded(box.x, box.y + 3, box.width, 8, 4);
    painter
        .ink(misfit <= Answer.NEAR_ENOUGH ? ThemeColour.FILL : ThemeColour.MUTED)
        .rounded(box.x, box.y + 3, box.width * shown, 8, 4);
  }
}
