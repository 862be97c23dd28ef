package org.ribosomemuseum.view.screens.puzzle;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.lab.Finding;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.Mark;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.experiment.LabWording;
import org.ribosomemuseum.view.screens.challenge.ResultContent;

/** What is said of one answer to a puzzle: what to do next, and its exact findings. */
record PuzzleVerdict(Painter painter, Answer answer, Puzzle puzzle, Mark par, int stars) {
  ResultContent.Verdict verdict() {
    Table figures = Layouts.column(new Table());
    Finding first = puzzle.findings().get(0);
    if (puzzle.goal() == Puzzle.Goal.MATCH) {
      IntStream.range(0, puzzle.findings().size())
          .forEach(finding -> figures.add(findingRow(finding)).padTop(6).row());
    } else {
      figures
          .add(
              Layouts.ends(
                  new LiveLabel(painter, TextStyle.LABEL, LabWording.name(first.quantity())),
                  new LiveLabel(
                      painter,
                      TextStyle.HEADING,
                      LabWording.value(first.quantity(), answer.exact(0).y(0)))))
          .padTop(6)
          .row();
    }
    figures
        .add(
            new LiveLabel(painter, TextStyle.regular(14), nextStar())
                .ink(ThemeColour.MUTED)
                .align(Align.right))
        .row();
    String explanation = explanation();
    return new ResultContent.Verdict(
        headline(),
        () -> explanation,
        figures,
        puzzle.base().system().countsMolecules() ? "result.cell" : "result.life");
  }

  private String headline() {
    long met =
        puzzle.goal() == Puzzle.Goal.MATCH
            ? IntStream.range(0, puzzle.findings().size()).filter(answer::meets).count()
            : 0;
    if (puzzle.scored() < puzzle.findings().size() && met > 0) {
      return Texts.get("puzzle.met", met, puzzle.findings().size());
    }
    return Texts.get(
        (puzzle.goal() == Puzzle.Goal.PREDICT ? "puzzle.guessed." : "puzzle.stars.") + stars);
  }

  private String explanation() {
    if (stars == Par.MAX_STARS || puzzle.goal() == Puzzle.Goal.PREDICT) {
      return puzzle.text("lesson");
    }
    Mark.Advice advice = par.advice(answer);
    return Texts.get(
        LabWording.key(puzzle.base().system(), advice.dial().name())
            + (advice.raise() ? ".raise" : ".lower"));
  }

  private String nextStar() {
    if (puzzle.goal() == Puzzle.Goal.PREDICT) {
      return Texts.get("puzzle.you-said", PuzzleWording.value(answer, 0));
    }
    int wanted = Math.min(Par.MAX_STARS, stars + 1);
    double threshold = par.threshold(wanted);
    String bound =
        puzzle.goal() == Puzzle.Goal.TUNE
            ? LabWording.value(puzzle.findings().get(0).quantity(), Math.exp(-threshold))
            : Texts.get(
                puzzle.scored() < puzzle.findings().size()
                    ? "puzzle.first-off"
                    : puzzle.scored() > 1 ? "puzzle.each-off" : "puzzle.off",
                Numbers.percent(threshold, 2));
    return Texts.get("result.star-at." + wanted, bound);
  }

  private Table findingRow(int finding) {
    boolean met = answer.meets(finding);
    double misfit = answer.misfit(finding);
    Table row = new Table();
    row.add(
            new DrawnWidget(
                box ->
                    painter
                        .ink(met ? ThemeColour.FILL : ThemeColour.ALERT)
                        .still(
                            met ? "icon/tick" : "icon/cross",
                            box.x + 10,
                            box.y + box.height / 2,
                            1)))
        .size(28, 24);
    row.add(
            new LiveLabel(
                    painter,
                    TextStyle.LABEL,
                    LabWording.name(puzzle.findings().get(finding).quantity()))
                .linked())
        .growX()
        .minWidth(0)
        .prefWidth(0);
    row.add(
        new LiveLabel(
                painter,
                TextStyle.HEADING,
                Texts.get(
                    "puzzle.off",
                    misfit < 0.001 ? Numbers.share(misfit) : Numbers.percent(misfit, 2)))
            .ink(met ? ThemeColour.TEXT : ThemeColour.ALERT));
    return row;
  }
}
