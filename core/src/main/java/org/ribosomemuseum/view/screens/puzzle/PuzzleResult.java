package org.ribosomemuseum.view.screens.puzzle;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.ChartCard;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.kit.widget.SplitLayout;
import org.ribosomemuseum.view.screens.common.ScreenHeader;
import org.ribosomemuseum.view.screens.lab.LabWording;

/** An answer worked out exactly, against what was sought, with the verdict on it. */
public final class PuzzleResult extends Screen {
  private final Runnable again;
  private Runnable back;

  public PuzzleResult(
      Painter painter, Answer answer, Experiment experiment, Runnable again, Runnable next) {
    this.again = again;
    back = again;
    Puzzle puzzle = answer.puzzle();
    boolean guessed = puzzle.goal() == Puzzle.Goal.PREDICT;

    ScreenHeader header =
        new ScreenHeader(
            painter,
            () -> PuzzleWording.title(puzzle),
            () -> guessed ? puzzle.text("goal") : settings(answer),
            () -> back.run());

    Table left = new Table();
    left.defaults().grow().minHeight(230);
    if (guessed) {
      left.add(new GuessNumberLine(painter, answer))
          .height(140)
          .expand(true, false)
          .padBottom(10)
          .row();
    }
    List<Chart> charts = new ResultCharts(answer, experiment).all();
    for (int i = 0; i < charts.size(); i++) {
      Chart chart = charts.get(i);
      // Of three, the first goes across the top.
      boolean paired = charts.size() == 3 && i > 0;
      left.add(new ChartCard(painter, () -> chart))
          .colspan(charts.size() == 3 && !paired ? 2 : 1)
          .pad(i > 0 ? 10 : 0, paired && i == 2 ? 5 : 0, 0, paired && i == 1 ? 5 : 0);
      if (!paired) {
        left.row();
      }
    }

    Card verdict = new Card(painter, ThemeColour.CARD);
    verdict.pad(10, 24, 20, 24).add(new PuzzleVerdict(painter, answer, again, next)).grow();
    lay(
        header.withGlossary(painter, puzzle.text("term")),
        SplitLayout.of(painter, left, verdict, 428, true));
  }

  /** For a result that was opened by its code, so that the player did not come from its level. */
  public PuzzleResult leadingBackTo(Runnable origin) {
    back = origin;
    return this;
  }

  @Override
  public float night() {
    return 1;
  }

  @Override
  public void onKey(int key) {
    if (key == Input.Keys.ESCAPE) {
      back.run();
    } else if (key == Input.Keys.ENTER) {
      again.run();
    }
  }

  @Override
  public void dispose() {}

  private static String settings(Answer answer) {
    Puzzle puzzle = answer.puzzle();
    return Texts.get(
        "puzzle.worked-out",
        IntStream.range(0, puzzle.dials().size())
            .mapToObj(
                dial ->
                    Texts.get(
                        "knob.setting",
                        Texts.get(
                            LabWording.key(
                                puzzle.base().system(), puzzle.dials().get(dial).name())),
                        PuzzleWording.value(answer, dial)))
            .collect(Collectors.joining(Texts.get("result.between-knobs"))));
  }
}
