package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.ribosomemuseum.view.kit.widget.Focusable;
import org.ribosomemuseum.view.kit.widget.ValueField;

/** Taps, drags, types, scrolls and resizes at random. */
final class Monkey {
  private static final int[] KEYS = {
    Input.Keys.TAB,
    Input.Keys.TAB,
    Input.Keys.ENTER,
    Input.Keys.SPACE,
    Input.Keys.LEFT,
    Input.Keys.RIGHT,
    Input.Keys.UP,
    Input.Keys.DOWN,
    Input.Keys.END,
    Input.Keys.HOME,
    Input.Keys.V,
    Input.Keys.BUTTON_A,
    Input.Keys.BUTTON_B
  };
  private static final List<String> WORDS =
      List.of(
          "0",
          "1",
          "7",
          "0,5",
          "1.250",
          "-3",
          "1e9",
          "1e-12",
          "NaN",
          "",
          "Ñ李🦊",
          "{0}'",
          "4".repeat(70));

  private final OffscreenDriver game;
  private final Random random;

  /** The names of the things that it must leave alone. */
  private final Predicate<String> forbidden;

  Monkey(OffscreenDriver game, long seed, Predicate<String> forbidden) {
    this.game = game;
    this.forbidden = forbidden;
    random = new Random(seed);
  }

  void act() {
    Stage stage = game.stage();
    LayoutChecks.shown(stage.getRoot())
        .filter(actor -> actor.getName() != null && forbidden.test(actor.getName()))
        .forEach(actor -> actor.setVisible(false));
    int dice = random.nextInt(100);
    if (dice < 45) {
      tapControl();
    } else if (dice < 55) {
      game.tapAt(random.nextFloat(stage.getWidth()), random.nextFloat(stage.getHeight()));
    } else if (dice < 75) {
      stage.keyDown(KEYS[random.nextInt(KEYS.length)]);
    } else if (dice < 87) {
      int key = random.nextInt(Input.Keys.MAX_KEYCODE);
      stage.keyDown(key);
      stage.keyUp(key);
    } else if (dice < 92) {
      stage.touchDown(random.nextInt(1280), random.nextInt(480), 0, random.nextInt(3));
      stage.touchDragged(random.nextInt(-500, 2000), random.nextInt(-500, 2000), 0);
      game.game.advance(0.02f);
      stage.touchUp(random.nextInt(1280), random.nextInt(480), 0, 0);
    } else if (dice < 95) {
      stage.scrolled(0, random.nextInt(-9, 10));
    } else if (dice < 98) {
      game.pass(random.nextInt(8));
    } else if (dice < 99) {
      game.resize(random.nextInt(800, 2600), random.nextInt(480, 1500));
    } else {
      game.game.resize(0, 0, 0, 0);
    }
    if (stage.getKeyboardFocus() instanceof ValueField && random.nextBoolean()) {
      WORDS
          .get(random.nextInt(WORDS.size()))
          .chars()
          .forEach(letter -> stage.keyTyped((char) letter));
      stage.keyDown(Input.Keys.ENTER);
    }
    // Sometimes two things happen within one frame.
    if (random.nextInt(4) > 0) {
      game.game.advance(random.nextFloat(0.2f));
      game.draw();
    }
  }

  private void tapControl() {
    List<Actor> controls =
        LayoutChecks.shown(game.stage().getRoot()).filter(Focusable.class::isInstance).toList();
    if (!controls.isEmpty()) {
      Actor control = controls.get(random.nextInt(controls.size()));
      // Or it would never get far from the title.
      if (!Set.of("back", "kiosk.home").contains(String.valueOf(control.getName()))
          || random.nextInt(4) == 0) {
        Rectangle box = LayoutChecks.box(control, 1);
        game.tapAt(box.x + random.nextFloat() * box.width, box.y + box.height / 2);
      }
    }
  }
}
