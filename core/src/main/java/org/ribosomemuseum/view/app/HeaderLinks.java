package org.ribosomemuseum.view.app;

import java.util.Optional;
import java.util.function.Supplier;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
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
      header.withLink(painter, "link.share", share);
    }
  }

  void offerPicker(Screen screen) {
    Optional<Runnable> picker = platform.filePicker();
    if (picker.isPresent() && screen.findActor(ScreenHeader.NAME) instanceof ScreenHeader header) {
      header.withLink(painter, "file.open", picker.get());
    }
  }
}
