package org.ribosomemuseum.web.page;

import com.github.xpenatan.gdx.teavm.backends.web.gl.WebGLRenderingContextExt;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Int8Array;

/** The page that the game runs in. */
public interface Page extends JSObject {
  @JSProperty
  WebGLRenderingContextExt getGl();

  @JSProperty
  PagePictures getPictures();

  @JSProperty
  PageStore getStore();

  @JSProperty
  PageFiles getFiles();

  /** The course's run-time, if the page is homework and has found one. */
  @JSProperty
  @Nullable PageLms getLms();

  /** The assignment, if the page is homework, or else nothing. */
  @JSProperty
  String getHomework();

  /** Up to the {@code #}. */
  @JSProperty
  String getAddress();

  @JSProperty
  String getFragment();

  /** The tag of the game's language that the browser asks for. */
  @JSProperty
  String getLanguage();

  @JSProperty
  int getSeed();

  @Nullable String asset(String name);

  void copy(String text);

  /** The text comes back through {@link RunningGame#answerClipboard}, if the browser allows it. */
  void askForClipboard();

  boolean isFullScreen();

  void setFullScreen(boolean on);

  /** Returns the number to play it by. */
  int loadSound(Int8Array wav);

  void playSound(int number, float volume);

  /** Says that the game has stopped, and why. */
  void fault(String details);

  /** Gives a screen reader the words on show. */
  void narrate(String language, String goal, String caption, String news, String focus);

  /** The screen on show, as a link's fragment and a count of the screens over that one. */
  void showPlace(String fragment, int covers);

  /** Where the game takes typing, in CSS pixels. A width of 0 means nowhere. */
  void showField(int left, int top, int width, int height, boolean lines);
}
