package org.ribosomemuseum.web.page;

import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** What the page can tell the game. Places and sizes are in CSS pixels. */
public interface RunningGame extends JSObject {
  void resize(int width, int height, int pixelWidth, int pixelHeight);

  /** Moves on and draws, unless the game is at rest. Returns whether slow work is waiting. */
  boolean frame(float seconds);

  /** Does slow work for a few milliseconds. Returns whether more is waiting. */
  boolean work();

  /** The phase is down, move, up or cancel. A mouse is pointer 0, as is the first finger. */
  void pointer(String phase, int pointer, int x, int y, boolean isFinger);

  void wheel(float across, float down);

  /** The code is the browser's {@code keyCode}. */
  void key(int code, boolean down);

  void type(String letters);

  void paste(String text);

  void answerClipboard(String text);

  /** The page has lost the focus, and will not hear of keys that are let go. */
  void releaseKeys();

  void openFile(String name, Int8Array bytes);

  /** Shows a text of the bundle, by its key, with two arguments. */
  void notice(String key, String first, String second);

  void openLink(String fragment);

  void returnTo(String fragment, int covers);

  /** Saves all work in progress. */
  void flush();

  /** Answers a question of the browser tests. */
  String inspect(String question);
}
