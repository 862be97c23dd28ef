package org.ribosomemuseum.view.screens.workshop;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.workshop.Manuscript;
import org.ribosomemuseum.simulation.antimony.Lexer;
import org.ribosomemuseum.simulation.antimony.Token;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.simulation.sbml.SbmlConverter;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.TextInput;

/** Shows a manuscript with line numbers, colours and any fault, and follows the pointer in it. */
final class ModelEditor extends Widget implements TextInput {
  private static final float ROW = 20;
  private static final float GUTTER = 36;
  private static final float MARGIN = 6;
  private static final float BAR = 14;

  /** How far above the window a comment is looked for. */
  private static final int LOOK_BACK = 4000;

  private record ColouredSpan(int row, String words, float x, ThemeColour ink) {}

  final Manuscript manuscript;
  final WrappedText lines = new WrappedText();
  private final Painter painter;
  private final Supplier<Optional<Place>> fault;
  private final Supplier<Map<String, ThemeColour>> inks;
  private final EditorKeys keys;
  private final List<ColouredSpan> spans = new ArrayList<>();
  private List<Object> coloured = List.of();
  private int top;
  private int caretSeen;
  private float blink;

  ModelEditor(
      Painter painter,
      Manuscript manuscript,
      Supplier<Optional<Place>> fault,
      Supplier<Map<String, ThemeColour>> inks,
      SbmlConverter sbml,
      Consumer<String> complain) {
    this.painter = painter;
    this.manuscript = manuscript;
    this.fault = fault;
    this.inks = inks;
    keys = new EditorKeys(this, sbml, complain);
    setName("editor");
    addListener(new PointerListener());
  }

  EditorKeys keys() {
    return keys;
  }

  int rowsInSight() {
    return Math.max(1, (int) ((getHeight() - 2 * MARGIN) / ROW));
  }

  /** Brings the rows up to date, and keeps a caret that has moved in sight. */
  void refit() {
    String before = coloured.isEmpty() ? manuscript.text() : (String) coloured.get(0);
    if (lines.fit(painter.metrics(), manuscript.text(), Math.max(60, getWidth() - GUTTER - BAR))) {
      coloured = List.of(manuscript.text());
    }
    if (manuscript.caret() != caretSeen || !before.equals(manuscript.text())) {
      caretSeen = manuscript.caret();
      blink = 0;
      int row = lines.rowOf(caretSeen);
      top = MathUtils.clamp(top, row - rowsInSight() + 1, row);
    }
    top = MathUtils.clamp(top, 0, Math.max(0, lines.rows().size() - rowsInSight()));
  }

  @Override
  public boolean isEditor() {
    return true;
  }

  @Override
  public void act(float delta) {
    blink += delta;
    keys.repeat(delta);
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    refit();
    float edge = hasKeyboardFocus() ? 2 : 1;
    painter
        .ink(hasKeyboardFocus() ? ThemeColour.FILL : ThemeColour.EDGE)
        .rounded(
            getX() - edge, getY() - edge, getWidth() + 2 * edge, getHeight() + 2 * edge, 8 + edge);
    painter.ink(ThemeColour.BACKGROUND).rounded(getX(), getY(), getWidth(), getHeight(), 8);
    int bottom = Math.min(lines.rows().size(), top + rowsInSight());
    Optional<Place> marked = fault.get();
    Place selection = manuscript.selection();
    for (int row = top; row < bottom; row++) {
      drawBehind(row, selection, marked);
    }
    colour(bottom);
    spans.forEach(
        span ->
            painter
                .ink(span.ink())
                .text(
                    span.words(),
                    WrappedText.TYPE,
                    getX() + GUTTER + span.x(),
                    middleOf(span.row()),
                    Align.left));
    int caretRow = lines.rowOf(manuscript.caret());
    if (hasKeyboardFocus()
        && caretRow >= top
        && caretRow < bottom
        && (Accessibility.isCalm() || blink % 1 < 0.6f)) {
      painter
          .ink(ThemeColour.TEXT)
          .rect(
              getX() + GUTTER + lines.xOf(lines.rows().get(caretRow), manuscript.caret()) - 1,
              middleOf(caretRow) - 9,
              1.5f,
              18);
    }
    if (bottom - top < lines.rows().size()) {
      float track = getHeight() - 2 * MARGIN;
      float thumb = Math.max(ROW, track * rowsInSight() / lines.rows().size());
      painter
          .ink(ThemeColour.MUTED)
          .rounded(
              getX() + getWidth() - 10,
              getY()
                  + MARGIN
                  + (track - thumb) * (1 - (float) top / (lines.rows().size() - rowsInSight())),
              6,
              thumb,
              6);
    }
  }

  @Override
  protected void setStage(@Nullable Stage stage) {
    if (getStage() != null) {
      getStage().removeCaptureListener(keys);
    }
    super.setStage(stage);
    if (stage != null) {
      keys.release();
      stage.addCaptureListener(keys);
    }
  }

  private void drawBehind(int index, Place selection, Optional<Place> marked) {
    WrappedText.Row row = lines.rows().get(index);
    float y = middleOf(index);
    if (selection.start() < selection.end() && touches(selection, row)) {
      span(painter.ink(ThemeColour.TRACK), row, selection, y - ROW / 2, ROW);
    }
    boolean faulty = marked.isPresent() && touches(marked.get(), row);
    if (faulty) {
      painter.ink(ThemeColour.ALERT).rounded(getX() + 3, y - 9, GUTTER - 7, 18, 5);
      span(painter, row, marked.orElseThrow(), y - 10, 2.5f);
    }
    if (row.line() > 0) {
      painter
          .ink(faulty ? ThemeColour.DARK : ThemeColour.MUTED)
          .text(
              Numbers.local(row.line()),
              TextStyle.regular(row.line() > 999 ? 10 : 12),
              getX() + GUTTER - 8,
              y,
              Align.right);
    }
  }

  private static boolean touches(Place place, WrappedText.Row row) {
    return place.start() <= row.end() && Math.max(place.end() - 1, place.start()) >= row.start();
  }

  private void span(Painter pen, WrappedText.Row row, Place place, float y, float height) {
    float left = lines.xOf(row, place.start());
    pen.rect(getX() + GUTTER + left, y, Math.max(7, lines.xOf(row, place.end()) - left), height);
  }

  private float middleOf(int row) {
    return getY() + getHeight() - MARGIN - ROW * (row - top + 0.5f);
  }

  /** Only what is in sight is coloured, so a long text costs no more than a short one. */
  private void colour(int bottom) {
    String text = manuscript.text();
    Map<String, ThemeColour> species = inks.get();
    List<Object> wanted = List.of(text, top, bottom, species);
    if (wanted.equals(coloured)) {
      return;
    }
    coloured = wanted;
    int first = lines.rows().get(top).start();
    int from =
        first < LOOK_BACK
            ? 0
            : Math.max(first - LOOK_BACK, text.lastIndexOf('\n', first - LOOK_BACK / 2) + 1);
    ThemeColour[] inkAt = new ThemeColour[lines.rows().get(bottom - 1).end() - from];
    Arrays.fill(inkAt, ThemeColour.TEXT);
    for (Token token : Lexer.split(text.substring(from, from + inkAt.length))) {
      Arrays.fill(
          inkAt,
          token.place().start(),
          token.place().end(),
          token.type() == Token.Type.COMMENT
              ? ThemeColour.MUTED
              : species.getOrDefault(token.text(), ThemeColour.TEXT));
    }
    spans.clear();
    for (int index = top; index < bottom; index++) {
      WrappedText.Row row = lines.rows().get(index);
      for (int start = row.start(), end; start < row.end(); start = end) {
        int letter = text.codePointAt(start);
        end = start + Character.charCount(letter);
        if (Character.isSpaceChar(letter)) {
          continue;
        }
        while (!WrappedText.standsAlone(letter)
            && end < row.end()
            && inkAt[end - from] == inkAt[start - from]
            && !WrappedText.standsAlone(text.charAt(end))
            && !Character.isSpaceChar(text.charAt(end))) {
          end++;
        }
        spans.add(
            new ColouredSpan(
                index,
                text.substring(start, end),
                lines.xOf(row, start) + (WrappedText.standsAlone(letter) ? 1.5f : 0),
                inkAt[start - from]));
      }
    }
  }

  private final class PointerListener extends ClickListener {
    private boolean onBar;
    private float pressedY;
    private int pressedTop;

    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
      getStage().setKeyboardFocus(ModelEditor.this);
      // A drag here selects or scrolls the text, not the panel round it.
      event.stop();
      onBar = x > getWidth() - BAR;
      pressedY = y;
      pressedTop = top;
      point(x, y, keys.isExtending());
      return super.touchDown(event, x, y, pointer, button);
    }

    @Override
    public void touchDragged(InputEvent event, float x, float y, int pointer) {
      super.touchDragged(event, x, y, pointer);
      if (Accessibility.isCompact() && !onBar && Math.abs(y - pressedY) > ROW / 2) {
        // A thumb has no wheel, so it drags the text.
        top = pressedTop + Math.round((y - pressedY) / ROW);
        invalidateTapSquare();
      } else if (top == pressedTop || !Accessibility.isCompact() || onBar) {
        point(x, y, true);
      }
    }

    @Override
    public void clicked(InputEvent event, float x, float y) {
      if (getTapCount() == 2 && !onBar && manuscript.selected().isEmpty()) {
        manuscript.moveTo(manuscript.beside(-1, true), false);
        manuscript.moveTo(manuscript.beside(1, true), true);
      }
    }

    @Override
    public boolean scrolled(InputEvent event, float x, float y, float across, float down) {
      top += Math.round(3 * down);
      return true;
    }

    private void point(float x, float y, boolean extending) {
      refit();
      if (onBar) {
        top = Math.round((1 - y / getHeight()) * lines.rows().size() - rowsInSight() / 2f);
      } else {
        manuscript.moveTo(
            lines.placeAt(top + MathUtils.floor((getHeight() - MARGIN - y) / ROW), x - GUTTER),
            extending);
      }
    }
  }
}
