package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.FocusListener;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;
import com.badlogic.gdx.utils.Align;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** A value that can be typed over. Enter or a tap elsewhere submits it, and Escape gives up. */
public final class ValueField extends Widget implements TextInput {
  private static final int LONGEST = 60;
  private static final float INSET = 7;

  private final Painter painter;
  private final TextStyle type;
  private final Supplier<String> shown;

  private String typed = "";
  private BooleanSupplier prompting = () -> false;
  private float seconds;
  private boolean leftAligned;
  private boolean needsEnter;
  private boolean entering;

  public ValueField(
      Painter painter,
      String name,
      TextStyle type,
      Supplier<String> shown,
      Consumer<String> submit) {
    this.painter = painter;
    this.type = type;
    this.shown = shown;

    setName(name);
    addListener(new Typing());
    addListener(
        new FocusListener() {
          @Override
          public void keyboardFocusChanged(FocusEvent event, Actor actor, boolean focused) {
            String entered = typed;
            typed = "";
            boolean confirmed = entering || !needsEnter;
            entering = false;
            if (!focused && confirmed && !entered.isBlank()) {
              submit.accept(entered);
            }
          }
        });
  }

  /** For a field whose text leads somewhere: a tap elsewhere then gives up, as Escape does. */
  public ValueField needingEnter() {
    needsEnter = true;
    return this;
  }

  /** Says when what is shown is only a prompt, which is then faint, unlike a value. */
  public ValueField promptingWhile(BooleanSupplier condition) {
    prompting = condition;
    return this;
  }

  /** For words rather than a number. */
  public ValueField leftAligned() {
    leftAligned = true;
    return this;
  }

  @Override
  public float getPrefHeight() {
    return type.lineHeight() + 4;
  }

  @Override
  public void act(float delta) {
    seconds += delta;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    boolean editing = hasKeyboardFocus();
    float edge = editing ? 2 : 1;
    painter
        .ink(editing ? ThemeColour.FILL : ThemeColour.EDGE, parentAlpha)
        .rounded(
            getX() - edge, getY() - edge, getWidth() + 2 * edge, getHeight() + 2 * edge, 6 + edge);
    painter
        .ink(ThemeColour.BACKGROUND, parentAlpha)
        .rounded(getX(), getY(), getWidth(), getHeight(), 6);
    String words = typed.isEmpty() ? shown.get() : typed;
    float room = getWidth() - 2 * INSET;
    while (!typed.isEmpty() && words.length() > 1 && painter.metrics().width(words, type) > room) {
      words = words.substring(1);
    }
    TextStyle fitted = painter.metrics().fit(words, type, room);
    float right =
        getX() + INSET + (leftAligned ? 4 + painter.metrics().width(words, fitted) : room);
    float middle = getY() + getHeight() / 2;
    painter.ink(
        typed.isEmpty() && (editing || prompting.getAsBoolean())
            ? ThemeColour.MUTED
            : ThemeColour.TEXT,
        parentAlpha);
    painter.text(words, fitted, right, middle, Align.right);
    if (editing && (Accessibility.isCalm() || seconds % 1 < 0.6f)) {
      float caret = leftAligned && typed.isEmpty() ? getX() + INSET + 1 : right + 1;
      painter
          .ink(ThemeColour.TEXT, parentAlpha)
          .rect(caret, middle - type.size() / 2, 1.5f, type.size());
    }
  }

  private void append(String more) {
    String longer = typed + more.replaceAll("\\p{Cntrl}", "");
    typed = longer.substring(0, Math.min(LONGEST, longer.length()));
  }

  private final class Typing extends InputListener {
    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
      getStage().setKeyboardFocus(ValueField.this);
      return true;
    }

    @Override
    public boolean keyDown(InputEvent event, int key) {
      event.stop();
      if (KeyboardLayout.printedOn(key) == Input.Keys.V && UIUtils.ctrl()) {
        append(ClipboardEvent.paste(ValueField.this));
      } else if (key == Input.Keys.ESCAPE) {
        typed = "";
        getStage().setKeyboardFocus(null);
      } else if (key == Input.Keys.ENTER || key == Input.Keys.NUMPAD_ENTER) {
        entering = true;
        getStage().setKeyboardFocus(null);
      }
      return true;
    }

    @Override
    public boolean keyTyped(InputEvent event, char character) {
      if (character == '\b') {
        typed = typed.substring(0, Math.max(0, typed.length() - 1));
      } else {
        append(String.valueOf(character));
      }
      return true;
    }
  }
}
