package org.ribosomemuseum.web.platform;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.view.kit.widget.ClipboardEvent;
import org.ribosomemuseum.web.page.Page;

/** A page is shown the clipboard as the player pastes. At any other time it must ask. */
public final class BrowserClipboard implements ClipboardEvent.Deferred {
  private final Page page;
  private String inHand = "";
  private @Nullable Consumer<String> asker;

  public BrowserClipboard(Page page) {
    this.page = page;
  }

  /** Holds some text for as long as it takes to paste it. */
  public void holding(String text, Runnable paste) {
    inHand = text;
    paste.run();
    inHand = "";
  }

  public void answer(String text) {
    if (asker != null) {
      asker.accept(text);
      asker = null;
    }
  }

  @Override
  public void read(Consumer<String> use) {
    if (hasContents()) {
      use.accept(inHand);
    } else {
      asker = use;
      page.askForClipboard();
    }
  }

  @Override
  public boolean hasContents() {
    return !inHand.isEmpty();
  }

  @Override
  public String getContents() {
    return inHand;
  }

  @Override
  public void setContents(String text) {
    page.copy(text);
  }
}
