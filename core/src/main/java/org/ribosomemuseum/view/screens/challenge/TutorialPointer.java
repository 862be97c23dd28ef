package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Teaches the controls by pointing at each in turn. It never blocks a tap. */
public final class TutorialPointer extends Widget {
  /** Words, and what they point at. Nothing is said while that is off the screen. */
  public record Remark(String key, @Nullable Actor target, boolean fromAbove) {}

  /** What to say just now, and how to tell that the player has done it. */
  public record Lesson(Supplier<Remark> remark, BooleanSupplier done) {
    public Lesson(String key, Actor target, boolean fromAbove, BooleanSupplier done) {
      this(() -> new Remark(key, target, fromAbove), done);
    }
  }

  private final float width = Accessibility.isCompact() ? 280 : 290;
  private final float pad = Accessibility.isCompact() ? 10 : 16;
  private final TextStyle type = TextStyle.bold(Accessibility.isCompact() ? 13 : 16);

  private final Painter painter;
  private final Supplier<ViewMode> view;
  private final List<Lesson> lessons;
  private int index;
  private float seconds;

  public TutorialPointer(Painter painter, Supplier<ViewMode> view, List<Lesson> lessons) {
    this.painter = painter;
    this.view = view;
    this.lessons = lessons;
    setName("coach");
    setTouchable(Touchable.disabled);
  }

  @Override
  public void act(float delta) {
    seconds += delta;
    // One who skips ahead has no need of the lessons before.
    for (int later = index; later < lessons.size() && !Gdx.input.isTouched(); later++) {
      if (lessons.get(later).done().getAsBoolean()
          && (later == index || later == lessons.size() - 1)) {
        index = later + 1;
        seconds = 0;
      }
    }
    setVisible(index < lessons.size());
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    Remark lesson = lessons.get(index).remark().get();
    Actor target = lesson.target();
    if (target == null || target.getStage() == null) {
      return;
    }
    Vector2 corner = target.localToStageCoordinates(new Vector2());
    Vector2 size =
        target
            .localToStageCoordinates(new Vector2(target.getWidth(), target.getHeight()))
            .sub(corner);
    List<String> lines =
        painter.metrics().wrap(view.get().text(lesson.key()), type, width - 2 * pad);
    float height = lines.size() * type.lineHeight() + 2 * pad + 16;
    // With no room at the target's left, it points from above.
    // On a phone it also keeps off the scene, which it is telling the player to watch.
    boolean fromAbove =
        lesson.fromAbove()
            || corner.x < width + 30
            || (Accessibility.isCompact() && corner.x > 0.65f * getStage().getWidth());
    float nudge =
        (Accessibility.isCompact() && fromAbove ? 8 : 18)
            + 4 * Accessibility.sway() * MathUtils.sin(5 * seconds);
    Vector2 tip =
        fromAbove
            ? corner.cpy().add(size.x / 2, size.y + nudge)
            : corner.cpy().add(-nudge - 6, size.y / 2);
    float x =
        fromAbove
            ? MathUtils.clamp(tip.x - width / 2, 14, getStage().getWidth() - width - 8)
            : tip.x - width - 4;
    float y =
        fromAbove
            ? Math.min(tip.y + 4, getStage().getHeight() - height - 4)
            : MathUtils.clamp(
                tip.y - height / 2, 14, getStage().getHeight() - ScreenHeader.HEIGHT - height);
    painter.setOpacity(Math.min(1, 4 * seconds));
    painter.ink(ThemeColour.WHITE).rounded(x - 2, y - 2, width + 4, height + 4, 16);
    painter.ink(ThemeColour.PRIMARY).rounded(x, y, width, height, 14);
    painter.sprite("icon/arrowhead", tip.x, tip.y, 1.1f, fromAbove ? -90 : 0);
    float lineY = y + height - pad - 4;
    painter
        .ink(ThemeColour.WHITE)
        .text(
            Texts.get("coach.step", index + 1, lessons.size()),
            TextStyle.SMALL_BOLD,
            x + pad,
            lineY,
            Align.left);
    for (String line : lines) {
      lineY -= type.lineHeight();
      painter.ink(ThemeColour.WHITE).text(line, type, x + pad, lineY, Align.left);
    }
    if (target instanceof Slider slider && !Accessibility.isCalm()) {
      float pulse = seconds % 1.2f / 1.2f;
      painter
          .ink(ThemeColour.CORRECT, 1 - pulse)
          .sprite(
              "effect/ring",
              corner.x + slider.handleX(),
              corner.y + size.y / 2,
              0.5f + 0.5f * pulse,
              0);
    }
    painter.setOpacity(1);
  }
}
