package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.OnScreenKeyboard;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.kit.widget.Scroller;

/** What is on a stage, and what is wrong with how it is laid out. */
final class LayoutChecks {
  private LayoutChecks() {}

  static Stream<Actor> shown(Actor actor) {
    if (!actor.isVisible()) {
      return Stream.empty();
    }
    return actor instanceof Group group
        ? Stream.concat(
            Stream.of(actor),
            IntStream.range(0, group.getChildren().size)
                .mapToObj(group::getChild)
                .flatMap(LayoutChecks::shown))
        : Stream.of(actor);
  }

  /** The texts and buttons that spill out of their own box, card or window, or cover each other. */
  static List<String> layoutFaults(Stage stage) {
    List<Actor> shown =
        shown(stage.getRoot())
            .filter(
                actor ->
                    actor instanceof Button
                        || (actor instanceof LiveLabel text && !text.words().isEmpty()))
            .toList();
    List<String> faults = new ArrayList<>();
    for (Actor actor : shown) {
      String name = actor instanceof LiveLabel text ? text.words() : actor.getName();
      if (actor instanceof LiveLabel text ? !text.fits() : !((Button) actor).fits()) {
        faults.add("does not fit: " + name);
      }
      if (!box(holder(actor), 0).contains(box(actor, 1))) {
        faults.add("spills: " + name);
      }
      if (shown.stream().anyMatch(other -> !other.equals(actor) && overlap(actor, other))) {
        faults.add("overlaps: " + name);
      }
    }
    return faults;
  }

  /** An actor's box on the stage, less a margin. */
  static Rectangle box(Actor actor, float inset) {
    Vector2 from = actor.localToStageCoordinates(new Vector2(inset, inset));
    Vector2 to =
        actor.localToStageCoordinates(
            new Vector2(actor.getWidth() - inset, actor.getHeight() - inset));
    return new Rectangle(from.x, from.y, to.x - from.x, to.y - from.y);
  }

  /** The nearest card, whatever scrolls, or else whatever fills the window. */
  private static Actor holder(Actor actor) {
    Group parent = actor.getParent();
    return parent instanceof Card
            || parent.getParent() instanceof Scroller
            || parent.getParent().getParent() == null
        ? parent
        : holder(parent);
  }

  private static boolean overlap(Actor one, Actor other) {
    return Objects.equals(layer(one), layer(other))
        && inSight(one, other).overlaps(inSight(other, one));
  }

  private static Actor layer(Actor actor) {
    Actor floating = actor.firstAscendant(OnScreenKeyboard.class);
    if (floating == null
        && actor.getParent() instanceof Card card
        && card.getParent() instanceof Screen screen
        && screen.getCell(card) == null) {
      return card;
    }
    return floating == null ? actor.firstAscendant(Overlay.class) : floating;
  }

  /** The part of an actor that has not scrolled away, unless another has scrolled with it. */
  private static Rectangle inSight(Actor actor, Actor other) {
    Rectangle box = box(actor, 2);
    for (Group above = actor.getParent();
        above != null && !other.isDescendantOf(above);
        above = above.getParent()) {
      if (above instanceof Scroller
          && !Intersector.intersectRectangles(new Rectangle(box), box(above, 0), box)) {
        return new Rectangle(Float.NaN, Float.NaN, 0, 0);
      }
    }
    return box;
  }
}
