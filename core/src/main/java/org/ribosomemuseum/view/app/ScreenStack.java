package org.ribosomemuseum.view.app;

import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.links.Place;
import org.ribosomemuseum.view.kit.widget.KeyboardFocus;
import org.ribosomemuseum.view.kit.widget.Screen;

/** The screen on show, and under it those that the player came by. */
final class ScreenStack implements Disposable {
  /** An open screen, with what links and reloads need of it. */
  private static final class Entry {
    final Screen screen;
    @Nullable Supplier<String> place;
    Runnable flush = () -> {};
    Runnable left = () -> {};

    Entry(Screen screen) {
      this.screen = screen;
    }
  }

  private final Stage stage;
  private final KeyboardFocus focus;
  private final Runnable changed;
  private final List<Entry> open = new ArrayList<>();
  private final List<Entry> closed = new ArrayList<>();

  ScreenStack(Stage stage, KeyboardFocus focus, Runnable changed) {
    this.focus = focus;
    this.stage = stage;
    this.changed = changed;
  }

  Screen top() {
    return last().screen;
  }

  /** Gives the screen on show the fragment of a link to it. */
  void name(Supplier<String> fragment) {
    last().place = fragment;
  }

  void name(String fragment) {
    name(() -> fragment);
  }

  void name(Place place) {
    name(place.fragment());
  }

  /** Says how the screen on show saves its work at once. */
  void onFlush(Runnable flush) {
    last().flush = flush;
  }

  /** Says what follows when the player leaves the screen on show. Closing the game is not that. */
  void onLeaving(Runnable left) {
    last().left = left;
  }

  void flush() {
    open.forEach(entry -> entry.flush.run());
  }

  /** The fragment of the topmost screen that has one, or else the title's. */
  String place() {
    int at = open.size() - 1 - covers();
    Supplier<String> place = at < 0 ? null : open.get(at).place;
    return place == null ? Place.TITLE.fragment() : place.get();
  }

  /** How many screens lie over that one. */
  int covers() {
    int covers = 0;
    while (covers < open.size() && open.get(open.size() - 1 - covers).place == null) {
      covers++;
    }
    return covers;
  }

  /** How many screens there are up to and with the one that has a fragment, or 0 if none has. */
  int depthOf(String fragment) {
    for (int depth = open.size(); depth > 0; depth--) {
      Supplier<String> place = open.get(depth - 1).place;
      if (place != null && place.get().equals(fragment)) {
        return depth;
      }
    }
    return 0;
  }

  /** Closes all but so many screens, counted from the bottom. Returns whether any was closed. */
  boolean keepFirst(int count) {
    if (open.size() <= count) {
      return false;
    }
    while (open.size() > count) {
      closed.add(open.remove(open.size() - 1));
    }
    show();
    return true;
  }

  boolean holds(Class<? extends Screen> kind) {
    return open.stream().anyMatch(entry -> kind.isInstance(entry.screen));
  }

  void replace(Screen screen) {
    closed.addAll(open);
    open.clear();
    push(screen);
  }

  /**
   * Goes on to a screen, which takes the place of any other of its kind and of all that followed
   * that one. So the next level leads back to where the first was opened, and no path grows long.
   */
  void visit(Screen screen) {
    closeFrom(screen.getClass());
    push(screen);
  }

  /**
   * Closes the screen of a kind, and all that followed it. Returns false, with nothing on show, if
   * no other is left.
   */
  boolean leave(Class<? extends Screen> kind) {
    closeFrom(kind);
    if (open.isEmpty()) {
      return false;
    }
    show();
    return true;
  }

  void push(Screen screen) {
    open.add(new Entry(screen));
    show();
  }

  void pop() {
    closed.add(open.remove(open.size() - 1));
    show();
  }

  /** A screen may close in the middle of its own frame, so it is freed afterwards. */
  void freeClosed() {
    while (!closed.isEmpty()) {
      Entry entry = closed.remove(0);
      entry.screen.dispose();
      entry.left.run();
    }
  }

  @Override
  public void dispose() {
    freeClosed();
    open.forEach(entry -> entry.screen.dispose());
    open.clear();
  }

  private Entry last() {
    return open.get(open.size() - 1);
  }

  private void closeFrom(Class<? extends Screen> kind) {
    while (holds(kind)) {
      closed.add(open.remove(open.size() - 1));
    }
  }

  private void show() {
    // A screen that is built again, in another language say, keeps the focus where it was.
    if (stage.getActors().isEmpty() || stage.getActors().first().getClass() != top().getClass()) {
      focus.forget();
    }
    stage.unfocusAll();
    stage.getRoot().clearChildren();
    top().setFillParent(true);
    stage.addActor(top());
    top().remeasure();
    changed.run();
  }
}
