package org.ribosomemuseum.view.screens.common;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Supplier;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.GlossaryTermEvent;
import org.ribosomemuseum.view.kit.widget.GlossaryTerms;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.SegmentedControl;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.GraphScene;

/** The top of a screen: the way back, a title, a line under it, and the switch between views. */
public final class ScreenHeader extends Table {
  public static final float HEIGHT = 68;
  public static final String NAME = "header";

  private static final float COMPACT_HEIGHT = 48;

  private final Table titleLine = new Table();
  private final Table linkSlot = new Table();
  private final Table spareLinks = new Table();

  public ScreenHeader(
      Painter painter, Supplier<String> title, Supplier<String> subtitle, Runnable back) {
    setName(NAME);
    add(Button.icon(painter, "back", () -> "icon/back", back)).padLeft(-10).padRight(2);
    Table words = Layouts.column(new Table());
    titleLine
        .add(
            new LiveLabel(
                painter,
                Accessibility.isCompact() ? TextStyle.heavy(16) : TextStyle.HEADING,
                title))
        .growX()
        .minWidth(0)
        .prefWidth(0);
    words.add(titleLine).row();
    words.add(
        new LiveLabel(painter, TextStyle.regular(Accessibility.isCompact() ? 13 : 14), subtitle)
            .ink(ThemeColour.MUTED)
            .linked());
    words.pad(1, 0, 1, Accessibility.isCompact() ? 4 : 12);
    Table middle = new Table();
    middle.add(words).growX().minWidth(0).prefWidth(0);
    middle.add(linkSlot);
    add(middle).growX().minWidth(0).prefWidth(0);
  }

  @Override
  public float getMinHeight() {
    return Math.max(Accessibility.isCompact() ? COMPACT_HEIGHT : HEIGHT, super.getMinHeight());
  }

  @Override
  public float getPrefHeight() {
    return getMinHeight();
  }

  /** A place for wide controls: at the right, or with large text on a line of their own. */
  public Table tools() {
    Table tools = new Table();
    if (Accessibility.isEnlarged() && !Accessibility.isCompact()) {
      padTop(8).row();
      add(tools.left()).colspan(2).growX().minWidth(0).pad(4, 0, 8, 0);
    } else {
      add(tools);
    }
    return tools;
  }

  public ScreenHeader withSwitch(Painter painter, GraphScene translation) {
    return withSwitch(painter, translation, "view.ribosome");
  }

  /** The same with another name for the view of the cell. */
  public ScreenHeader withSwitch(Painter painter, GraphScene translation, String cellKey) {
    SegmentedControl views =
        new SegmentedControl(
            painter, Accessibility.isCompact() ? TextStyle.SMALL_BOLD : TextStyle.LABEL);
    for (ViewMode view : ViewMode.values()) {
      String key = "view." + Texts.keyOf(view);
      views.addChoice(
          key,
          Texts.get(view == ViewMode.MUSEUM ? key : cellKey),
          () -> translation.view() == view,
          () -> translation.setView(view));
    }
    add(views).size(Accessibility.isCompact() ? 164 : 210, 38);
    return withGlossary(painter, GlossaryTerms.ALL.get(0));
  }

  /** Adds a way into the workshop, beside the title. */
  public ScreenHeader withWorkshop(Painter painter, Runnable open) {
    addLink(
        Accessibility.isCompact() ? spareLinks : titleLine, painter, "workshop.from-sandbox", open);
    return this;
  }

  /** Adds a link that only some platforms have, such as Share, beside the title. */
  public ScreenHeader withLink(Painter painter, String key, Runnable action) {
    addLink(Accessibility.isCompact() ? linkSlot : titleLine, painter, key, action);
    return this;
  }

  /** Adds a button that opens the glossary at a term. */
  public ScreenHeader withGlossary(Painter painter, String term) {
    add(Button.of(
            painter, "glossary.open", TextStyle.heavy(17), () -> fire(new GlossaryTermEvent(term))))
        .size(38)
        .padLeft(Accessibility.isCompact() ? 2 : 8);
    return this;
  }

  /** The links that a phone's header has no room for. */
  Table spareLinks() {
    return spareLinks;
  }

  private static void addLink(Table place, Painter painter, String key, Runnable action) {
    place
        .add(
            Button.of(painter, key, TextStyle.bold(14), action).style(Button.Style.LINK).padding(4))
        .height(28)
        .padLeft(Accessibility.isCompact() ? 0 : 8);
  }
}
