package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Stage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.KeyboardLayout;
import org.ribosomemuseum.view.kit.widget.ValueField;

class ValueFieldIT {
  @Test
  void aRateIsEditedInPlaceWithRealKeys(@TempDir Path data) throws Exception {
    try (WindowDriver player = new WindowDriver(1280, 720, data)) {
      player.click("title.sandbox");
      player.click("field.mhc");
      assertThat(state(player)).isEqualTo("[0.01]");
      player.look("field-selected");
      player.send("key", "Right", "Left");
      player.send("type", "2");
      assertThat(state(player)).isEqualTo("0.02|1");
      player.send("key", "shift+Left", "shift+Left", "ctrl+x", "End", "ctrl+v");
      assertThat(state(player)).isEqualTo("0.102|");
      player.send("key", "Home", "Delete", "shift+End", "ctrl+c", "ctrl+a");
      player.send("type", "3");
      player.send("key", "ctrl+v");
      assertThat(state(player)).isEqualTo("3.102|");
      player.send("key", "ctrl+z");
      assertThat(state(player)).isEqualTo("3|");
      player.send("key", "ctrl+y", "Escape");
      assertThat(player.words()).contains("exact 4.30%");

      player.enter("field.mhc", "2500");
      player.click("field.mhc");
      assertThat(state(player)).as("without its separator and unit").isEqualTo("[2500]");
      player.send("key", "End", "BackSpace", "BackSpace", "Tab", "Tab");
      assertThat(state(player)).as("the next field").isEqualTo("[0.01]");
      player.send("type", "4.14");
      player.click("pause");
      assertThat(player.words()).contains("exact 46.2%");
    }
  }

  @Test
  void wordsAreSelectedByPointerAndScrollInTheirBox(@TempDir Path data) throws Exception {
    try (WindowDriver player = new WindowDriver(1280, 720, data)) {
      player.click("title.sandbox");
      player.click("sandbox.make");
      player.click("field.title");
      player.send("type", "one two three");
      player.send("key", "ctrl+Left", "ctrl+shift+Left");
      assertThat(state(player)).isEqualTo("one [two ]three");
      player.point("field.title", field -> 12f);
      player.send("click", "1");
      assertThat(state(player)).isEqualTo("|one two three");
      player.point("field.title", field -> 52f);
      player.send("click", "--repeat", "2", "--delay", "1", "1");
      assertThat(state(player)).isEqualTo("one [two] three");
      player.look("field-word");
      player.point("field.title", field -> 12f);
      player.send("mousedown", "1");
      player.point("field.title", field -> 200f);
      player.send("mouseup", "1");
      assertThat(state(player)).isEqualTo("[one two three]");
      player.send("key", "End", "ctrl+BackSpace");
      assertThat(state(player)).isEqualTo("one two |");
      player.send("keydown", "Left");
      player.waitUntil("a held arrow", () -> state(player).startsWith("|"));
      player.send("keyup", "Left");
      player.send("type", "--delay", "1", "W".repeat(70));
      assertThat(state(player)).isEqualTo("W".repeat(52) + "|one two ");
      player.look("field-long");
      assertThat(Thread.getAllStackTraces().keySet())
          .noneMatch(thread -> thread.getName().equals("Timer"));
    }
  }

  @Test
  void shortcutsFollowThePrintedLettersAndAnyScriptIsKept(@TempDir Path data) throws Exception {
    OffscreenDriver.play(
        data,
        Settings.unsaved(Language.ENGLISH),
        game -> {
          List<String> submitted = new ArrayList<>();
          ValueField field =
              new ValueField(
                      game.game.painter(), "name", TextStyle.BODY, () -> "Ana", submitted::add)
                  .leftAligned();
          Stage stage = game.stage();
          field.setBounds(20, 20, 120, 30);
          stage.addActor(field);
          game.tapAt(60, 30);
          game.key(Input.Keys.ENTER);
          assertThat(submitted).as("when nothing was changed").isEmpty();

          game.tapAt(60, 30);
          game.key(Input.Keys.END);
          // On a French keyboard, A is where an American one has Q.
          KeyboardLayout.follow(key -> key == Input.Keys.Q ? Input.Keys.A : key);
          try {
            chord(stage, Input.Keys.Q);
          } finally {
            KeyboardLayout.follow(key -> key);
          }
          assertThat(field.getSelection()).isEqualTo("Ana");
          Gdx.app.getClipboard().setContents("李明\t😀😀");
          chord(stage, Input.Keys.V);
          game.key(Input.Keys.LEFT);
          stage.keyTyped('\b');
          game.key(Input.Keys.ENTER);
          assertThat(submitted).containsExactly("李明😀");

          game.tapAt(60, 30);
          "the start, a long middle, the end"
              .chars()
              .forEach(letter -> stage.keyTyped((char) letter));
          assertThat(game.painted())
              .anyMatch(line -> line.endsWith("the end") && !line.contains("start"));
          game.key(Input.Keys.HOME);
          assertThat(game.painted())
              .anyMatch(line -> line.startsWith("the start") && !line.contains("end"));
        });
  }

  private static void chord(Stage stage, int key) {
    stage.keyDown(Input.Keys.CONTROL_LEFT);
    stage.keyDown(key);
    stage.keyUp(key);
    stage.keyUp(Input.Keys.CONTROL_LEFT);
  }

  /** The focused field's text, with brackets round its selection or a bar at its caret. */
  private static String state(WindowDriver player) throws Exception {
    return player.read(
        stage -> {
          ValueField field = (ValueField) stage.getKeyboardFocus();
          StringBuilder text = new StringBuilder(field.getText());
          int caret = field.getCursorPosition();
          return (field.getSelection().isEmpty()
                  ? text.insert(caret, '|')
                  : text.insert(Math.max(caret, field.getSelectionStart()), ']')
                      .insert(Math.min(caret, field.getSelectionStart()), '['))
              .toString();
        });
  }
}
