package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.InputEvent;

/** A text field's arrows and shortcuts. No key gets past it to the screen. */
final class TextFieldKeys extends ModifierKeyListener {
  private final PaintedTextField field;

  TextFieldKeys(PaintedTextField field) {
    this.field = field;
  }

  boolean isExtending() {
    return shift();
  }

  /** A Mac goes by words with Option. */
  boolean isByWord() {
    return command() || isHeld(Input.Keys.ALT_LEFT) || isHeld(Input.Keys.ALT_RIGHT);
  }

  void repeat(float seconds) {
    move(repeatedKey(seconds));
  }

  @Override
  protected void pressed(InputEvent event, int key) {
    event.stop();
    if (!move(key) && command()) {
      shortcut(KeyboardLayout.printedOn(key));
    }
  }

  private boolean move(int key) {
    int place =
        switch (key) {
          case Input.Keys.LEFT -> step(-1);
          case Input.Keys.RIGHT -> step(1);
          case Input.Keys.HOME -> 0;
          case Input.Keys.END -> field.getText().length();
          default -> -1;
        };
    if (place >= 0) {
      field.moveTo(place, shift());
      field.showCaret();
    }
    return place >= 0;
  }

  /** An arrow by itself leaves a selection at that end. */
  private int step(int side) {
    if (shift() || field.getSelection().isEmpty()) {
      return field.beside(side, isByWord());
    }
    return side < 0
        ? Math.min(field.getSelectionStart(), field.getCursorPosition())
        : Math.max(field.getSelectionStart(), field.getCursorPosition());
  }

  private void paste(String pasted) {
    String words = pasted.replaceAll("\\p{Cntrl}", "");
    if (!words.isEmpty()) {
      field.replaceSelection(words);
    }
  }

  private void shortcut(int letter) {
    if (letter == Input.Keys.A) {
      field.selectAll();
    } else if ((letter == Input.Keys.C || letter == Input.Keys.X)
        && !field.getSelection().isEmpty()) {
      ClipboardEvent.copy(field, field.getSelection());
      if (letter == Input.Keys.X) {
        field.replaceSelection("");
      }
    } else if (letter == Input.Keys.V) {
      ClipboardEvent.paste(field, this::paste);
    } else if (letter == Input.Keys.Y || (letter == Input.Keys.Z && shift())) {
      field.redo();
    } else if (letter == Input.Keys.Z) {
      field.undo();
    }
  }
}
