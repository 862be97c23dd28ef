package org.ribosomemuseum.view.screens.workshop;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import java.util.function.Consumer;
import org.ribosomemuseum.game.workshop.Manuscript;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.sbml.Sbml;
import org.ribosomemuseum.simulation.sbml.SbmlConverter;
import org.ribosomemuseum.view.kit.widget.ClipboardEvent;
import org.ribosomemuseum.view.kit.widget.KeyboardLayout;
import org.ribosomemuseum.view.kit.widget.ModifierKeyListener;

/** The editor's keys and commands. Undo and redo work wherever the focus is. */
final class EditorKeys extends ModifierKeyListener {

  private static final char DELETE = 127;

  private final ModelEditor editor;
  private final SbmlConverter sbml;
  private final Manuscript manuscript;
  private final Consumer<String> complain;

  EditorKeys(ModelEditor editor, SbmlConverter sbml, Consumer<String> complain) {
    this.sbml = sbml;
    this.editor = editor;
    this.complain = complain;
    manuscript = editor.manuscript;
  }

  boolean isExtending() {
    return shift();
  }

  /** Moves the caret again while an arrow is held. */
  void repeat(float seconds) {
    int key = repeatedKey(seconds);
    if (key != Input.Keys.UNKNOWN && editor.hasKeyboardFocus()) {
      move(key);
    }
  }

  /** The selection, or everything if there is none. */
  void copy() {
    ClipboardEvent.copy(
        editor, manuscript.selected().isEmpty() ? manuscript.text() : manuscript.selected());
  }

  void paste() {
    ClipboardEvent.paste(editor, this::insert);
  }

  private void insert(String words) {
    if (!words.isEmpty()) {
      refusing(
          () ->
              manuscript.type(
                  words.contains("<sbml") && Sbml.looksLikeXml(words)
                      ? sbml.toAntimony(words)
                      : words));
    }
  }

  @Override
  public boolean keyTyped(InputEvent event, char letter) {
    if (!editor.hasKeyboardFocus()) {
      return false;
    }
    if (letter == '\b' || letter == DELETE) {
      manuscript.erase(letter == '\b' ? -1 : 1, command());
    } else if (!Character.isISOControl(letter) && !Character.isSurrogate(letter)) {
      refusing(() -> manuscript.type(String.valueOf(letter)));
    }
    return true;
  }

  @Override
  protected void pressed(InputEvent event, int key) {
    int letter = KeyboardLayout.printedOn(key);
    if (command() && (letter == Input.Keys.Z || letter == Input.Keys.Y)) {
      (letter == Input.Keys.Y || shift()
              ? (Runnable) manuscript::redo
              : (Runnable) manuscript::undo)
          .run();
      event.stop();
    } else if (editor.hasKeyboardFocus() && key != Input.Keys.TAB) {
      event.stop();

      if (key == Input.Keys.ESCAPE) {
        editor.getStage().setKeyboardFocus(null);
      } else if (key == Input.Keys.ENTER || key == Input.Keys.NUMPAD_ENTER) {
        refusing(() -> manuscript.type("\n"));
      } else if (!move(key) && command()) {
        shortcut(letter);
      }
    }
  }

  private void shortcut(int letter) {
    if (letter == Input.Keys.A) {
      manuscript.moveTo(0, false);
      manuscript.moveTo(Integer.MAX_VALUE, true);
    } else if (letter == Input.Keys.V) {
      paste();
    } else if (letter == Input.Keys.C) {
      copy();
    } else if (letter == Input.Keys.X && !manuscript.selected().isEmpty()) {
      copy();
      manuscript.type("");
    }
  }

  private boolean move(int key) {
    editor.refit();
    WrappedText lines = editor.lines;
    int row = lines.rowOf(manuscript.caret());
    float x = lines.xOf(lines.rows().get(row), manuscript.caret());
    boolean collapses = !shift() && !manuscript.selected().isEmpty();
    int place =
        switch (key) {
          case Input.Keys.LEFT ->
              collapses ? manuscript.selection().start() : manuscript.beside(-1, command());
          case Input.Keys.RIGHT ->
              collapses ? manuscript.selection().end() : manuscript.beside(1, command());
          case Input.Keys.UP -> lines.placeAt(row - 1, x);
          case Input.Keys.DOWN -> lines.placeAt(row + 1, x);
          case Input.Keys.PAGE_UP -> lines.placeAt(row - editor.rowsInSight(), x);
          case Input.Keys.PAGE_DOWN -> lines.placeAt(row + editor.rowsInSight(), x);
          case Input.Keys.HOME -> lines.placeAt(command() ? -1 : row, 0);
          case Input.Keys.END ->
              lines.placeAt(command() ? Integer.MAX_VALUE : row, Float.MAX_VALUE);
          default -> -1;
        };
    if (place >= 0) {
      manuscript.moveTo(place, shift());
    }
    return place >= 0;
  }

  private void refusing(Runnable edit) {
    try {
      edit.run();
    } catch (ModelException refusal) {
      complain.accept(refusal.getMessage());
    }
  }
}
