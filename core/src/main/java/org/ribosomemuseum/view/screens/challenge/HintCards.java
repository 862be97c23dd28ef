package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.scenes.scene2d.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.screens.common.SceneScreen;

/** A level's hints, shown one more at a time on request. */
final class HintCards {
  private final Painter painter;
  private final List<Supplier<String>> parts;
  private @Nullable Overlay overlay;
  private @Nullable Runnable advice;
  private int shown = 1;

  HintCards(Painter painter, List<Supplier<String>> parts) {
    this.painter = painter;
    this.parts = parts;
  }

  boolean exist() {
    return !parts.isEmpty() || advice != null;
  }

  void offerAdvice(Runnable ask) {
    advice = ask;
  }

  void openOver(Group screen) {
    close();
    Runnable ask = advice;
    if (parts.isEmpty() && ask != null) {
      ask.run();
      return;
    }
    Overlay card =
        new Overlay(painter, "hints", Accessibility.isCompact() ? SceneScreen.COMPACT_CARD : 640);
    // A scene with advice has boards along its foot.
    card = ask == null ? card.low() : card.lowest();
    for (Supplier<String> part : parts.subList(0, shown)) {
      card.card()
          .add(
              new LiveLabel(
                      painter,
                      TextStyle.bold(14),
                      Texts.get("hint.number", parts.indexOf(part) + 1))
                  .ink(ThemeColour.CORRECT))
          .padTop(4)
          .row();
      card.paragraph(TextStyle.regular(Accessibility.isCompact() ? 14 : 16), part).padTop(0);
    }
    Button done =
        Button.of(painter, "hint.close", TextStyle.LABEL, this::close).style(Button.Style.PRIMARY);
    Runnable more =
        () -> {
          shown++;
          openOver(screen);
        };
    List<Button> buttons = new ArrayList<>();
    if (shown < parts.size()) {
      buttons.add(
          Button.of(painter, "hint.more", TextStyle.LABEL, more).style(Button.Style.SECONDARY));
    }
    if (ask != null) {
      Runnable show =
          () -> {
            close();
            ask.run();
          };
      buttons.add(
          Button.of(painter, "hint.advice", TextStyle.LABEL, show).style(Button.Style.SECONDARY));
    }
    buttons.add(done);
    card.buttons(buttons.toArray(Button[]::new));
    show(card, screen);
  }

  /** A card takes the place of any other. */
  void show(Overlay card, Group screen) {
    close();
    screen.addActor(card);
    overlay = card;
  }

  void close() {
    if (overlay != null) {
      overlay.remove();
      overlay = null;
    }
  }
}
