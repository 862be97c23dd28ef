package org.ribosomemuseum.view.screens.raincoats;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.function.LongSupplier;
import org.ribosomemuseum.game.kiosk.Shift;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** The main path's first step: a turn at giving out the tickets by hand. */
public final class RaincoatScreen extends Screen {
  private static final float BODY_WIDTH = 1100;
  private static final float BODY_HEIGHT = 480;

  /** Long enough that the last presses of a turn do not skip the coats coming off. */
  private static final float LEAST_SECONDS = 2;

  private enum Phase {
    RULES,
    SHIFT,
    COATS_OFF
  }

  private final Painter painter;
  private final LongSupplier seeds;
  private final Runnable back;
  private final Runnable onward;
  private final Container<Actor> body = new Container<>().fill().minSize(0).prefSize(0);
  private Phase phase = Phase.RULES;
  private Shift shift;
  private float seconds;

  /** It goes on after a turn, or at once for one who skips it. */
  public RaincoatScreen(Painter painter, LongSupplier seeds, Runnable back, Runnable onward) {
    this.painter = painter;
    this.seeds = seeds;
    this.back = back;
    this.onward = onward;
    shift = new Shift(1, seeds.getAsLong());
    Button main =
        Button.of(
                painter,
                "raincoats.go",
                () -> Texts.get("raincoats.go." + Texts.keyOf(phase)),
                TextStyle.heavy(Accessibility.isCompact() ? 20 : 26),
                this::press)
            .style(() -> isReady() ? Button.Style.PRIMARY : Button.Style.SECONDARY);
    Button aside =
        Button.of(
                painter,
                "raincoats.aside",
                () -> Texts.get(phase == Phase.COATS_OFF ? "kiosk.rematch" : "guess.skip"),
                TextStyle.heavy(16),
                () -> {
                  if (phase == Phase.COATS_OFF) {
                    startShift();
                  } else {
                    onward.run();
                  }
                })
            .style(Button.Style.LINK);
    Table foot = new Table();
    foot.add().width(170);
    foot.add(main).width(420).height(Accessibility.isCompact() ? 52 : 64);
    foot.add(aside).width(170);
    Table page = Layouts.column(new Table());
    page.defaults().minWidth(0);
    page.add(
            new LiveLabel(painter, TextStyle.heavy(Accessibility.isCompact() ? 18 : 24), this::line)
                .align(Align.center))
        .padBottom(Accessibility.isCompact() ? 4 : 8)
        .row();
    page.add(body).growY().row();
    page.add(foot).padTop(Accessibility.isCompact() ? 4 : 10);
    lay(
        new ScreenHeader(
            painter,
            () -> Texts.get("path.step", 1, Texts.get("level.raincoats.title")),
            () -> Texts.get("level.raincoats.goal"),
            back),
        page);
    show(Phase.RULES, new RaincoatRules(painter));
  }

  @Override
  public void act(float delta) {
    seconds += delta;
    if (phase == Phase.SHIFT) {
      shift.advance(delta);
      if (shift.isOver()) {
        show(Phase.COATS_OFF, new CoatsOffCard(painter, shift, 0, shift.balance(0)));
      }
    }
    super.act(delta);
  }

  @Override
  public float night() {
    return 0;
  }

  @Override
  public void onKey(int key) {
    switch (key) {
      case Input.Keys.SPACE, Input.Keys.ENTER -> press();
      case Input.Keys.ESCAPE -> back.run();
      default -> {}
    }
  }

  @Override
  public void dispose() {}

  private boolean isReady() {
    return phase != Phase.COATS_OFF || seconds > LEAST_SECONDS;
  }

  private void press() {
    if (phase == Phase.RULES) {
      startShift();
    } else if (phase == Phase.SHIFT) {
      shift.offer(0);
    } else if (phase == Phase.COATS_OFF && isReady()) {
      onward.run();
    }
  }

  private void startShift() {
    shift = new Shift(1, seeds.getAsLong());
    show(Phase.SHIFT, AttendantRoom.all(painter, shift));
  }

  private String line() {
    return switch (phase) {
      case RULES -> Texts.get("raincoats.rules");
      case SHIFT -> Texts.get("raincoats.shift", (int) Math.ceil(shift.secondsLeft()));
      case COATS_OFF -> CoatsOffCard.lesson(shift, seconds);
    };
  }

  private void show(Phase next, Actor content) {
    phase = next;
    seconds = 0;
    body.setActor(
        next == Phase.SHIFT
            ? content
            : ScaledToFit.ifEnlarged(painter, content, BODY_WIDTH, BODY_HEIGHT));
  }
}
