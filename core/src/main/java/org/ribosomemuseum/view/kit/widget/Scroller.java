package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.WidgetGroup;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/**
 * Fills itself with an actor. One that needs more height scrolls by drag, wheel, bar or keyboard.
 */
public final class Scroller extends WidgetGroup implements Focusable {
  /** A press that moves less than this is a tap. */
  static final float SLIP = 8;

  /** How fast a flick dies away, per second. */
  private static final float FRICTION = 4;

  private static final float LINE = 48;
  private static final float BAR = 7;
  private static final float GRIP = 18;
  private static final float INSET = 10;

  private final Painter painter;
  private final WidgetGroup content;
  private float hidden;
  private float scrolled;
  private boolean dragging;
  private float draggedInFrame;
  private float speed;

  public Scroller(Painter painter, WidgetGroup content) {
    this.painter = painter;
    this.content = content;
    setTransform(false);
    addActor(content);
    addListener(new ScrollListener());
    addListener(new DragListener());
  }

  /** Whether an actor is in a panel that has something out of sight. */
  static boolean canScroll(Actor inside) {
    for (Group above = inside.getParent(); above != null; above = above.getParent()) {
      if (above instanceof Scroller scroller && scroller.hidden > 0) {
        return true;
      }
    }
    return false;
  }

  /** How much of the content's height is out of sight. */
  public float hidden() {
    return hidden;
  }

  public void scrollBy(float units) {
    scrolled = MathUtils.clamp(scrolled + units, 0, hidden);
    content.setY(scrolled - hidden);
  }

  /** Scrolls just far enough to show an actor inside. */
  public void reveal(Actor inside) {
    float bottom = inside.localToAscendantCoordinates(this, new Vector2()).y;
    scrollBy(Math.max(0, LINE / 2 - bottom));
    float top = inside.localToAscendantCoordinates(this, new Vector2(0, inside.getHeight())).y;
    scrollBy(Math.min(0, getHeight() - LINE / 2 - top));
  }

  @Override
  public boolean takesFocus() {
    return hidden > 0;
  }

  @Override
  public float getMinHeight() {
    return 0;
  }

  @Override
  public float getPrefHeight() {
    return content.getMinHeight();
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    if (dragging && delta > 0) {
      speed = MathUtils.lerp(speed, draggedInFrame / delta, Math.min(1, 20 * delta));
      draggedInFrame = 0;
    } else if (Math.abs(speed) > LINE && !Accessibility.isCalm()) {
      scrollBy(speed * delta);
      speed *= Math.max(0, 1 - FRICTION * delta);
    }
  }

  @Override
  public void layout() {
    hidden = content.getMinHeight() > getHeight() + 0.5f ? content.getMinHeight() - getHeight() : 0;
    content.setSize(getWidth(), getHeight() + hidden);
    scrollBy(0);
    content.validate();
  }

  @Override
  public @Nullable Actor hit(float x, float y, boolean touchable) {
    if (hidden == 0) {
      return content.hit(x, y, touchable);
    }
    if (!isVisible() || x < 0 || x >= getWidth() || y < 0 || y >= getHeight()) {
      return null;
    }
    Actor inside = isOnBar(x) ? null : super.hit(x, y, touchable);
    return inside == null ? this : inside;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    if (hidden == 0) {
      super.draw(batch, parentAlpha);
      return;
    }
    painter.clip(getX() - 4, getY(), getWidth() + 8, getHeight());
    super.draw(batch, parentAlpha);
    painter.restore();
    float bar = Accessibility.isCompact() ? 4 : BAR;
    float x = getX() + getWidth() - bar - 3;
    float track = getHeight() - 2 * INSET;
    painter.ink(ThemeColour.MUTED, 0.2f).rounded(x, getY() + INSET, bar, track, bar);
    float thumbY = getY() + INSET + (track - thumb()) * (1 - scrolled / hidden);
    painter.ink(ThemeColour.MUTED).rounded(x, thumbY, bar, thumb(), bar);
  }

  /** On a phone the bar only shows the place, as a thumb at the edge means to drag the panel. */
  private boolean isOnBar(float x) {
    return hidden > 0 && x > getWidth() - GRIP && !Accessibility.isCompact();
  }

  private float thumb() {
    return (getHeight() - 2 * INSET) * getHeight() / (getHeight() + hidden);
  }

  /** Takes over a press that sets off up or down, from whatever it landed on. */
  private final class DragListener extends InputListener {
    private final Vector2 last = new Vector2();
    private boolean sideways;

    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
      if (pointer > 0) {
        return false;
      }
      last.set(x, y);
      sideways = false;
      speed = 0;
      draggedInFrame = 0;
      return hidden > 0 && !isOnBar(x);
    }

    @Override
    public void touchDragged(InputEvent event, float x, float y, int pointer) {
      sideways |= !dragging && Math.abs(x - last.x) > Math.max(SLIP, Math.abs(y - last.y));
      if (!dragging && !sideways && Math.abs(y - last.y) > SLIP) {
        dragging = true;
        event.getStage().cancelTouchFocusExcept(this, Scroller.this);
        // A field takes the focus as soon as it is touched.
        if (event.getTarget() instanceof TextInput) {
          event.getStage().setKeyboardFocus(null);
        }
      }
      if (dragging) {
        scrollBy(y - last.y);
        draggedInFrame += y - last.y;
        last.y = y;
      }
    }

    @Override
    public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
      dragging = false;
    }
  }

  private final class ScrollListener extends InputListener {
    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
      boolean onBar = isOnBar(x);
      if (onBar) {
        touchDragged(event, x, y, pointer);
      }
      return onBar;
    }

    @Override
    public void touchDragged(InputEvent event, float x, float y, int pointer) {
      float travel = Math.max(1, getHeight() - 2 * INSET - thumb());
      scrollBy(hidden * (1 - (y - INSET - thumb() / 2) / travel) - scrolled);
    }

    @Override
    public boolean scrolled(InputEvent event, float x, float y, float across, float down) {
      scrollBy(LINE * down);
      return hidden > 0;
    }

    @Override
    public boolean keyDown(InputEvent event, int key) {
      float page = getHeight() - LINE;
      float units =
          switch (key) {
            case Input.Keys.UP -> -LINE;
            case Input.Keys.DOWN -> LINE;
            case Input.Keys.PAGE_UP -> -page;
            case Input.Keys.PAGE_DOWN -> page;
            default -> 0;
          };
      if (hidden > 0 && units != 0) {
        scrollBy(units);
        event.stop();
      }
      return false;
    }
  }
}
