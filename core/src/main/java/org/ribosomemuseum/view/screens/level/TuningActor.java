package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.WidgetGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.kit.widget.TapListener;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;
import org.ribosomemuseum.view.scenes.tuning.TuningScene;
import org.ribosomemuseum.view.screens.common.TranslationActor;

/** A level's scene, in which a tap on a door, a desk or a painting selects its slider. */
final class TuningActor extends WidgetGroup {

  /** The least room that the scene needs for its tags, with large text. */
  private static final float LEAST_WIDTH = 860;

  private static final float LEAST_HEIGHT = 590;

  private final Painter painter;
  private final TuningScene scene;
  private final KnobPanel knobs;
  private final List<Knob> offered;
  private final TranslationActor picture;
  private final Group parts = new Group();
  private final Actor goalBoard = new Actor();
  private @Nullable MuseumLayout placedOn;

  TuningActor(Painter painter, TuningScene scene, KnobPanel knobs, List<Knob> offered) {
    this.painter = painter;
    this.scene = scene;
    this.knobs = knobs;
    this.offered = offered;
    picture = TranslationActor.withKey(painter, scene);
    setTransform(false);
    parts.setTransform(false);
    goalBoard.setTouchable(Touchable.disabled);
    addActor(picture);
    addActor(parts);
    addActor(goalBoard);
  }

  /** Itself, or with enlarged text a smaller picture of itself. */
  Actor fitted() {
    return ScaledToFit.inShapeIfEnlarged(painter, this, LEAST_WIDTH, LEAST_HEIGHT);
  }

  /** Something to point at, where the goal's board hangs. */
  Actor goalBoard() {
    return goalBoard;
  }

  @Override
  public void layout() {
    picture.setSize(getWidth(), getHeight());
    picture.validate();
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    if (!scene.layout().equals(placedOn)) {
      placedOn = scene.layout();
      place(goalBoard, scene.goalBoard());
      parts.clearChildren();
      for (Knob knob : offered) {
        scene.partsOf(knob.control()).forEach(box -> parts.addActor(new Part(knob, box)));
      }
    }
    parts.setVisible(!scene.isMorphing() && !scene.isDayOn());
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    super.draw(batch, parentAlpha);
    painter.enter(getX(), getY(), 1);
    scene.drawTags(painter);
    painter.restore();
  }

  private static void place(Actor actor, Rectangle box) {
    actor.setBounds(box.x, box.y, box.width, box.height);
  }

  /** It is outlined while its slider is selected, and more faintly under the pointer. */
  private final class Part extends Actor {
    private static final float CORNER = 14;
    private static final float LINE = 4;

    private final Control control;
    private final TapListener taps;

    Part(Knob knob, Rectangle box) {
      control = knob.control();
      taps = new TapListener(() -> knobs.select(control));
      addListener(taps);
      setName("scene." + knob.name());
      place(this, box);
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
      boolean selected = knobs.selected() == control;
      if (selected || taps.isOver()) {
        drawCorners(ThemeColour.WHITE, 1.5f);
        if (selected) {
          drawCorners(ThemeColour.VIOLET, 0);
        }
      }
    }

    private void drawCorners(ThemeColour ink, float rim) {
      painter.ink(ink);
      for (int corner = 0; corner < 4; corner++) {
        boolean right = corner % 2 == 1;
        boolean top = corner > 1;
        float x = right ? getRight() - LINE : getX();
        float y = top ? getTop() - LINE : getY();
        painter.rect(
            (right ? getRight() - CORNER : x) - rim, y - rim, CORNER + 2 * rim, LINE + 2 * rim);
        painter.rect(
            x - rim, (top ? getTop() - CORNER : y) - rim, LINE + 2 * rim, CORNER + 2 * rim);
      }
    }
  }
}
