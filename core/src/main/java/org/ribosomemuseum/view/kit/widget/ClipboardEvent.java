package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Event;
import com.badlogic.gdx.utils.Clipboard;
import java.util.Objects;
import java.util.function.Consumer;

/** Rises through the stage when an actor wants the clipboard, which the platform has. */
public final class ClipboardEvent extends Event {
  private final Consumer<Clipboard> use;

  private ClipboardEvent(Consumer<Clipboard> use) {
    this.use = use;
  }

  public static void copy(Actor from, String text) {
    from.fire(new ClipboardEvent(clipboard -> clipboard.setContents(text)));
  }

  /** The clipboard's text, which is empty if it holds none. */
  public static String paste(Actor into) {
    String[] text = {""};
    into.fire(
        new ClipboardEvent(
            clipboard -> text[0] = Objects.requireNonNullElse(clipboard.getContents(), "")));
    return text[0];
  }

  public void serve(Clipboard clipboard) {
    use.accept(clipboard);
  }
}
