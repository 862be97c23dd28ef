package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.IntMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.TickAccumulator;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Focusable;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.ModifierKeyListener;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.Screen;

/** The stand: one step at a time, a way home, the language, and a watch for idleness. */
public final class KioskScreen extends Screen implements KioskStep.Flow {
  private static final float SECONDS_TO_HOLD = 3;

  /** Less than this is the tremor of something that lies on the screen, and is not a visitor. */
  private static final float LEAST_DRAG = 16;

  private final Painter painter;
  private final KioskSession session;
  private final Container<KioskStep> middle = new Container<>();
  private final List<KioskStep> finished = new ArrayList<>();
  private final InputListener watch = new ActivityListener();
  private final Table banner = new Table();
  private final Button language;
  private final Overlay warning;
  private float idle;
  private float held = Float.NaN;

  public KioskScreen(Painter painter, KioskSession session) {
    this.painter = painter;
    this.session = session;
    pad(0, 20, Accessibility.isCompact() ? 8 : 18, 20);
    add(banner).growX().minWidth(0).prefWidth(0).height(Accessibility.isCompact() ? 92 : 118).row();
    add(middle.fill().minSize(0).prefSize(0)).grow();
    middle.toBack();
    Runnable turn = () -> Texts.speak(Texts.language().next());
    language =
        Button.of(
                painter,
                "kiosk.language",
                () -> Texts.language().next().name(),
                KioskStep.BUTTON,
                turn)
            .focusableWhile(() -> !middle.getActor().isLive());
    warning = warning();
    rest();
  }

  @Override
  public void show(KioskStep next) {
    if (middle.getActor() != null) {
      finished.add(middle.getActor());
    }
    middle.setActor(next);
    layBanner(next);
    if (getStage() != null) {
      getStage().setKeyboardFocus(null);
      // A finger that is still down must not go on working the step that has ended.
      getStage().cancelTouchFocusExcept(watch, getStage().getRoot());
    }
  }

  @Override
  public void rest() {
    Texts.speak(session.settings().language());
    show(new AttractStep(painter, session, this));
  }

  @Override
  public void act(float delta) {
    // A stall, or a night asleep, is not idleness.
    float seconds = TickAccumulator.counted(delta);
    freeFinished();
    session.lock().advance(seconds);
    idle += seconds;
    held += seconds;
    if (held > SECONDS_TO_HOLD) {
      held = Float.NaN;
      callOrganiser();
    }
    boolean resting = middle.getActor() instanceof AttractStep;
    if (secondsToRest() <= 0) {
      idle = 0;
      warning.remove();
      if (resting) {
        Texts.speak(session.settings().language());
      } else {
        rest();
      }
    } else if (idle > session.options().idleSeconds() && !resting && !warning.hasParent()) {
      addActor(warning);
    }
    super.act(seconds);
  }

  @Override
  public float night() {
    return middle.getActor().night();
  }

  @Override
  public boolean isUnattended() {
    return true;
  }

  @Override
  public void onKey(int key) {
    KioskStep act = middle.getActor();
    if (act.onKey(key)) {
      return;
    }
    switch (key) {
      case Input.Keys.SPACE, Input.Keys.ENTER, Input.Keys.NUMPAD_ENTER, Input.Keys.A ->
          act.press(0);
      case Input.Keys.ESCAPE -> {
        if (!(act instanceof AttractStep)) {
          rest();
        }
      }
      case Input.Keys.L -> act.press(1);
      case Input.Keys.BUTTON_A, Input.Keys.BUTTON_B -> {
        if (act.isLive()
            || !(getStage().getKeyboardFocus() instanceof Focusable focused && focused.press())) {
          act.press(key == Input.Keys.BUTTON_A ? 0 : 1);
        }
      }
      case Input.Keys.LEFT -> getStage().keyDown(Input.Keys.UP);
      case Input.Keys.RIGHT -> getStage().keyDown(Input.Keys.DOWN);
      default -> {}
    }
  }

  @Override
  public void dispose() {
    finished.add(middle.getActor());
    freeFinished();
  }

  @Override
  protected void setStage(@Nullable Stage stage) {
    if (getStage() != null) {
      getStage().removeCaptureListener(watch);
    }
    super.setStage(stage);
    if (stage != null) {
      stage.addCaptureListener(watch);
    }
  }

  /** A step may end in the middle of its own frame, so it is freed at the next. */
  private void freeFinished() {
    while (!finished.isEmpty()) {
      finished.remove(0).dispose();
    }
  }

  private void callOrganiser() {
    KioskStep before = middle.getActor();
    show(session.lock().isSet() ? new PinStep(before) : new OrganiserStep(before));
  }

  private float secondsToRest() {
    return session.options().idleSeconds() + session.options().warningSeconds() - idle;
  }

  private void layBanner(KioskStep act) {
    banner.clearChildren();
    boolean resting = act instanceof AttractStep;
    if (!resting) {
      // Escape does the same. With the focus on it, a jogged stick and a press would end a game.
      banner
          .add(
              Button.icon(painter, "kiosk.home", () -> "icon/home", this::rest)
                  .pointerOnly()
                  .iconScale(1.6f)
                  .style(Button.Style.QUIET))
          .size(KioskStep.TARGET)
          .padRight(20);
    }
    Table words = Layouts.column(new Table());
    words
        .add(
            new LiveLabel(
                painter,
                TextStyle.heavy(
                    resting
                        ? (Accessibility.isCompact() ? 56 : 72)
                        : (Accessibility.isCompact() ? 38 : 46)),
                act::headline))
        .row();
    if (!resting) {
      words
          .add(
              new LiveLabel(
                  painter, TextStyle.regular(Accessibility.isCompact() ? 24 : 27), act::line))
          .padTop(-3);
    }
    if (Accessibility.isCompact()
        || Gdx.input.isPeripheralAvailable(Input.Peripheral.MultitouchScreen)) {
      words.setName("kiosk.headline");
      words.setTouchable(Touchable.enabled);
      words.addListener(new HoldListener());
    }
    banner.add(words).growX().minWidth(0).prefWidth(0).padRight(16);

    banner.add(language).size(170, KioskStep.TARGET);
  }

  private Overlay warning() {
    Overlay overlay = new Overlay(painter, "kiosk.idle", 760).blocking(0.6f);
    Card card = overlay.card();
    card.pad(28, 40, 36, 40);
    card.add(
            new LiveLabel(painter, TextStyle.heavy(56), () -> Texts.get("kiosk.idle"))
                .align(Align.center))
        .row();
    Supplier<String> left = () -> Texts.get("kiosk.idle.line", MathUtils.ceil(secondsToRest()));
    card.add(new LiveLabel(painter, TextStyle.regular(32), left).align(Align.center)).row();
    card.add(
            Button.of(painter, "kiosk.stay", KioskStep.BIG_BUTTON, overlay::remove)
                .style(Button.Style.PRIMARY))
        .height(KioskStep.FOOT)
        .padTop(24);
    return overlay;
  }

  /** A phone has no keys, so a long press calls the organiser. */
  private final class HoldListener extends InputListener {
    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
      held = 0;
      return true;
    }

    @Override
    public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
      held = Float.NaN;
    }
  }

  /**
   * Sees every tap, drag and key first. The tap or key that ends a warning does nothing else. A
   * finger or a key that is held still counts only once.
   */
  private final class ActivityListener extends ModifierKeyListener {
    /** For each pointer, where it last counted. */
    private final IntMap<Vector2> places = new IntMap<>();

    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
      wake(event);
      places.put(pointer, new Vector2(x, y));
      return true;
    }

    @Override
    public void touchDragged(InputEvent event, float x, float y, int pointer) {
      Vector2 place = places.get(pointer);
      if (place.dst(x, y) > LEAST_DRAG) {
        place.set(x, y);
        idle = 0;
        warning.remove();
      }
    }

    @Override
    protected void pressed(InputEvent event, int key) {
      wake(event);
      if (key == Input.Keys.K && ctrl() && shift()) {
        callOrganiser();
        event.stop();
      }
    }

    private void wake(InputEvent event) {
      idle = 0;
      if (warning.remove()) {
        event.stop();
      }
    }
  }
}
