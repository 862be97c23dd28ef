package org.ribosomemuseum.view.level;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.scoring.Attempt;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;
import org.ribosomemuseum.view.scene.SceneScreen;
import org.ribosomemuseum.view.scene.Wording;
import org.ribosomemuseum.view.theatre.Theatre;
import org.ribosomemuseum.view.widget.Button;
import org.ribosomemuseum.view.widget.Card;
import org.ribosomemuseum.view.widget.Rows;
import org.ribosomemuseum.view.widget.Sketch;
import org.ribosomemuseum.view.widget.Slider;
import org.ribosomemuseum.view.widget.Text;

/** A level being played: its knobs, its running tallies, and Score. Nothing exact is shown. */
public final class LevelScreen extends SceneScreen {
  private static final int MOST_ROOMY_ROWS = 5;

  private static final int MOST_ROWS_WITH_KEY = 3;

  private final Attempt attempt;
  private final Runnable showResult;
  private boolean scoreAsked;

  public LevelScreen(
      Painter painter, Theatre theatre, Attempt attempt, Runnable back, Runnable showResult) {
    super(painter, theatre, back);
    this.attempt = attempt;
    this.showResult = showResult;
    Level level = attempt.level();
    Card panel =
        build(
            () -> title(level),
            () -> Wording.text(theatre.view(), level, "goal"),
            transition -> (double) theatre.playback().tally().count(transition));
    boolean roomy = level.knobs().size() + level.measures().size() <= MOST_ROOMY_ROWS;
    panel
        .add(new Text(painter, Type.SUBHEADING, () -> theatre.view().text("level.knobs")))
        .height(30)
        .row();
    for (int i = 0; i < level.knobs().size(); i++) {
      panel.add(knobRow(i, roomy)).padTop(roomy ? 12 : 2).row();
    }
    panel.add(Sketch.rule(painter)).height(roomy ? 30 : 12).row();
    Text count =
        new Text(
            painter,
            Type.regular(14),
            () -> theatre.view().text("level.count", theatre.playback().tally().residues()));
    panel
        .add(
            Rows.ends(
                new Text(painter, Type.SUBHEADING, Texts.get("level.so-far")),
                count.ink(Ink.MUTED)))
        .row();
    for (Measure measure : level.measures()) {
      panel.add(new Gauge(painter, attempt, theatre, measure)).padTop(roomy ? 12 : 3).row();
    }
    panel
        .add(
            new Text(painter, Type.regular(14), () -> Wording.text(theatre.view(), level, "tip"))
                .ink(Ink.MUTED)
                .wrapped())
        .expandY()
        .top()
        .padTop(12)
        .row();
    if (level.knobs().size() + level.measures().size() <= MOST_ROWS_WITH_KEY) {
      panel.add(new WhoIsWho(painter, theatre)).padBottom(10).row();
    }
    Button score =
        Button.of(
            painter,
            "level.score",
            () -> theatre.view().text("level.score"),
            Type.SUBHEADING,
            () -> scoreAsked = true);
    panel.add(score.style(Button.Style.PRIMARY)).height(54).padTop(8);
    if (Campaign.number(level) == 1) {
      addActor(coach(score));
    }
  }

  static String title(Level level) {
    return Texts.get("level.title", Campaign.number(level), level.text("title"));
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    if (scoreAsked && attempt.frontier().isPresent()) {
      scoreAsked = false;
      attempt.score();
      showResult.run();
    }
  }

  @Override
  public void onKey(int key) {
    scoreAsked |= key == Input.Keys.ENTER;
    super.onKey(key);
  }

  private Table knobRow(int index, boolean withEnds) {
    Knob knob = attempt.level().knobs().get(index);
    DoubleSupplier value = () -> attempt.current().values()[index];
    DoubleConsumer turn =
        chosen -> {
          attempt.turn(index, chosen);
          run(attempt.current().exact().model());
        };
    Table row = Rows.column(new Table());
    row.add(
            Rows.ends(
                new Text(painter, Type.LABEL, () -> Wording.name(theatre.view(), knob.control())),
                new Text(
                    painter,
                    Type.BODY,
                    () -> Wording.value(theatre.view(), knob.control(), value.getAsDouble()))))
        .row();
    row.add(new Slider(painter, "slider." + knob.name(), knob.scale(), value, turn)).row();
    if (withEnds) {
      row.add(Rows.ends(end(knob, "low"), end(knob, "high")));
    }
    return row;
  }

  private Text end(Knob knob, String side) {
    return new Text(
            painter, Type.SMALL, () -> theatre.view().text("knob." + knob.name() + "." + side))
        .ink(Ink.MUTED);
  }

  private Coach coach(Button score) {
    Knob knob = attempt.level().knobs().get(0);
    return new Coach(
        painter,
        theatre::view,
        List.of(
            new Coach.Lesson(
                "coach.slider",
                findActor("slider." + knob.name()),
                false,
                () -> attempt.current().values()[0] != knob.start()),
            new Coach.Lesson(
                "coach.fast",
                findActor("pace.fast"),
                true,
                () -> theatre.playback().pace() == Pace.FAST),
            new Coach.Lesson("coach.score", score, false, () -> !attempt.tries().isEmpty())));
  }
}
