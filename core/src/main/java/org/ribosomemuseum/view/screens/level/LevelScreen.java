package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Rules;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.scoring.Attempt;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.kit.widget.SliderEndLabels;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.scenes.translation.ViewWording;
import org.ribosomemuseum.view.screens.common.TranslationScreen;

/** A level being played: its knobs, its running tallies, and Score. Nothing exact is shown. */
public final class LevelScreen extends TranslationScreen {
  /** Saves a try, and says whether it is the player's first past the 1-in-6 wall. */
  public interface Recorder {
    boolean record(Try scored, int stars);
  }

  private static final int MOST_ROOMY_ROWS = 5;
  private static final int MOST_ROWS_WITH_KEY = 3;
  private static final int REVEALED_CHAIN = 20;

  private final Attempt attempt;
  private final Recorder recorder;
  private final Runnable showResult;
  private final Hints hints;
  private Try running;
  private boolean scoreAsked;

  public LevelScreen(
      Painter painter,
      TranslationScene translation,
      Attempt attempt,
      Recorder recorder,
      Runnable back,
      Runnable showResult) {
    super(painter, translation, back);
    this.attempt = attempt;
    this.recorder = recorder;
    this.showResult = showResult;
    running = attempt.current();
    Level level = attempt.level();
    hints =
        new Hints(
            painter,
            Stream.of("hint1", "hint2")
                .filter(part -> !level.text(part).isEmpty())
                .<Supplier<String>>map(
                    part -> () -> ViewWording.text(translation.view(), level, part))
                .toList());
    Table panel =
        build(
            () -> title(level),
            () -> ViewWording.text(translation.view(), level, "goal"),
            transition -> (double) translation.playback().tally().count(transition));
    int rows = level.knobs().size() + level.measures().size();
    boolean roomy = rows <= MOST_ROOMY_ROWS;
    Button hint =
        Button.of(painter, "hint.ask", TextStyle.bold(14), () -> hints.openOver(this))
            .style(Button.Style.SECONDARY);
    hint.setVisible(hints.exist());
    panel
        .add(
            Layouts.ends(
                new LiveLabel(
                    painter, TextStyle.SUBHEADING, () -> translation.view().text("level.knobs")),
                hint))
        .row();
    for (int i = 0; i < level.knobs().size(); i++) {
      panel
          .add(knobRow(i, level.knobs().size() < Rules.MOST_KNOBS))
          .padTop(level.knobs().size() <= 3 ? 8 : 2)
          .row();
    }
    panel.add(DrawnWidget.rule(painter)).height(roomy ? 26 : 12).row();
    LiveLabel count = new LiveLabel(painter, TextStyle.regular(14), this::count);
    panel
        .add(
            Layouts.ends(
                new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("level.so-far")),
                count.ink(ThemeColour.MUTED)))
        .row();
    for (Measure measure : level.measures()) {
      panel
          .add(new TallyGauge(painter, attempt, translation, measure))
          .padTop(roomy ? 11 : 4)
          .row();
    }
    LiveLabel tip =
        new LiveLabel(
            painter,
            TextStyle.regular(roomy ? 14 : 13),
            () -> ViewWording.text(translation.view(), level, "tip"));
    panel
        .add(tip.ink(ThemeColour.MUTED).wrapped().linked())
        .expandY()
        .top()
        .padTop(roomy ? 12 : 6)
        .row();
    if (rows <= MOST_ROWS_WITH_KEY) {
      panel.add(new VisitorKindsCard(painter, translation)).padBottom(10).row();
    }
    Button score =
        Button.of(
            painter,
            "level.score",
            () -> translation.view().text("level.score"),
            TextStyle.SUBHEADING,
            () -> scoreAsked = true);
    pin(score);
    if (attempt.tries().isEmpty()) {
      welcome(level, score);
    }
  }

  static String title(Level level) {
    String title =
        level.isBundled()
            ? Texts.get("level.title", Campaign.number(level), level.text("title"))
            : level.text("title");
    return level.variant() == 0 ? title : Texts.get("level.varied", title, level.variant());
  }

  @Override
  public void act(float delta) {
    if (!running.equals(attempt.current())) {
      running = attempt.current();
      run(running.exact().model());
    }
    super.act(delta);
    if (scoreAsked && attempt.frontier().isPresent()) {
      scoreAsked = false;
      hints.close();
      Actor wall = findActor("wall");
      if (wall != null) {
        wall.remove();
        translation.setView(ViewMode.MUSEUM);
      }
      boolean isNew = attempt.score();
      if (isNew && recorder.record(running, attempt.awaitFrontier().par().stars(running))) {
        revealProofreading();
      } else {
        showResult.run();
      }
    }
  }

  @Override
  public void onKey(int key) {
    if (findActor("guess") == null) {
      scoreAsked |= key == Input.Keys.ENTER;
      super.onKey(key);
    }
  }

  private void welcome(Level level, Button score) {
    if (level.isBundled() && level.id().equals(Campaign.levels().get(0).id())) {
      addActor(tutorial(score));
    }
    // The choices were written for the plain level.
    if (level.variant() == 0) {
      level
          .presentation()
          .prediction()
          .ifPresent(
              prediction ->
                  addActor(new PredictionCard(painter, attempt, translation, prediction)));
    }
  }

  /** Melts the player's own museum into a ribosome, and names what they have made. */
  private void revealProofreading() {

    translation.skipTo(REVEALED_CHAIN);
    translation.setView(ViewMode.RIBOSOME);
    translation.playback().setPace(Pace.HIGHLIGHTS);
    translation.playback().setPaused(false);
    Runnable onward = () -> scoreAsked = true;
    Overlay overlay = new Overlay(painter, "wall", 906).low().closedBy(onward);
    overlay.padBottom(14);
    Button button =
        Button.of(painter, "wall.onward", TextStyle.heavy(16), onward).style(Button.Style.PRIMARY);
    overlay
        .card()
        .add(
            Layouts.ends(
                new LiveLabel(painter, TextStyle.heavy(24), Texts.get("wall.title")).linked(),
                button))
        .row();
    String words = Texts.get("wall.text", Numbers.brief(1 / running.measure(Measure.ERROR), 2));
    overlay.paragraph(TextStyle.regular(16), () -> words);
    addActor(overlay);
  }

  private String count() {
    long residues = translation.playback().tally().residues();
    return translation.view().text("level.count", residues, Numbers.shortCount(residues));
  }

  private Table knobRow(int index, boolean withEnds) {
    Knob knob = attempt.level().knobs().get(index);
    DoubleSupplier value = () -> attempt.current().values()[index];
    Table row = Layouts.column(new Table());
    row.add(
            Layouts.ends(
                new LiveLabel(
                        painter,
                        TextStyle.LABEL,
                        () -> ViewWording.name(translation.view(), knob.control()))
                    .linked(),
                new LiveLabel(
                    painter,
                    TextStyle.BODY,
                    () ->
                        ViewWording.value(
                            translation.view(), knob.control(), value.getAsDouble()))))
        .row();
    Slider slider =
        new Slider(
            painter,
            "slider." + knob.name(),
            knob.scale(),
            value,
            chosen -> attempt.turn(index, chosen));
    row.add(slider).row();
    if (withEnds) {
      row.add(
              new SliderEndLabels(
                  painter, slider, "knob." + knob.name(), key -> translation.view().text(key)))
          .padTop(-2);
    }
    return row;
  }

  private TutorialPointer tutorial(Button score) {
    Knob knob = attempt.level().knobs().get(0);
    return new TutorialPointer(
        painter,
        translation::view,
        List.of(
            new TutorialPointer.Lesson(
                "coach.slider",
                findActor("slider." + knob.name()),
                false,
                () -> attempt.current().values()[0] != knob.start()),
            new TutorialPointer.Lesson(
                "coach.fast",
                findActor("pace.fast"),
                true,
                () -> translation.playback().pace() == Pace.FAST),
            new TutorialPointer.Lesson(
                "coach.score", score, false, () -> !attempt.tries().isEmpty())));
  }
}
