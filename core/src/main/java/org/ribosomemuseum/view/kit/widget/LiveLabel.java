package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/**
 * Words that may change from frame to frame. One line shrinks a little to fit, and then wraps as a
 * paragraph does.
 */
public final class LiveLabel extends Widget {
  private static final float LEAST_SHARE = 0.7f;

  private final Painter painter;
  private final Supplier<String> source;
  private final TextStyle type;
  private ThemeColour ink = ThemeColour.TEXT;
  private int align = Align.left;
  private boolean wraps;
  private boolean elides;
  private String words;
  private List<String> lines = List.of("");
  private TextStyle fitted;
  private boolean linked;
  private final List<Link> links = new ArrayList<>();

  /** A glossary word, and its place from the widget's top left. */
  private record Link(String term, int line, float left, float right) {}

  public LiveLabel(Painter painter, TextStyle type, Supplier<String> source) {
    this.painter = painter;
    this.type = Accessibility.legible(type);
    this.source = source;
    fitted = this.type;
    words = source.get();
    setTouchable(Touchable.disabled);
  }

  public LiveLabel(Painter painter, TextStyle type, String words) {
    this(painter, type, () -> words);
  }

  public LiveLabel ink(ThemeColour chosen) {
    ink = chosen;
    return this;
  }

  public LiveLabel align(int chosen) {
    align = chosen;
    return this;
  }

  /** For a user's own words: they shrink only so far, and are then cut short. */
  public LiveLabel elided() {
    elides = true;
    return this;
  }

  public LiveLabel wrapped() {
    wraps = true;
    return this;
  }

  /** Underlines the glossary's words, and opens the glossary when one is tapped. */
  public LiveLabel linked() {
    linked = true;
    setTouchable(Touchable.enabled);
    addListener(
        new ClickListener() {
          @Override
          public void clicked(InputEvent event, float x, float y) {
            linkAt(x, y).ifPresent(link -> fire(new GlossaryTermEvent(link.term())));
          }
        });
    return this;
  }

  /** Whether every line fits the box that the layout gave. */
  public boolean fits() {
    return (lines.size() == 1 || getPrefHeight() <= getHeight() + 1)
        && lines.stream().allMatch(line -> painter.metrics().width(line, fitted) <= getWidth() + 1);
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
    fitted = wraps ? type : Accessibility.legible(painter.metrics().fit(words, type, getWidth()));
    boolean squeezed =
        !elides
            && words.contains(" ")
            && painter.metrics().width(words, Accessibility.legible(type.least()))
                > getWidth() + 0.5f;
    if (squeezed && !wraps) {
      fitted = type.size() > 18 ? type.least() : type;
    }
    lines =
        (wraps || squeezed) && getWidth() > 0
            ? painter.metrics().wrap(words, fitted, getWidth())
            : List.of(words);
    if (elides
        && (fitted.size() < LEAST_SHARE * type.size()
            || (Accessibility.isCompact()
                && painter.metrics().width(words, fitted) > getWidth()))) {
      fitted = Accessibility.legible(type.scaled(LEAST_SHARE));
      lines = List.of(painter.metrics().elide(words, fitted, getWidth()));
    }
    findLinks();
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
    return wraps ? 0 : painter.metrics().width(words, type);
  }

  @Override
  public float getPrefHeight() {
    return lines.size() * lineHeight();
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    float x = getX() + getWidth() * alignedShare();
    float y = getY() + middleOf(0);
    painter.ink(ink, 0.55f * parentAlpha);
    for (int index = 0; index < links.size(); index++) {
      Link link = links.get(index);
      for (float dot = link.left(); dot < link.right() - 1; dot += 4) {
        painter.rect(getX() + dot, getY() + middleOf(link.line()) - 0.62f * fitted.size(), 2, 1);
      }
    }
    painter.ink(ink, parentAlpha);
    for (int index = 0; index < lines.size(); index++) {
      painter.text(lines.get(index), fitted, x, y, align);
      y -= lineHeight();
    }
  }

  private float lineHeight() {
    return (lines.size() > 1 ? fitted : type).lineHeight();
  }

  private float alignedShare() {
    return Align.isLeft(align) ? 0 : Align.isRight(align) ? 1 : 0.5f;
  }

  private float middleOf(int line) {
    return (getHeight() + getPrefHeight()) / 2 - (line + 0.5f) * lineHeight();
  }

  private void findLinks() {
    links.clear();
    if (!linked) {
      return;
    }
    for (GlossaryTerms.Mention mention : GlossaryTerms.in(lines)) {
      if (links.stream().noneMatch(link -> link.term().equals(mention.term()))) {
        String line = lines.get(mention.line());
        float left = (getWidth() - painter.metrics().width(line, fitted)) * alignedShare();
        float right = left + painter.metrics().width(line.substring(0, mention.end()), fitted);
        float width =
            painter.metrics().width(line.substring(mention.start(), mention.end()), fitted);
        links.add(new Link(mention.term(), mention.line(), right - width, right));
      }
    }
  }

  private Optional<Link> linkAt(float x, float y) {
    return links.stream()
        .filter(
            link ->
                x >= link.left()
                    && x <= link.right()
                    && Math.abs(y - middleOf(link.line())) <= lineHeight() / 2)
        .findFirst();
  }
}
