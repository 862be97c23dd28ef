package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Rules;
import org.ribosomemuseum.game.scoring.Adviser.Advice;
import org.ribosomemuseum.game.scoring.MissedStretch;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;
import org.ribosomemuseum.view.screens.challenge.SliderRow;

/** A level's sliders, each marked where it crosses a limit. One is selected with its part. */
final class KnobPanel extends Table {
  private final Painter painter;
  private final ChallengeAttempt<Try> attempt;
  private final List<Knob> knobs;
  private final List<Slider> sliders = new ArrayList<>();
  private final List<LimitTrack> tracks = new ArrayList<>();
  private final @Nullable Try[] markedFor;
  private int nextToMark;
  private @Nullable Advice advice;

  KnobPanel(Painter painter, ChallengeAttempt<Try> attempt, Supplier<ViewMode> view) {
    this.painter = painter;
    this.attempt = attempt;
    knobs = attempt.current().level().knobs();
    markedFor = new Try[knobs.size()];
    Layouts.column(this).defaults().minWidth(0);
    for (int index = 0; index < knobs.size(); index++) {
      SliderRow row = row(index, view);
      boolean crowded = knobs.size() == Rules.MOST_KNOBS;
      add(crowded ? row.tight() : row).padTop(crowded ? 5 : knobs.size() > 3 ? 2 : 8).row();
    }
  }

  /** The control whose slider has the focus, if any has. */
  @Nullable Control selected() {
    for (int index = 0; index < sliders.size(); index++) {
      if (sliders.get(index).hasKeyboardFocus()) {
        return knobs.get(index).control();
      }
    }
    return null;
  }

  void select(Control control) {
    for (int index = 0; index < sliders.size(); index++) {
      if (knobs.get(index).control() == control && getStage() != null) {
        getStage().setKeyboardFocus(sliders.get(index));
        firstAscendant(Scroller.class).reveal(sliders.get(index));
      }
    }
  }

  /** Puts an arrow on each slider that is to move, until they are all there or another moves. */
  void show(Advice given) {
    advice = given;
    removeArrows();
    given.turns().forEach(turn -> tracks.get(turn.knob()).advise(turn.value()));
    select(given.turns().get(0).control());
  }

  boolean isAdvising() {
    return advice != null;
  }

  /** Whether every notch of every slider misses a limit. */
  boolean isOutOfReach() {
    for (int index = 0; index < tracks.size(); index++) {
      if (!tracks.get(index).isAllMissed()) {
        return false;
      }
    }
    return true;
  }

  /** One slider is marked afresh in each frame, as that solves every notch. */
  @Override
  public void act(float delta) {
    super.act(delta);
    Try current = attempt.current();
    for (int tried = 0; tried < knobs.size(); tried++) {
      int index = nextToMark;
      nextToMark = (nextToMark + 1) % knobs.size();
      Try marked = markedFor[index];
      boolean stale =
          marked == null || (!marked.equals(current) && differBeside(marked, current, index));
      markedFor[index] = current;
      if (stale) {
        tracks.get(index).mark(MissedStretch.along(current, index));
        break;
      }
    }
    if (advice != null && isSpent(advice, current.values())) {
      advice = null;
      removeArrows();
    }
  }

  @Override
  protected void drawChildren(Batch batch, float parentAlpha) {
    for (int index = 0; index < sliders.size(); index++) {
      if (sliders.get(index).hasKeyboardFocus()) {
        Actor row = getChild(index);
        painter
            .ink(ThemeColour.VIOLET)
            .rounded(getX() - 12, getY() + row.getY() + 2, 5, row.getHeight() - 4, 3);
      }
    }
    super.drawChildren(batch, parentAlpha);
  }

  private void removeArrows() {
    tracks.forEach(track -> track.advise(Double.NaN));
  }

  private static boolean differBeside(Try one, Try other, int knob) {
    double[] values = one.values();
    values[knob] = other.values()[knob];
    return !Arrays.equals(values, other.values());
  }

  private static boolean isSpent(Advice advice, double[] values) {
    double[] from = advice.from().values();
    double[] to = advice.result().values();
    for (int knob = 0; knob < values.length; knob++) {
      if (from[knob] == to[knob] && values[knob] != from[knob]) {
        return true;
      }
    }
    return Arrays.equals(values, to);
  }

  private SliderRow row(int index, Supplier<ViewMode> view) {
    Knob knob = knobs.get(index);
    DoubleSupplier value = () -> attempt.current().values()[index];
    LimitTrack track = new LimitTrack(painter, knob.scale());
    Slider slider =
        new Slider(
            painter,
            "slider." + knob.name(),
            knob.scale(),
            value,
            chosen ->
                attempt.goTo(
                    attempt
                        .current()
                        .with(index, Gdx.input.isTouched() ? track.snapped(chosen) : chosen)));
    slider.setTrack(track);
    sliders.add(slider);
    tracks.add(track);
    return new SliderRow(
            painter,
            new LiveLabel(
                    painter, TextStyle.LABEL, () -> ViewWording.name(view.get(), knob.control()))
                .linked(),
            new LiveLabel(
                painter,
                TextStyle.BODY,
                () -> ViewWording.value(view.get(), knob.control(), value.getAsDouble())),
            slider)
        .withEnds("knob." + knob.name(), key -> view.get().text(key));
  }
}
