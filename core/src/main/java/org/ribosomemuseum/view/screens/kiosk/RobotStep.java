package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.kiosk.Robot;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.common.TranslationPresenter;

/** A robot that presses at random does badly. With a door and some patience, it does well. */
final class RobotStep extends KioskStep {
  private static final float LEAST_SECONDS = 7;

  private final OptionalInt ownPoints;
  private final TranslationScene translation;
  private final Table body;
  private Robot robot = Robot.untrained();
  private @Nullable Slider slider;
  private boolean handedOn;
  private float seconds;

  /** The points are those that the visitor won as the attendant. After a duel there are none. */
  RobotStep(KioskStep before, OptionalInt ownPoints) {
    super(before);
    this.ownPoints = ownPoints;
    long seed = session.seeds().getAsLong();
    translation =
        new TranslationScene(
            new Playback(robot.model(), seed, Pace.HIGHLIGHTS), ViewMode.MUSEUM, seed);
    translation.staffWithRobots();
    body =
        beside(
            translation,
            new TranslationPresenter(translation, true)::caption,
            new RobotResultsCard(painter, () -> robot));
    lay(body, footWith(bigButton(() -> Texts.get("kiosk.add-door"), this::isReady)));
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    seconds += delta;
  }

  @Override
  String headline() {
    return Texts.get(slider == null ? "kiosk.robot" : "kiosk.door");
  }

  @Override
  String line() {
    return Texts.get(
        slider == null ? "kiosk.robot.line" : "kiosk.advice." + Texts.keyOf(robot.advice()));
  }

  @Override
  void press(int player) {
    if (!isReady()) {
      return;
    }
    seconds = 0;
    if (slider == null) {
      addDoor();
    } else {
      handedOn = true;
      flow.show(new RibosomeStep(this, translation, robot, ownPoints));
    }
  }

  @Override
  boolean onKey(int key) {
    if (slider == null || (key != Input.Keys.LEFT && key != Input.Keys.RIGHT)) {
      return false;
    }
    slider.nudge(key == Input.Keys.LEFT ? -1 : 1);
    return true;
  }

  @Override
  public void dispose() {
    if (!handedOn) {
      translation.dispose();
    }
  }

  private boolean isReady() {
    return seconds > LEAST_SECONDS;
  }

  private void addDoor() {
    train(robot.patience());
    fire(new SoundEvent(Sound.DOOR));
    Slider patience =
        new Slider(painter, "slider.patience", Robot.PATIENCE, () -> robot.patience(), this::train);
    slider = patience;
    Table foot = new Table();
    foot.add(button("kiosk.hasty", () -> patience.nudge(-1)).padding(20)).height(TARGET);
    foot.add(new ScaledToFit(painter, patience, 120, 30).growing())
        .growX()
        .height(80)
        .pad(0, 16, 0, 16);
    foot.add(
            button("kiosk.patient", () -> patience.nudge(1))
                .padding(20)
                .style(
                    () ->
                        robot.advice() == Robot.Advice.TOO_HASTY
                            ? Button.Style.ACCENT
                            : Button.Style.QUIET))
        .height(TARGET);
    foot.add(bigButton(() -> Texts.get("kiosk.done"), this::isReady))
        .width(350)
        .growY()
        .padLeft(16);
    lay(body, foot);
  }

  private void train(double patience) {
    robot = new Robot(true, patience);
    translation.setModel(robot.model());
  }
}
