package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.LiveLabel;

/**
 * Steps through the tries at a level. Choosing one also puts the level's controls back where it had
 * them.
 */
public final class TryChooser<A> extends Table {
  private final ChallengeAttempt<A> attempt;
  private final Runnable chosen;

  TryChooser(Painter painter, ChallengeAttempt<A> attempt, Runnable chosen) {
    this.attempt = attempt;
    this.chosen = chosen;
    add(Button.icon(painter, "result.earlier", () -> "icon/back", () -> stepBy(-1)));
    add(
        new LiveLabel(
            painter,
            TextStyle.LABEL,
            () -> Texts.get("result.try", index() + 1, attempt.tries().size())));
    add(Button.icon(painter, "result.later", () -> "icon/forward", () -> stepBy(1)));
    setVisible(attempt.tries().size() > 1);
  }

  @Override
  public float getMinWidth() {
    return isVisible() || !Accessibility.isCompact() ? super.getMinWidth() : 0;
  }

  @Override
  public float getPrefWidth() {
    return isVisible() || !Accessibility.isCompact() ? super.getPrefWidth() : 0;
  }

  public void choose(A answer) {
    attempt.goTo(answer);
    chosen.run();
  }

  /** It does nothing on a screen that gave it no place. */
  void stepBy(int step) {
    if (hasParent()) {
      choose(attempt.tries().get(Math.floorMod(index() + step, attempt.tries().size())));
    }
  }

  private int index() {
    return attempt.tries().indexOf(attempt.current());
  }
}
