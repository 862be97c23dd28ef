package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/**
 * Walks a stage by keyboard. Tab and the up and down arrows move the focus, Enter and Space press
 * what has it, and a ring shows where it is until the pointer is used.
 */
public final class KeyboardFocus {
  private static final float GAP = 4;
  private static final float RING = 3;

  private final Stage stage;
  private final List<Actor> stops = new ArrayList<>();
  private @Nullable Actor last;
  private @Nullable Actor lastOverlay;
  private boolean byKeyboard;

  public KeyboardFocus(Stage stage) {
    this.stage = stage;
    stage.addCaptureListener(new Keys());
  }

  /** What has the ring round it, if anything has. */
  public Optional<Actor> ringed() {
    return Optional.ofNullable(byKeyboard ? stage.getKeyboardFocus() : null);
  }

  /** Keeps up with the screen: into a card that has opened, and off whatever has gone. */
  public void follow() {
    Actor focused = stage.getKeyboardFocus();
    if (focused == null && !byKeyboard) {
      return;
    }
    findStops();
    Actor overlay =
        stops.isEmpty() ? null : stops.get(stops.size() - 1).firstAscendant(Overlay.class);
    boolean opened = overlay != null && !overlay.equals(lastOverlay);
    lastOverlay = overlay;
    if (byKeyboard && opened) {
      stops.stream().filter(stop -> stop.isDescendantOf(overlay)).findFirst().ifPresent(this::give);
    } else if (focused != null && !stops.contains(focused)) {
      stage.setKeyboardFocus(null);
    } else if (focused == null && last != null && last.getStage() == null) {
      // A list that has been built again has a new button in the old one's place.
      String name = last.getName();
      last = null;
      stops.stream()
          .filter(stop -> name != null && name.equals(stop.getName()))
          .findFirst()
          .ifPresent(this::give);
    }
  }

  /** A new screen starts with no focus, so that Enter does the screen's main thing. */
  public void forget() {
    last = null;
    lastOverlay = null;
  }

  public void draw(Painter painter) {
    ringed()
        .ifPresent(
            actor -> {
              Vector2 from = actor.localToStageCoordinates(new Vector2());
              Vector2 to =
                  actor.localToStageCoordinates(new Vector2(actor.getWidth(), actor.getHeight()));
              Rectangle box = new Rectangle(from.x, from.y, to.x - from.x, to.y - from.y);
              float corner = ((Focusable) actor).corner();
              outline(painter.ink(ThemeColour.BACKGROUND), box, corner, RING + 3);
              outline(painter.ink(ThemeColour.TEXT), box, corner, RING);
            });
  }

  private static void outline(Painter painter, Rectangle box, float corner, float width) {
    float radius = Math.min(corner, Math.min(box.width, box.height) / 2);
    Vector2 before = new Vector2();
    Vector2 point = new Vector2();
    for (int step = 0; step <= 36; step++) {
      int quarter = step / 9 % 4;
      float degrees = 90 * quarter + 90 * (step % 9) / 8f;
      point
          .set(radius + GAP, 0)
          .rotateDeg(degrees)
          .add(
              quarter == 0 || quarter == 3 ? box.x + box.width - radius : box.x + radius,
              quarter < 2 ? box.y + box.height - radius : box.y + radius);
      if (step > 0) {
        painter.line(before.x, before.y, point.x, point.y, width);
        painter.circle(point.x, point.y, width / 2);
      }
      before.set(point);
    }
  }

  private void move(int step) {
    findStops();
    int at = stops.indexOf(stage.getKeyboardFocus() == null ? last : stage.getKeyboardFocus());
    byKeyboard = true;
    if (!stops.isEmpty()) {
      give(stops.get(Math.floorMod(at < 0 ? Math.min(step, 0) : at + step, stops.size())));
    }
  }

  private void give(Actor actor) {
    last = actor;
    stage.setKeyboardFocus(actor);
    for (Group above = actor.getParent(); above != null; above = above.getParent()) {
      if (above instanceof Scroller scroller) {
        scroller.reveal(actor);
      }
    }
  }

  private void findStops() {
    stops.clear();
    collect(stage.getRoot());
  }

  /** In reading order. A card that blocks the pointer blocks the keyboard too. */
  private void collect(Actor actor) {
    if (!actor.isVisible() || actor instanceof OnScreenKeyboard) {
      return;
    }
    if (actor instanceof Overlay overlay && overlay.isBlocking()) {
      stops.clear();
    }
    if (actor instanceof Group group) {
      collectChildren(group);
    }
    if (actor instanceof Focusable focusable && focusable.takesFocus()) {
      stops.add(actor);
    }
  }

  /** A table's cells come first, in order: a scene is sent to the back, but keeps its cell. */
  private void collectChildren(Group group) {
    Table table = group instanceof Table cells ? cells : null;
    for (int i = 0; table != null && i < table.getCells().size; i++) {
      Actor inCell = table.getCells().get(i).getActor();
      if (inCell != null && table.equals(inCell.getParent())) {
        collect(inCell);
      }
    }
    for (int i = 0; i < group.getChildren().size; i++) {
      if (table == null || table.getCell(group.getChild(i)) == null) {
        collect(group.getChild(i));
      }
    }
  }

  private final class Keys extends ModifierKeyListener {
    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
      Actor target = event.getTarget();
      if (target.firstAscendant(OnScreenKeyboard.class) == null) {
        byKeyboard = false;
        last = target;
        if (!target.hasKeyboardFocus()) {
          stage.setKeyboardFocus(null);
        }
      }
      return false;
    }

    @Override
    protected void pressed(InputEvent event, int key) {
      Actor focused = stage.getKeyboardFocus();
      boolean upOrDown = key == Input.Keys.UP || key == Input.Keys.DOWN;
      if (key == Input.Keys.TAB
          || (upOrDown
              && !(focused instanceof Scroller)
              && !(focused instanceof TextInput typing && typing.isEditor()))) {
        move(key == Input.Keys.UP || (key == Input.Keys.TAB && shift()) ? -1 : 1);
        event.stop();
      } else if ((key == Input.Keys.ENTER
              || key == Input.Keys.NUMPAD_ENTER
              || key == Input.Keys.SPACE)
          && focused instanceof Focusable focusable
          && focusable.press()) {
        event.stop();
      }
    }
  }
}
