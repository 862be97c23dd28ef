package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.kiosk.Day;
import org.ribosomemuseum.game.kiosk.Robot;
import org.ribosomemuseum.game.kiosk.Shift;
import org.ribosomemuseum.game.kiosk.ShiftReview;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.scenes.choreography.Pose;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;
import org.ribosomemuseum.view.scenes.ribosome.TrnaRenderer;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.common.TranslationActor;

/** The visitor's own museum melts into a ribosome, on the same run. */
final class RibosomeStep extends KioskStep {
  private static final float SECONDS_AS_MUSEUM = 1.2f;
  private static final float LEAST_SECONDS = 7;

  /** Enough that the chain on show is the trained robot's work. */
  private static final int CHAIN = 40;

  private final TranslationScene translation;
  private final Runnable onward;
  private float seconds;

  RibosomeStep(KioskStep before, TranslationScene translation, Robot robot, @Nullable Shift solo) {
    super(before);
    this.translation = translation;
    translation.skipTo(translation.playback().chain().length() + CHAIN);
    if (solo != null) {
      // Now, so that it counts for one who walks off at this screen.
      Day.Score score = session.ledger().score(solo.points(0) + robot.pointsEarned());
      onward = () -> flow.show(new ScoreStep(this, score, ShiftReview.of(solo, 0), robot));
    } else {
      onward = flow::rest;
    }
    Card card = card();
    for (Kind kind : Kind.BOTH) {
      card.add(new DrawnWidget(box -> drawPair(box, kind))).growY().row();
      card.add(
              centred(WORDS, () -> Texts.get("kiosk.cell." + Texts.keyOf(kind)))
                  .ink(kind == Kind.CORRECT ? ThemeColour.CORRECT : ThemeColour.WRONG))
          .padBottom(8)
          .row();
    }
    card.add(centred(TextStyle.regular(24), () -> Texts.get("kiosk.cell.door")).wrapped())
        .padTop(8);
    Supplier<String> words = () -> Texts.get(solo != null ? "kiosk.my-score" : "kiosk.done");
    lay(
        beside(TranslationActor.backdrop(painter, translation), this::caption, card),
        footWith(bigButton(words, () -> seconds > LEAST_SECONDS)));
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    seconds += delta;
    if (seconds > SECONDS_AS_MUSEUM) {
      translation.setView(ViewMode.RIBOSOME);
    }
  }

  @Override
  String headline() {
    return Texts.get("kiosk.cell");
  }

  @Override
  String line() {
    return Texts.get("kiosk.cell.line");
  }

  @Override
  void press(int player) {
    if (seconds > LEAST_SECONDS) {
      onward.run();
    }
  }

  @Override
  float night() {
    return translation.night();
  }

  @Override
  public void dispose() {
    translation.dispose();
  }

  private String caption() {
    return translation
        .lastActed()
        .map(
            event ->
                Texts.get(
                    "kiosk.cell.event",
                    Texts.get("kiosk.cell." + Texts.keyOf(event.kind())),
                    Texts.get("kiosk.cell." + plainName(event.step()))))
        .orElse("");
  }

  private static String plainName(Step step) {
    return switch (step) {
      case BIND, BIND_GDP -> "arrives";
      case UNBIND, REJECT -> "leaves";
      case HYDROLYSIS -> "rechecked";
      case CONDENSATION -> "goes-back";
      case ADD -> "joins";
    };
  }

  private void drawPair(Rectangle box, Kind kind) {
    Vector2 at = box.getCenter(new Vector2());
    VisitorRenderer.drawStanding(
        painter, RibosomeMuseum.kind(kind), 2 * kind.ordinal(), at.x - 84, at.y, 1.35f, 1);
    painter.ink(ThemeColour.MUTED).sprite("icon/forward", at.x - 6, at.y, 1.6f, 0);
    TrnaRenderer.draw(
        painter, RibosomeMuseum.kind(kind), true, new Pose(at.x + 70, at.y, 0), 0.68f, 1);
  }
}
