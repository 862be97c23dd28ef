package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import org.ribosomemuseum.game.discovery.ErrorWall;
import org.ribosomemuseum.game.discovery.Mechanism;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.plan.PlanScene;
import org.ribosomemuseum.view.screens.cards.MechanismCard;
import org.ribosomemuseum.view.screens.glossary.WhoIsWho;

/** Stops the building to celebrate a new card, while the museum melts into molecules. */
final class DiscoveryOverlay extends Group {
  private static final float SECONDS_BEFORE_MORPH = 1.6f;
  private static final int REVEALED_CHAIN = 20;
  private static final int SPARKS = 46;

  private final Painter painter;
  private final PlanScene scene;
  private final List<Mechanism> found;
  private final int cardsBefore;
  private final String onwardKey;
  private final Runnable afterwards;
  private final Pace pace;
  private final boolean paused;
  private int shown;
  private float seconds;

  DiscoveryOverlay(
      Painter painter,
      PlanScene scene,
      List<Mechanism> found,
      int cardsNow,
      String onwardKey,
      Runnable afterwards) {
    this.onwardKey = onwardKey;
    this.afterwards = afterwards;
    this.painter = painter;
    this.scene = scene;
    this.found = found;
    cardsBefore = cardsNow - found.size();
    pace = scene.run().pace();
    paused = scene.run().playback().isPaused();
    setName("discovery");
    setTransform(false);
    showCard();
  }

  @Override
  public void act(float delta) {
    setSize(getParent().getWidth(), getParent().getHeight());
    super.act(delta);
    if (seconds == 0) {
      fire(new SoundEvent(Sound.DISCOVERY));
    }
    if (seconds < SECONDS_BEFORE_MORPH && seconds + delta >= SECONDS_BEFORE_MORPH) {
      scene.skipTo(REVEALED_CHAIN);
      scene.setView(ViewMode.RIBOSOME);
      scene.run().playback().setPace(Pace.HIGHLIGHTS);
      scene.run().playback().setPaused(false);
    }
    seconds += Math.max(delta, Float.MIN_NORMAL);
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    float age = seconds / (SECONDS_BEFORE_MORPH + 0.6f);
    for (int spark = 0; spark < SPARKS && age < 1 && !Accessibility.isCalm(); spark++) {
      float reach = (130 + spark * 53 % 330) * Interpolation.pow3Out.apply(age);
      painter
          .ink(spark % 3 == 0 ? ThemeColour.WHITE : ThemeColour.STAR, Math.min(1, 3 * (1 - age)))
          .sprite(
              spark % 2 == 0 ? "icon/star" : "icon/sparkle",
              0.37f * getWidth() + 1.2f * reach * MathUtils.cosDeg(137.5f * spark),
              0.6f * getHeight() + 0.7f * reach * MathUtils.sinDeg(137.5f * spark) - 70 * age * age,
              0.8f + spark % 4 * 0.3f,
              200 * age * (spark % 3 - 1));
    }
    super.draw(batch, parentAlpha);
  }

  private void showCard() {
    Mechanism mechanism = found.get(shown);
    PlanSolution solved = scene.run().solution();
    boolean wall = shown == 0 && ErrorWall.isBeatenBy(solved) && mechanism.isPastTheWall();
    Overlay overlay =
        new Overlay(painter, "discovery.card", 906).blocking(0).lowest().closedBy(this::next);
    boolean compact = Accessibility.isCompact();
    overlay.card().pad(8, compact ? 12 : 18, 8, compact ? 12 : 18);
    Table words = Layouts.column(new Table());
    words.defaults().minWidth(0);
    words
        .add(
            new LiveLabel(
                painter,
                TextStyle.heavy(22),
                Texts.get(wall ? "discovery.wall" : "discovery.card")))
        .row();
    String seen =
        Texts.get(
            scene.isRibosome() && mechanism == Mechanism.PROOFREADING
                ? "discovery.ribosome"
                : "discovery.diagram");
    String lead =
        wall
            ? Texts.get(
                    "discovery.wall-text",
                    Numbers.percent(ErrorWall.of(solved.model().crowd()).orElseThrow(), 3),
                    Numbers.percent(solved.errorFraction(), 3))
                + " "
            : "";
    words.add(new LiveLabel(painter, TextStyle.regular(14), lead + seen).wrapped());
    String onward = Texts.get(shown + 1 < found.size() ? "discovery.next" : onwardKey);
    Button go =
        Button.of(painter, "discovery.onward", () -> onward, TextStyle.heavy(16), this::next)
            .style(Button.Style.PRIMARY);
    if (compact) {
      overlay.overPanel().card().add(words).row();
      overlay.card().add(new MechanismCard(painter, mechanism)).padTop(6).row();
      overlay.buttons(go);
    } else {
      overlay.card().add(Layouts.ends(words, go)).row();
      overlay.card().add(MechanismCard.wide(painter, mechanism)).padTop(4).row();
    }
    String kept = Texts.get("discovery.kept", cardsBefore + shown + 1, Mechanism.values().length);
    overlay
        .card()
        .add(
            new LiveLabel(painter, TextStyle.regular(12), kept)
                .ink(ThemeColour.MUTED)
                .align(Align.right))
        .padTop(2);
    clearChildren();
    if (scene.isRibosome() && !Accessibility.isEnlarged()) {
      Overlay key = new Overlay(painter, "discovery.key", 312).closedBy(this::next);
      key.right().padRight(20).getCells().first().right();
      key.card().add(new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("who-is-who"))).row();
      WhoIsWho.cards(painter).forEach(each -> key.card().add(each).padTop(14).row());
      addActor(key);
    }
    addActor(overlay);
  }

  /** Enter, Escape and the button all go on. */
  void next() {
    if (++shown < found.size()) {
      showCard();
      return;
    }
    scene.setView(ViewMode.MUSEUM);
    scene.run().playback().setPace(pace);
    scene.run().playback().setPaused(paused);
    remove();
    afterwards.run();
  }
}
