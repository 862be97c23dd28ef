package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Attempt;
import org.ribosomemuseum.game.scoring.Frontier;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Axis;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.ChartExport;
import org.ribosomemuseum.view.kit.plot.Series;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.kit.widget.SplitLayout;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.scenes.translation.ViewWording;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Every try at a level among all that was possible, with the verdict on the chosen one. */
public final class ResultScreen extends Screen {
  private static final float FADES_A_SECOND = 3;

  private final Painter painter;
  private final TranslationScene translation;
  private final Attempt attempt;
  private final Runnable again;
  private final Runnable next;
  private final Card verdict;
  private Runnable back;
  private float night;

  public ResultScreen(
      Painter painter,
      TranslationScene translation,
      Attempt attempt,
      Runnable again,
      Runnable next) {
    this.painter = painter;
    this.translation = translation;
    this.attempt = attempt;
    this.again = again;
    back = again;
    this.next = next;
    night = translation.night();
    verdict = new Card(painter, ThemeColour.CARD);

    ScreenHeader header =
        new ScreenHeader(
            painter,
            () -> LevelScreen.title(attempt.level()),
            () -> translation.view().text("result.subtitle"),
            () -> back.run());

    Card plot = Layouts.column(new Card(painter, ThemeColour.CARD));
    plot.pad(8, 24, 12, 20)
        .add(
            Layouts.ends(
                new LiveLabel(
                    painter, TextStyle.SUBHEADING, () -> translation.view().text("result.plot")),
                stepper()))
        .row();
    plot.add(new FrontierPlot(painter, translation::view, attempt, this::choose)).grow().row();
    plot.add(
        new LiveLabel(painter, TextStyle.SMALL, this::knobs)
            .ink(ThemeColour.MUTED)
            .align(Align.center));

    verdict.pad(10, 24, 20, 24);
    lay(header.withSwitch(painter, translation), SplitLayout.of(painter, plot, verdict, 428, true));
    choose(attempt.current());
  }

  /** For a result that was opened by its code, so that the player did not come from its level. */
  public ResultScreen leadingBackTo(Runnable origin) {
    back = origin;
    return this;
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    float towards = translation.view() == ViewMode.RIBOSOME ? 1 : -1;
    night = MathUtils.clamp(night + towards * FADES_A_SECOND * delta, 0, 1);
  }

  @Override
  public float night() {
    return night;
  }

  @Override
  public void onKey(int key) {
    switch (key) {
      case Input.Keys.ESCAPE -> back.run();
      case Input.Keys.ENTER -> again.run();
      case Input.Keys.LEFT -> stepBy(-1);
      case Input.Keys.RIGHT -> stepBy(1);
      default -> {}
    }
  }

  /** The scene belongs to the level's screen. */
  @Override
  public void dispose() {}

  /** Choosing a try also puts the level's sliders back where it had them. */
  private void choose(Try chosen) {
    attempt.goTo(chosen);
    verdict.clearChildren();
    verdict
        .add(
            new Verdict(
                painter, translation::view, chosen, attempt.awaitFrontier().par(), again, next))
        .grow();
  }

  private void stepBy(int step) {
    choose(attempt.tries().get(Math.floorMod(index() + step, attempt.tries().size())));
  }

  private int index() {
    return attempt.tries().indexOf(attempt.current());
  }

  private Table stepper() {
    Table row = new Table();
    row.add(Button.icon(painter, "result.earlier", () -> "icon/back", () -> stepBy(-1)));
    row.add(
        new LiveLabel(
            painter,
            TextStyle.LABEL,
            () -> Texts.get("result.try", index() + 1, attempt.tries().size())));
    row.add(Button.icon(painter, "result.later", () -> "icon/forward", () -> stepBy(1)));
    row.setVisible(attempt.tries().size() > 1);
    Table tools = new Table();
    tools.add(row);
    tools.add(Button.icon(painter, "save.result", () -> "icon/save", this::save)).padRight(-12);
    return tools;
  }

  private void save() {
    fire(
        ChartExport.of(
            painter,
            points(),
            (own, box) -> {
              FrontierPlot plot = new FrontierPlot(own, translation::view, attempt, unused -> {});
              plot.setBounds(box.x, box.y, box.width, box.height);
              plot.draw(own.batch(), 1);
            }));
  }

  /** The numbers behind the plot. */
  private Chart points() {
    Measure across = attempt.level().tradedLimit().measure();
    Measure up = attempt.level().goal();
    List<Frontier.Point> best = attempt.awaitFrontier().points();
    List<Try> tries = attempt.tries();
    return new Chart(
        "result",
        translation.view().text("result.plot"),
        axis(across),
        axis(up),
        List.of(
            new Series(
                Texts.get("plot.best"),
                Series.Stroke.LINE,
                ThemeColour.CORRECT,
                Curve.of(
                    best.size(),
                    i -> inUnits(across, best.get(i).bound()),
                    i -> inUnits(up, best.get(i).goal()))),
            new Series(
                Texts.get("series.tries"),
                Series.Stroke.DOTS,
                ThemeColour.MUTED,
                Curve.of(
                    tries.size(),
                    i -> inUnits(across, tries.get(i).measure(across)),
                    i -> inUnits(up, tries.get(i).goalValue())))));
  }

  private Axis axis(Measure measure) {
    return Axis.decades(
        translation.view().text("measure." + Texts.keyOf(measure) + ".axis"), DoubleStream.empty());
  }

  private static double inUnits(Measure measure, double value) {
    return measure == Measure.ERROR ? 100 * value : value;
  }

  private String knobs() {
    return ViewWording.settings(translation.view(), attempt.current());
  }
}
