package org.ribosomemuseum.view.app;

import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.List;
import org.ribosomemuseum.view.kit.widget.KeyboardFocus;
import org.ribosomemuseum.view.kit.widget.Screen;

/** The screen on show, and under it those that the player came by. */
final class ScreenStack implements Disposable {
  private final Stage stage;
  private final KeyboardFocus focus;
  private final Runnable changed;
  private final List<Screen> open = new ArrayList<>();
  private final List<Screen> closed = new ArrayList<>();

  ScreenStack(Stage stage, KeyboardFocus focus, Runnable changed) {
    this.focus = focus;
    this.stage = stage;
    this.changed = changed;
  }

  Screen top() {
    return open.get(open.size() - 1);
  }

  boolean holds(Class<? extends Screen> kind) {
    return open.stream().anyMatch(kind::isInstance);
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
    open.add(screen);
    show();
  }

  void pop() {
    closed.add(open.remove(open.size() - 1));
    show();
  }

  /** A screen may close in the middle of its own frame, so it is freed afterwards. */
  void freeClosed() {
    while (!closed.isEmpty()) {
      closed.remove(0).dispose();
    }
  }

  @Override
  public void dispose() {
    closed.addAll(open);
    open.clear();
    freeClosed();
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
