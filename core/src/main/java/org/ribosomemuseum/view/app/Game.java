package org.ribosomemuseum.view.app;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Event;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.ClipboardEvent;
import org.ribosomemuseum.view.kit.widget.GlossaryTermEvent;
import org.ribosomemuseum.view.kit.widget.KeyboardFocus;
import org.ribosomemuseum.view.kit.widget.MuteEvent;
import org.ribosomemuseum.view.kit.widget.OnScreenKeyboard;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.SaveEvent;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.kit.widget.TextInput;
import org.ribosomemuseum.view.kit.widget.TouchTargets;
import org.ribosomemuseum.view.screens.homework.HomeworkScreen;
import org.ribosomemuseum.view.screens.map.MapScreen;
import org.ribosomemuseum.view.screens.title.TitleScreen;

/**
 * The running game. Layout is in units of which the window holds at least 1280 by 720, whatever its
 * size and shape, or fewer if the text is enlarged or the window is small. It needs an OpenGL
 * context.
 */
public final class Game implements Disposable {
  public static final int LAYOUT_WIDTH = 1280;
  public static final int LAYOUT_HEIGHT = 720;

  /** A window that would draw the usual arrangement smaller than this takes the compact one. */
  private static final float LEAST_USUAL_SCALE = 0.7f;

  private static final float COMPACT_WIDTH = 800;
  private static final float COMPACT_HEIGHT = 360;
  private static final float COMPACT_STAND_HEIGHT = 600;

  private final Platform platform;
  private final Painter painter;
  private final ScreenViewport viewport = new ScreenViewport();
  private final Stage stage;
  private final KeyboardFocus focus;
  private final OnScreenKeyboard keypad;
  private final Settings settings;
  private final SoundPlayer sounds;
  private final Navigator screens;
  private int[] size = {0, 0, 0, 0};
  private float fitted;

  /**
   * Opens with no screen, in the present language and the usual settings. The seed fixes every run.
   */
  public Game(long seed, Platform platform) {
    this(seed, platform, Settings.unsaved(Texts.language()));
  }

  /** The same with a player's settings. */
  public Game(long seed, Platform platform, Settings settings) {
    this.platform = platform;
    painter = new Painter(platform.rasterizer());
    stage =
        new ErrorGuardedStage(viewport, painter.batch(), work -> screens().kiosk().surviving(work));
    focus = new KeyboardFocus(stage);
    keypad = new OnScreenKeyboard(painter);
    this.settings = settings;
    Texts.speak(settings.language());
    Accessibility.follow(settings);
    sounds = new SoundPlayer(settings);
    screens = new Navigator(painter, stage, focus, seed, platform, settings);
    stage.addListener(this::answer);
    stage.addListener(
        new InputListener() {
          @Override
          public boolean keyDown(InputEvent event, int key) {
            if (key == Input.Keys.M && !screens.current().isUnattended()) {
              answer(new MuteEvent());
            }
            screens.onKey(key);
            return true;
          }
        });
  }

  public Navigator screens() {
    return screens;
  }

  /** Takes the input, and holds the widgets on show. */
  public Stage stage() {
    return stage;
  }

  public Painter painter() {
    return painter;
  }

  /**
   * Fits a window of a size in pointer coordinates, and of another in real pixels. Call it before
   * the first screen is opened, which is then arranged for that size.
   */
  public void resize(int width, int height, int pixelWidth, int pixelHeight) {
    // A minimised window reports no size at all.
    if (width > 0 && height > 0 && pixelWidth > 0 && pixelHeight > 0) {
      size = new int[] {width, height, pixelWidth, pixelHeight};
      if (!hasScreen()) {
        Accessibility.setCompact(isSmall());
      }
      fit();
    }
  }

  /** Whether nothing on screen needs to move until the player does something. */
  public boolean isStill() {
    return screens.current().isStill();
  }

  public void advance(float seconds) {
    guarded(() -> act(seconds));
  }

  public void draw() {
    guarded(this::paint);
  }

  @Override
  public void dispose() {
    screens.dispose();
    sounds.dispose();
    stage.dispose();
    painter.dispose();
  }

  private void guarded(Runnable work) {
    screens
        .kiosk()
        .surviving(
            () -> {
              if (size[0] > 0 && fitted != unitsPerPixel()) {
                fit();
              }
              work.run();
              return true;
            });
  }

  private void act(float seconds) {
    rearrange();
    if (Accessibility.isCompact()) {
      TouchTargets.enlarge(stage.getRoot());
    }
    screens.current().validate();
    stage.act(seconds);
    screens.afterFrame();
    sounds.advance(seconds);
    focus.follow();
    keypad.follow(stage);
    Vector2 pointer =
        stage.screenToStageCoordinates(new Vector2(Gdx.input.getX(), Gdx.input.getY()));
    stage.setScrollFocus(stage.hit(pointer.x, pointer.y, true));
  }

  private void paint() {
    painter.setNight(screens.current().night());
    painter.begin();
    try {
      // Not Stage.draw, which would replace the painter's projection in pixels with its own.
      stage.getRoot().draw(painter.batch(), 1);
      focus.draw(painter);
    } finally {
      painter.end();
    }
  }

  private boolean hasScreen() {
    return stage.getRoot().hasChildren() && stage.getRoot().getChild(0) instanceof Screen;
  }

  private float unitsToHold(float width, float height) {
    return Math.max(width / size[0], height / size[1]);
  }

  private boolean isSmall() {
    return size[0] > 0 && unitsToHold(LAYOUT_WIDTH, LAYOUT_HEIGHT) > 1 / LEAST_USUAL_SCALE;
  }

  /**
   * Screens keep the arrangement that they were built in, so it changes only at the title, the list
   * of homework or the map, which hold no work and have no screen under them.
   */
  private void rearrange() {
    Screen screen = screens.current();
    if (isSmall() == Accessibility.isCompact()
        || !(screen instanceof TitleScreen
            || screen instanceof HomeworkScreen
            || screen instanceof MapScreen)
        || stage.getKeyboardFocus() instanceof TextInput
        || Overlay.isAnyBlocking(stage.getRoot())) {
      return;
    }
    Accessibility.setCompact(isSmall());
    if (screen instanceof MapScreen) {
      screens.levels().openMap();
    } else {
      screens.openTitle();
    }
    fit();
  }

  /** The stand's type is larger than any setting would make it. */
  private float unitsPerPixel() {
    if (hasScreen() && screens.current().isUnattended()) {
      return unitsToHold(
          LAYOUT_WIDTH, Accessibility.isCompact() ? COMPACT_STAND_HEIGHT : LAYOUT_HEIGHT);
    }
    float zoom = settings.textPercent() / 100f;
    float usual = unitsToHold(LAYOUT_WIDTH, LAYOUT_HEIGHT) / zoom;
    return Accessibility.isCompact()
        ? Math.max(Math.min(1 / zoom, usual), unitsToHold(COMPACT_WIDTH, COMPACT_HEIGHT))
        : usual;
  }

  private void fit() {
    fitted = unitsPerPixel();
    viewport.setUnitsPerPixel(fitted);
    viewport.update(size[0], size[1], true);
    painter.resize(size[2], size[3], size[2] / viewport.getWorldWidth());
    if (hasScreen()) {
      screens.current().remeasure();
    }
  }

  private boolean answer(Event event) {
    if (event instanceof GlossaryTermEvent tapped) {
      screens.openGlossary(tapped.term());
    } else if (event instanceof SaveEvent asked) {
      screens.save(asked);
    } else if (event instanceof SoundEvent heard) {
      sounds.play(heard.sound());
    } else if (event instanceof ClipboardEvent asked) {
      asked.serve(platform.clipboard());
    } else if (event instanceof MuteEvent) {
      settings.turn(Settings.Switch.SOUND, !settings.isOn(Settings.Switch.SOUND));
    }
    return false;
  }
}
