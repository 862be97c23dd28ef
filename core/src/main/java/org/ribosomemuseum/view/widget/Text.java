package org.ribosomemuseum.view.widget;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.Supplier;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;

/** Words that may change from frame to frame. One line shrinks to fit; a paragraph wraps. */
public final class Text extends Widget {
  private final Painter painter;
  private final Supplier<String> source;
  private final Type type;
  private Ink ink = Ink.TEXT;
  private int align = Align.left;
  private boolean wraps;
  private String words;
  private List<String> lines = List.of("");
  private Type fitted;

  public Text(Painter painter, Type type, Supplier<String> source) {
    this.painter = painter;
    this.type = type;
    this.source = source;
    fitted = type;
    words = source.get();
    setTouchable(Touchable.disabled);
  }

  public Text(Painter painter, Type type, String words) {
    this(painter, type, () -> words);
  }

  public Text ink(Ink chosen) {
    ink = chosen;
    return this;
  }

  public Text align(int chosen) {
    align = chosen;
    return this;
  }

  public Text wrapped() {
    wraps = true;
    return this;
  }

  public String words() {
    return words;
  }

  @Override
  public void act(float delta) {
    String latest = source.get();
    if (!latest.equals(words)) {
      words = latest;
      invalidateHierarchy();
    }
  }

  @Override
  public void layout() {
    int before = lines.size();
    lines = wraps && getWidth() > 0 ? painter.wrap(words, type, getWidth()) : List.of(words);
    fitted = wraps ? type : painter.fit(words, type, getWidth());
    if (lines.size() != before) {
      invalidateHierarchy();
    }
  }

  @Override
  public float getMinWidth() {
    return 0;
  }

  @Override
  public float getPrefWidth() {
    return wraps ? 0 : painter.width(words, type);
  }

  @Override
  public float getPrefHeight() {
    return lines.size() * type.lineHeight();
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    float x = getX() + getWidth() * (Align.isLeft(align) ? 0 : Align.isRight(align) ? 1 : 0.5f);
    float y = getY() + (getHeight() + getPrefHeight() - type.lineHeight()) / 2;
    painter.ink(ink, parentAlpha);
    for (String line : lines) {
      painter.text(line, fitted, x, y, align);
      y -= type.lineHeight();
    }
  }
}
