package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.scenes.scene2d.utils.BaseDrawable;
import com.badlogic.gdx.utils.Align;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextMetrics;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/**
 * Scene2D's text field, measured and drawn by the painter, which is sharp at any density and knows
 * the system's fonts. Scene2D edits, selects, scrolls and undoes. Its own keys and blinking are not
 * used: they ignore the keyboard's layout, miss a quick chord, and start a timer's thread.
 */
abstract class PaintedTextField extends TextField {
  static final float INSET = 7;

  private static final float CARET_WIDTH = 1.5f;

  /** A press that moves less than this is a tap. */
  private static final float SLIP = 5;

  final Painter painter;
  final TextStyle type;

  private final TextFieldKeys keys = new TextFieldKeys(this);
  private @Nullable TextMetrics measuredWith;
  private String measured = "";
  private float sinceMoved;

  PaintedTextField(Painter painter, TextStyle type) {
    super("", blankStyle(type));
    this.painter = painter;
    this.type = type;
    setOnlyFontChars(false);
    setFocusTraversal(false);
    setAlignment(Align.right);
    addListener(keys);
  }

  /** The player has typed, erased, cut or pasted. */
  abstract void edited();

  /** Starts from a text, all of which the next letter will replace. */
  final void beginWith(String words) {
    setText(words);
    setCursorPosition(0);
    selectAll();
    keys.catchUp();
    showCaret();
  }

  final void showCaret() {
    sinceMoved = 0;
  }

  /** Moves the caret, and either stretches the selection to it or drops the selection. */
  final void moveTo(int place, boolean extending) {
    selectionStart = !extending ? place : hasSelection ? selectionStart : cursor;
    cursor = place;
    hasSelection = selectionStart != cursor;
  }

  /** The place one character or one word from the caret, on side -1 or 1. */
  final int beside(int side, boolean byWord) {
    int end = side < 0 ? 0 : text.length();
    int behind = side < 0 ? -1 : 0;
    int place = cursor;
    if (!byWord) {
      return place == end ? end : text.offsetByCodePoints(place, side);
    }
    while (place != end && !isWordCharacter(text.charAt(place + behind))) {
      place += side;
    }
    while (place != end && isWordCharacter(text.charAt(place + behind))) {
      place += side;
    }
    return place;
  }

  /** Puts as much of some text as there is room for in place of the selection. */
  final void replaceSelection(String words) {
    int from = hasSelection ? Math.min(selectionStart, cursor) : cursor;
    int to = hasSelection ? Math.max(selectionStart, cursor) : cursor;
    int room = getMaxLength() - text.length() + to - from;
    String fitting = words.substring(0, wholeCharacters(words, Math.min(room, words.length())));
    // Scene2D pastes only from its own key handler, but this has it note a step to undo.
    appendText("");
    text = text.substring(0, from) + fitting + text.substring(to);
    moveTo(from + fitting.length(), false);
    updateDisplayText();
    edited();
  }

  @Override
  public float getPrefWidth() {
    return 0;
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    sinceMoved += delta;
    if (hasKeyboardFocus()) {
      keys.repeat(delta);
    }
  }

  /** Draws the text in sight, with the selection and the caret. */
  @Override
  public void draw(Batch batch, float parentAlpha) {
    calculateOffsets();
    int end = wholeCharacters(text, visibleTextEnd);
    float middle = getY() + getHeight() / 2;
    if (hasSelection) {
      float left = xOf(Math.min(selectionStart, cursor));
      float width = xOf(Math.max(selectionStart, cursor)) - left;
      painter
          .ink(ThemeColour.FILL, 0.3f * parentAlpha)
          .rect(left, middle - type.lineHeight() / 2, width, type.lineHeight());
    }
    painter
        .ink(ThemeColour.TEXT, parentAlpha)
        .text(
            text.substring(Math.min(visibleTextStart, end), end),
            type,
            xOf(visibleTextStart),
            middle,
            Align.left);
    if (!hasSelection && (Accessibility.isCalm() || sinceMoved % 1 < 0.6f)) {
      painter.rect(
          xOf(cursor) - CARET_WIDTH / 2, middle - type.size() / 2, CARET_WIDTH, type.size());
    }
  }

  @Override
  protected final InputListener createInputListener() {
    return new PointerAndTyping();
  }

  /** Scene2D's would blank out what its font lacks. */
  @Override
  protected final void updateDisplayText() {
    displayText = text;
  }

  @Override
  protected final void calculateOffsets() {
    if (!painter.metrics().equals(measuredWith) || !text.equals(measured)) {
      measuredWith = painter.metrics();
      measured = text;
      glyphPositions.clear();
      glyphPositions.addAll(painter.metrics().caretPlaces(text, type));
    }
    super.calculateOffsets();
  }

  @Override
  protected final int letterUnderCursor(float x) {
    calculateOffsets();
    return wholeCharacters(text, super.letterUnderCursor(x));
  }

  /** A place in the text, or the nearest that is in sight. */
  private float xOf(int place) {
    int inSight = Math.max(visibleTextStart, Math.min(visibleTextEnd, place));
    return getX()
        + getStyle().background.getLeftWidth()
        + textOffset
        + glyphPositions.get(inSight)
        - glyphPositions.get(visibleTextStart);
  }

  /** Steps back from between the two halves of an emoji. */
  private static int wholeCharacters(String words, int place) {
    return place > 0
            && place < words.length()
            && Character.isSurrogatePair(words.charAt(place - 1), words.charAt(place))
        ? place - 1
        : place;
  }

  /** Only its margins and height are used. */
  private static TextFieldStyle blankStyle(TextStyle type) {
    TextFieldStyle style = new TextFieldStyle();
    style.font = new BitmapFont(new BitmapFont.BitmapFontData(), new TextureRegion(), false);
    style.background = new BaseDrawable();
    style.background.setLeftWidth(INSET);
    style.background.setRightWidth(INSET);
    style.background.setMinHeight(type.lineHeight() + 4);
    return style;
  }

  private final class PointerAndTyping extends TextFieldClickListener {
    private boolean tookFocus;
    private float pressedAt;
    private float lastTap;

    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
      tookFocus = !hasKeyboardFocus();
      pressedAt = x;
      getStage().setKeyboardFocus(PaintedTextField.this);
      int anchor = hasSelection ? selectionStart : cursor;
      if (!super.touchDown(event, x, y, pointer, button)) {
        return false;
      }
      if (tookFocus) {
        setTapCount(0);
      } else if (keys.isExtending()) {
        selectionStart = anchor;
      }
      hasSelection = selectionStart != cursor;
      return true;
    }

    @Override
    public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
      super.touchUp(event, x, y, pointer, button);
      if (tookFocus && (!hasSelection || Math.abs(x - pressedAt) < SLIP)) {
        selectAll();
      }
    }

    /** Two taps in different places are not a double tap. */
    @Override
    public void clicked(InputEvent event, float x, float y) {
      if (Math.abs(x - lastTap) >= SLIP) {
        setTapCount(1);
      }
      lastTap = x;
      super.clicked(event, x, y);
    }

    @Override
    public void touchDragged(InputEvent event, float x, float y, int pointer) {
      super.touchDragged(event, x, y, pointer);
      hasSelection = selectionStart != cursor;
    }

    @Override
    protected void setCursorPosition(float x, float y) {
      cursor = letterUnderCursor(x);
      showCaret();
    }

    @Override
    public boolean keyDown(InputEvent event, int key) {
      return false;
    }

    @Override
    public boolean keyUp(InputEvent event, int key) {
      return false;
    }

    @Override
    public boolean keyTyped(InputEvent event, char letter) {
      if (letter == BACKSPACE || letter == DELETE) {
        if (!hasSelection) {
          moveTo(beside(letter == BACKSPACE ? -1 : 1, keys.isByWord()), true);
        }
      } else if (Character.isISOControl(letter)) {
        return true;
      }
      showCaret();
      edited();
      return super.keyTyped(event, letter);
    }
  }
}
