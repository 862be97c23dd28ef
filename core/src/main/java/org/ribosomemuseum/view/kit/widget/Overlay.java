package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Supplier;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/**
 * A card that floats over a screen. It narrows to fit, scrolls if it is too tall, and closes on
 * Escape.
 */
public final class Overlay extends Table {
  private final Painter painter;
  private final Card card;
  private final Table foot = new Table();
  private final Cell<Table> place;
  private float shade;
  private Runnable close = this::remove;

  public Overlay(Painter painter, String name, float width) {
    this.painter = painter;
    setName(name);
    setFillParent(true);
    card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.defaults().minWidth(0);
    Table frame = Layouts.column(new Table());
    frame.defaults().minWidth(0);
    frame.add(new Scroller(painter, card)).row();
    frame.add(foot);
    if (Accessibility.isCompact()) {
      card.pad(10, 16, 8, 16);
      pad(6, 10, 6, 10);
      frame.setTouchable(Touchable.enabled);
    } else {
      card.pad(16, 24, 18, 24);
      pad(12, 20, 12, 20);
    }
    place = add(frame).growX().minWidth(0).maxWidth(width);
  }

  /** Asks before something that cannot be undone. The key is that of the button that agrees. */
  public static Overlay question(Painter painter, String words, String yesKey, Runnable yes) {
    Overlay overlay = new Overlay(painter, "question", 640).blocking(0.5f);
    overlay.card.add(new LiveLabel(painter, TextStyle.regular(20), words).wrapped()).row();
    Runnable agree =
        () -> {
          overlay.remove();
          yes.run();
        };
    overlay.buttons(
        Button.of(painter, "host.cancel", TextStyle.LABEL, overlay::remove)
            .style(Button.Style.SECONDARY),
        Button.of(painter, "question.yes", () -> Texts.get(yesKey), TextStyle.LABEL, agree)
            .style(Button.Style.PRIMARY));
    return overlay;
  }

  /** Shows nothing, and makes any tap on the screen, or Escape, do one thing. */
  public static Overlay tapCatcher(Painter painter, String name, Runnable action) {
    Overlay overlay = new Overlay(painter, name, 0).blocking(0).closedBy(action);
    overlay.place.getActor().setVisible(false);
    overlay.addListener(new TapListener(action));
    return overlay;
  }

  /** Closes the topmost card on a stage or a screen. Returns whether there was one. */
  public static boolean closeTopmost(Group group) {
    for (int index = group.getChildren().size - 1; index >= 0; index--) {
      Actor child = group.getChild(index);
      if (child.isVisible() && child instanceof Overlay overlay) {
        overlay.close.run();
        return true;
      }
      if (child.isVisible() && child instanceof Group inner && closeTopmost(inner)) {
        return true;
      }
    }
    return false;
  }

  /** Whether some card on a screen stops taps from reaching it. */
  public static boolean isAnyBlocking(Group group) {
    for (int index = 0; index < group.getChildren().size; index++) {
      Actor child = group.getChild(index);
      if (child instanceof Overlay overlay
          ? overlay.isBlocking()
          : child instanceof Group inner && isAnyBlocking(inner)) {
        return true;
      }
    }
    return false;
  }

  /** Says how to close it, where there is more to do than to take it away. */
  public Overlay closedBy(Runnable action) {
    close = action;
    return this;
  }

  /** Stops taps from reaching the screen beneath, and darkens it by a share. */
  public Overlay blocking(float darkness) {
    shade = darkness;
    setTouchable(Touchable.enabled);
    return this;
  }

  /** Puts the card low over the scene, where it hides the least. */
  public Overlay low() {
    bottom().padBottom(Accessibility.pick(78, 12, 6));
    place.left();
    return this;
  }

  /** The same over the controls under the scene, for a card about something at the scene's foot. */
  public Overlay lowest() {
    low().padBottom(8);
    return this;
  }

  /** Puts the card over a phone's panel, which leaves the scene in sight. */
  public Overlay overPanel() {
    right().pad(4);
    place.right().maxWidth(286);
    return this;
  }

  public Card card() {
    return card;
  }

  /** Adds a paragraph whose glossary words can be tapped. */
  public Cell<LiveLabel> paragraph(TextStyle type, Supplier<String> words) {
    Cell<LiveLabel> cell =
        card.add(new LiveLabel(painter, type, words).wrapped().linked()).padTop(4);
    card.row();
    return cell;
  }

  /** Adds a row of buttons, at the right. On a phone they stay in sight as the card scrolls. */
  public void buttons(Button... buttons) {
    Table row = new Table();
    row.right();
    for (Button button : buttons) {
      row.add(button).height(42).padLeft(10);
    }
    if (Accessibility.isCompact()) {
      foot.add(row).growX().minWidth(0).pad(0, 6, 6, 12).row();
    } else {
      card.add(row).padTop(10).row();
    }
  }

  boolean isBlocking() {
    return getTouchable() == Touchable.enabled;
  }

  @Override
  protected void drawBackground(Batch batch, float parentAlpha, float x, float y) {
    if (shade > 0) {
      painter.ink(ThemeColour.DARK, shade).rect(x, y, getWidth(), getHeight());
    }
    Actor box = place.getActor();
    if (!box.isVisible()) {
      return;
    }
    painter
        .ink(ThemeColour.CORRECT)
        .rounded(box.getX() - 2, box.getY() - 2, box.getWidth() + 4, box.getHeight() + 4, 16);
    painter
        .ink(ThemeColour.CARD)
        .rounded(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 14);
  }
}
