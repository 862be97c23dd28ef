package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Event;
import com.badlogic.gdx.utils.Clipboard;
import java.util.Objects;
import java.util.function.Consumer;

/** Rises through the stage when an actor wants the clipboard, which the platform has. */
public final class ClipboardEvent extends Event {
  /** A clipboard that may have to ask the player before it can be read, as a browser's does. */
  public interface Deferred extends Clipboard {
    void read(Consumer<String> use);
  }

  private final Consumer<Clipboard> use;

  private ClipboardEvent(Consumer<Clipboard> use) {
    this.use = use;
  }

  public static void copy(Actor from, String text) {
    from.fire(new ClipboardEvent(clipboard -> clipboard.setContents(text)));
  }

  /** Passes on the clipboard's text, which is empty if it holds none, now or when it comes. */
  public static void paste(Actor into, Consumer<String> use) {
    into.fire(
        new ClipboardEvent(
            clipboard -> {
              if (clipboard instanceof Deferred asking) {
                asking.read(use);
              } else {
                use.accept(Objects.requireNonNullElse(clipboard.getContents(), ""));
              }
            }));
  }

  public void serve(Clipboard clipboard) {
    use.accept(clipboard);
  }
}
