package org.ribosomemuseum.view.level;

import com.badlogic.gdx.scenes.scene2d.Group;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.cast.View;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;
import org.ribosomemuseum.view.scene.Wording;
import org.ribosomemuseum.view.widget.Button;
import org.ribosomemuseum.view.widget.Overlay;
import org.ribosomemuseum.view.widget.Text;

/** A level's hints, shown one more at a time on request. */
final class Hints {
  private final Painter painter;
  private final Level level;
  private final Supplier<View> view;
  private final List<String> parts;
  private @Nullable Overlay overlay;
  private int shown = 1;

  Hints(Painter painter, Level level, Supplier<View> view) {
    this.painter = painter;
    this.level = level;
    this.view = view;
    parts = Stream.of("hint1", "hint2").filter(part -> !level.text(part).isEmpty()).toList();
  }

  boolean exist() {
    return !parts.isEmpty();
  }

  void openOver(Group screen) {
    close();
    Overlay card = new Overlay(painter, "hints", 640).low();
    for (String part : parts.subList(0, shown)) {
      card.card()
          .add(
              new Text(painter, Type.bold(14), Texts.get("hint.number", parts.indexOf(part) + 1))
                  .ink(Ink.CORRECT))
          .padTop(4)
          .row();
      card.paragraph(Type.regular(16), () -> Wording.text(view.get(), level, part)).padTop(0);
    }
    Button done =
        Button.of(painter, "hint.close", Type.LABEL, this::close).style(Button.Style.PRIMARY);
    Runnable more =
        () -> {
          shown++;
          openOver(screen);
        };
    if (shown < parts.size()) {
      card.buttons(
          Button.of(painter, "hint.more", Type.LABEL, more).style(Button.Style.SECONDARY), done);
    } else {
      card.buttons(done);
    }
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
