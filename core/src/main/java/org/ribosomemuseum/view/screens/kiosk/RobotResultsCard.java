package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.utils.Align;
import java.util.function.Supplier;
import org.ribosomemuseum.game.kiosk.Robot;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.LogAxis;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;

/** A hundred of the robot's tickets, in the exact long-run shares, and how fast the queue moves. */
final class RobotResultsCard extends Container<Card> {
  private static final int SIDE = 10;
  private static final float TICKETS_A_SECOND = 14;
  private static final double FULL_SPEED = 25 * Robot.LEAST_SPEED;

  private final Painter painter;
  private final Supplier<Robot> robot;
  private float wrong;

  RobotResultsCard(Painter painter, Supplier<Robot> robot) {
    this.painter = painter;
    this.robot = robot;
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(10, 24, 18, 24).defaults().minWidth(0);
    card.add(
            new LiveLabel(
                    painter, TextStyle.heavy(44), () -> Texts.get("kiosk.wrong", Math.round(wrong)))
                .ink(ThemeColour.WRONG)
                .align(Align.center))
        .row();
    card.add(
            new LiveLabel(painter, TextStyle.bold(24), () -> Texts.get("kiosk.in-hundred"))
                .align(Align.center))
        .padTop(-3)
        .row();
    card.add(new DrawnWidget(this::drawHundred)).growY().pad(8, 0, 10, 0).row();
    card.add(
            Layouts.ends(
                new LiveLabel(painter, TextStyle.bold(24), () -> Texts.get("kiosk.queue")),
                new LiveLabel(
                    painter,
                    TextStyle.bold(24),
                    () -> Texts.get(isSlow() ? "kiosk.queue.slow" : "kiosk.queue.fine"))))
        .row();
    card.add(new DrawnWidget(this::drawSpeed)).height(26);
    fill().setActor(card);
  }

  /** The count runs to its new value, so that the drop can be watched. */
  @Override
  public void act(float delta) {
    float stride = TICKETS_A_SECOND * delta;
    wrong += MathUtils.clamp(robot.get().wrongInHundred() - wrong, -stride, stride);
    super.act(delta);
  }

  private boolean isSlow() {
    return robot.get().speed() < Robot.LEAST_SPEED;
  }

  private void drawHundred(Rectangle box) {
    float pitch = Math.min(box.width, box.height) / SIDE;
    Vector2 centre = box.getCenter(new Vector2());
    for (int ticket = 0; ticket < SIDE * SIDE; ticket++) {
      int row = ticket / SIDE;
      float x = centre.x + (ticket % SIDE - 4.5f) * pitch;
      float y = centre.y + (4.5f - row) * pitch;
      if (ticket < Math.round(wrong)) {
        painter
            .ink(ThemeColour.WRONG)
            .rect(x - 0.45f * pitch, y - 0.45f * pitch, 0.9f * pitch, 0.9f * pitch);
        painter
            .ink(ThemeColour.STAR)
            .rect(x - 0.37f * pitch, y - 0.37f * pitch, 0.74f * pitch, 0.74f * pitch);
      } else {
        painter.ink(ThemeColour.CORRECT).circle(x, y, 0.36f * pitch);
      }
    }
  }

  private void drawSpeed(Rectangle box) {
    LogAxis axis = new LogAxis(Robot.LEAST_SPEED / 4, FULL_SPEED);
    painter.ink(ThemeColour.TRACK).rounded(box.x, box.y + 5, box.width, 16, 8);
    painter
        .ink(isSlow() ? ThemeColour.ALERT : ThemeColour.ACCENT)
        .rounded(box.x, box.y + 5, box.width * axis.share(robot.get().speed()), 16, 8);
    painter
        .ink(ThemeColour.TEXT)
        .rect(box.x + box.width * axis.share(Robot.LEAST_SPEED) - 1.5f, box.y, 3, 26);
  }
}
