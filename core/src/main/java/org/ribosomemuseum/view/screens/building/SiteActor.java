package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.WidgetGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.building.editing.Part;
import org.ribosomemuseum.game.building.editing.PlanEditor;
import org.ribosomemuseum.game.building.editing.Spot;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.kit.widget.TouchTargets;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.museum.SiteFloorPlan;
import org.ribosomemuseum.view.scenes.plan.PlanScene;
import org.ribosomemuseum.view.scenes.translation.SceneFrame;

/** Gives a plan's scene its place and its time, and takes the taps and drags on its spots. */
final class SiteActor extends WidgetGroup {
  private final Painter painter;
  private final PlanScene scene;
  private final PlanEditor editor;
  private final PartDrag drag;
  private final List<SpotTarget> targets = new ArrayList<>();
  private final Group spots = new Group();
  private final Vector2 point = new Vector2();

  /** The spot whose part is being dragged to another. */
  private @Nullable Spot lifted;

  SiteActor(Painter painter, PlanScene scene, PlanEditor editor, PartDrag drag) {
    this.painter = painter;
    this.scene = scene;
    this.editor = editor;
    this.drag = drag;
    setName("site");
    setTransform(false);
    spots.setTransform(false);
    addActor(spots);
    for (Spot spot : editor.spots()) {
      SpotTarget target = new SpotTarget(painter, editor, spot, this::focusOnSelection);
      targets.add(target);
      spots.addActor(target);
    }
    addListener(new TapAndDragListener());
    editor.addListener(edit -> refresh());
    refresh();
  }

  /** Itself, or with enlarged text a smaller picture of itself. */
  Actor fitted() {
    return ScaledToFit.inShapeIfEnlarged(
        painter, this, SiteFloorPlan.USUAL_WIDTH - 60, SiteFloorPlan.USUAL_HEIGHT - 16);
  }

  Actor targetOf(Spot spot) {
    return targets.get(editor.spots().indexOf(spot));
  }

  /** Gives the keyboard's focus to the first empty spot that is lit, or else to any lit one. */
  void focusOnLit() {
    spots.setVisible(true);
    targets.stream()
        .filter(SpotTarget::isLit)
        .min(Comparator.comparing(target -> target.spot.partIn(editor.plan()).isPresent()))
        .ifPresent(getStage()::setKeyboardFocus);
  }

  /** The spot with the keyboard's focus, or else the one that is selected. */
  Optional<Spot> current() {
    return Optional.ofNullable(
        getStage().getKeyboardFocus() instanceof SpotTarget target
            ? target.spot
            : editor.selected());
  }

  /** Marks the spot under the pointer, and returns it. */
  Optional<Spot> pointAt(InputEvent event) {
    stageToLocalCoordinates(point.set(event.getStageX(), event.getStageY()));
    Actor hit = hit(point.x, point.y, true);
    targets.forEach(target -> target.setPointedAt(target.equals(hit)));
    return hit instanceof SpotTarget target ? Optional.of(target.spot) : Optional.empty();
  }

  void stopPointing() {
    targets.forEach(target -> target.setPointedAt(false));
  }

  @Override
  public @Nullable Actor hit(float x, float y, boolean touchable) {
    if (Accessibility.isCompact() && spots.isVisible()) {
      float side = TouchTargets.LEAST / getParent().getScaleX();
      for (SpotTarget target : targets) {
        if (target.isVisible() && scene.places().core(target.spot, side).contains(x, y)) {
          return target;
        }
      }
    }
    return super.hit(x, y, touchable);
  }

  @Override
  public void layout() {
    scene.setFrame(new SceneFrame(getWidth(), getHeight(), 0, true));
    targets.forEach(target -> target.place(scene.places()));
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    long before = scene.timesActed();
    scene.advance(delta);
    Move acted = scene.lastActed();
    if (scene.timesActed() > before && acted != null) {
      soundOf(acted).ifPresent(sound -> fire(new SoundEvent(sound)));
    }
    spots.setVisible(scene.view() == ViewMode.MUSEUM && !scene.isDayOn());
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    painter.enter(getX(), getY(), 1);
    scene.draw(painter);
    painter.restore();
    if (scene.night() == 0) {
      super.draw(batch, parentAlpha);
    }
    painter.enter(getX(), getY(), 1);
    scene.drawTags(painter);
    painter.restore();
  }

  private static Optional<Sound> soundOf(Move move) {
    return switch (move.action()) {
      case PAY -> Optional.of(Sound.DOOR);
      case GET_TICKET -> Optional.of(move.kind().wanted() ? Sound.TICKET : Sound.ERROR);
      default -> Optional.empty();
    };
  }

  private void focusOnSelection() {
    Spot selected = editor.selected();
    if (selected != null) {
      getStage().setKeyboardFocus(targetOf(selected));
    }
  }

  private void refresh() {
    Part held = editor.held();
    Spot from = lifted;
    boolean plotWanted =
        from != null
            ? from instanceof Spot.AtDesk
            : held != null && held.sort() == null && editor.hasJustPicked(held);
    for (SpotTarget target : targets) {
      target.refresh(
          from != null ? editor.canMove(from, target.spot) : editor.isLit(target.spot), plotWanted);
    }
  }

  private final class TapAndDragListener extends InputListener {
    private @Nullable Spot touched;

    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
      if (!PartDrag.canStartWith(pointer, button)) {
        return false;
      }
      touched = pointAt(event).orElse(null);
      drag.press(event);
      if (touched != null) {
        // A part is dragged in any direction, so nothing round the site may scroll.
        event.stop();
      }
      return touched != null;
    }

    @Override
    public void touchDragged(InputEvent event, float x, float y, int pointer) {
      Spot from = Objects.requireNonNull(touched);
      Optional<Part> part = from.partIn(editor.plan()).filter(each -> each.painting() == null);
      if (part.isPresent() && drag.follow(event, part.get())) {
        lifted = from;
        editor.select(from);
      }
      pointAt(event);
    }

    @Override
    public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
      Spot from = Objects.requireNonNull(touched);
      Optional<Spot> to = event.isTouchFocusCancel() ? Optional.empty() : pointAt(event);
      lifted = null;
      if (drag.release()) {
        to.ifPresent(spot -> editor.move(from, spot));
        refresh();
      } else if (to.equals(Optional.of(from))) {
        editor.tap(from);
      }
      stopPointing();
    }

    @Override
    public boolean mouseMoved(InputEvent event, float x, float y) {
      pointAt(event);
      return false;
    }

    @Override
    public void exit(InputEvent event, float x, float y, int pointer, @Nullable Actor toActor) {
      if (pointer < 0 && (toActor == null || !toActor.isDescendantOf(SiteActor.this))) {
        stopPointing();
      }
    }
  }
}
