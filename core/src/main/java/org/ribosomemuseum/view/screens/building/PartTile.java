package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import org.ribosomemuseum.game.building.editing.Part;
import org.ribosomemuseum.game.building.editing.PlanEditor;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Focusable;

/** One part in the tray. Tap it and then a spot, or drag it there. */
final class PartTile extends Widget implements Focusable {

  private final Painter painter;
  private final PlanEditor editor;
  private final SiteActor site;
  private final PartDrag drag;
  private final Part part;
  private final String picture;
  private final String name;

  /** How many tiles before this one share its pile, if it is the last of them. Otherwise −1. */
  private final int sharers;

  private int left;
  private String count = "";

  PartTile(Painter painter, PlanEditor editor, SiteActor site, PartDrag drag, Part part) {
    this.painter = painter;
    this.editor = editor;
    this.site = site;
    this.drag = drag;
    this.part = part;
    picture = pictureOf(part);
    name = nameOf(part);
    List<Part> pile =
        Part.offeredBy(editor.rules()).stream()
            .filter(each -> each == part || (each.painting() != null && part.painting() != null))
            .toList();
    sharers = pile.indexOf(part) == pile.size() - 1 ? pile.size() - 1 : -1;
    setName("part." + Texts.keyOf(part));
    addListener(new TapAndDragListener());
    editor.addListener(edit -> recount());
    recount();
  }

  static float gap() {
    return Accessibility.isCompact() ? 2 : 6;
  }

  static String pictureOf(Part part) {
    return "part/" + Texts.keyOf(part);
  }

  static String nameOf(Part part) {
    return Texts.get("part." + Texts.keyOf(part));
  }

  @Override
  public boolean press() {
    editor.pick(part);
    site.focusOnLit();
    return true;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    float x = getX();
    float y = getY();
    float middle = x + getWidth() / 2;
    float top = y + getHeight();
    boolean held = editor.held() == part;
    if (held) {
      painter.ink(ThemeColour.ACCENT).rounded(x - 3, y - 3, getWidth() + 6, getHeight() + 6, 12);
    }
    painter
        .ink(held ? ThemeColour.NOTE : ThemeColour.BACKGROUND)
        .rounded(x, y, getWidth(), getHeight(), 9);
    painter.ink(ThemeColour.WHITE, left > 0 || held ? 1 : 0.4f);
    if (Accessibility.isEnlarged()) {
      painter.still(picture, middle, top - 17, 0.62f);
    } else {
      painter.still(picture, middle, top - 20, 0.8f);
      painter
          .ink(left > 0 ? ThemeColour.TEXT : ThemeColour.MUTED)
          .text(
              name,
              painter.metrics().fit(name, TextStyle.SMALL_BOLD, getWidth() - 4),
              middle,
              y + 25,
              Align.center);
    }
    if (sharers >= 0) {
      drawCount(x - sharers * (getWidth() + gap()), x + getWidth(), y);
    }
  }

  /** Rooms come from one pile, so their count runs under all their tiles. */
  private void drawCount(float from, float to, float y) {
    if (sharers > 0) {
      painter.ink(ThemeColour.CHIP).rounded(from + 4, y + 1, to - from - 8, 15, 8);
    }
    painter
        .ink(sharers > 0 ? ThemeColour.TEXT : ThemeColour.MUTED)
        .text(
            count,
            painter.metrics().fit(count, TextStyle.regular(12), to - from - 4),
            (from + to) / 2,
            y + 8.5f,
            Align.center);
  }

  private void recount() {
    left = editor.left(part);
    if (part == Part.ARCH) {
      count = Texts.get("tray.free");
    } else if (Accessibility.isEnlarged()) {
      count = Numbers.count(left);
    } else {
      count = Texts.get(part.painting() == null ? "tray.left" : "tray.rooms-left", left);
    }
  }

  private final class TapAndDragListener extends InputListener {
    private boolean putsDown;

    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
      if (!PartDrag.canStartWith(pointer, button)) {
        return false;
      }
      putsDown = editor.hasJustPicked(part);
      editor.pick(part);
      drag.press(event);
      event.stop();
      return editor.held() == part;
    }

    @Override
    public void touchDragged(InputEvent event, float x, float y, int pointer) {
      drag.follow(event, part);
      site.pointAt(event);
    }

    @Override
    public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
      if (drag.release()) {
        site.pointAt(event).ifPresent(spot -> editor.place(part, spot));
      } else if (putsDown) {
        editor.putDown();
      }
      site.stopPointing();
    }
  }
}
