package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.scoring.NearMiss;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;

/** The level's tip, which gives way to a kind word when a limit is only just missed. */
final class NearMissNote extends Container<Actor> {
  private final ChallengeAttempt<Try> attempt;
  private final Actor tip;
  private final Table offer;
  private @Nullable Try examined;
  private @Nullable NearMiss miss;

  NearMissNote(Painter painter, ChallengeAttempt<Try> attempt, Actor tip) {
    this.attempt = attempt;
    this.tip = tip;
    Runnable stepInside =
        () -> {
          if (miss != null) {
            attempt.goTo(miss.inside());
          }
        };
    LiveLabel words =
        new LiveLabel(
            painter,
            TextStyle.SMALL_BOLD,
            () ->
                miss == null
                    ? ""
                    : Texts.get("near." + Texts.keyOf(miss.limit().measure().family())));
    offer =
        Layouts.ends(
            words.wrapped(),
            Button.of(painter, "near.step", TextStyle.bold(14), stepInside)
                .padding(12)
                .style(Button.Style.ACCENT));
    fillX().top().minWidth(0).setActor(tip);
  }

  @Override
  public void act(float delta) {
    if (!attempt.current().equals(examined)) {
      examined = attempt.current();
      miss = NearMiss.of(examined).orElse(null);
      setActor(miss == null ? tip : offer);
    }
    super.act(delta);
  }
}
