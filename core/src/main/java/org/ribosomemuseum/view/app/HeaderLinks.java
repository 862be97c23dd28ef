package org.ribosomemuseum.view.app;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import java.util.function.Supplier;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Adds to a screen's header what only some platforms have: Share, and Open a file. */
final class HeaderLinks {
  private final Platform platform;
  private final Painter painter;
  private final NoticeBanner notices;

  HeaderLinks(Platform platform, Painter painter, NoticeBanner notices) {
    this.platform = platform;
    this.painter = painter;
    this.notices = notices;
  }

  /** The fragment is asked for at each press, and may be refused. */
  void offerShare(Screen screen, Supplier<String> fragment, String noticeKey) {
    Optional<String> address = platform.address();
    if (address.isPresent() && screen.findActor(ScreenHeader.NAME) instanceof ScreenHeader header) {
      Runnable share =
          () -> {
            try {
              platform.clipboard().setContents(address.get() + "#" + fragment.get());
              notices.add(Texts.get(noticeKey));
            } catch (BadInputException refusal) {
              notices.add(refusal.getMessage());
            }
          };
      header.withShare(painter, share);
    }
  }

  void offerPicker(Screen screen) {
    Optional<Runnable> picker = platform.filePicker();
    if (picker.isPresent() && screen.findActor(ScreenHeader.NAME) instanceof ScreenHeader header) {
      Button open =
          Button.of(painter, "file.open", TextStyle.bold(14), picker.get())
              .style(Button.Style.LINK)
              .padding(4);
      titleLine(header).orElse(header).add(open).height(28).padLeft(8);
    }
  }

  /** The table that holds the first words. */
  private static Optional<Table> titleLine(Table table) {
    for (int at = 0; at < table.getChildren().size; at++) {
      Actor child = table.getChild(at);
      Optional<Table> found =
          child instanceof LiveLabel
              ? Optional.of(table)
              : child instanceof Table inner ? titleLine(inner) : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
