package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.UnaryOperator;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.kit.widget.SliderEndLabels;

/** A slider under its name and its value. */
public final class SliderRow extends Table {
  private final Painter painter;
  private final Slider slider;

  public SliderRow(Painter painter, LiveLabel name, LiveLabel value, Slider slider) {
    this.painter = painter;
    this.slider = slider;
    Layouts.column(this);
    add(Layouts.ends(name, value)).row();
    add(slider).row();
  }

  /** Draws the words closer to the slider, so that a long column of rows still has gaps. */
  public SliderRow tight() {
    getCell(slider).pad(-3, 0, -3, 0);
    return this;
  }

  /** Adds the words for its two ends, whose text keys begin alike. */
  public SliderRow withEnds(String key, UnaryOperator<String> words) {
    add(new SliderEndLabels(painter, slider, key, words)).padTop(-2);
    return this;
  }
}
