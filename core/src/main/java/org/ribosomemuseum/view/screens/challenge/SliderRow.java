package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.UnaryOperator;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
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
    if (!Accessibility.isCompact()) {
      getCell(slider).pad(-3, 0, -3, 0);
    }
    return this;
  }

  /** Adds the words for its two ends, whose text keys begin alike. */
  public SliderRow withEnds(String key, UnaryOperator<String> words) {
    if (Accessibility.isCompact()) {
      // The words are too low to tap, so buttons beside the slider nudge it.
      Cell<Slider> place = getCell(slider);
      Table line = new Table();
      place.setActor(line).pad(-3, -8, 0, -8);
      line.add(nudger(key + ".low", "icon/minus", -1));
      line.add(slider).growX();
      line.add(nudger(key + ".high", "icon/plus", 1));
      add(Layouts.ends(end(words, key + ".low"), end(words, key + ".high"))).pad(-10, 36, 0, 36);
    } else {
      add(new SliderEndLabels(painter, slider, key, words)).padTop(-2);
    }
    return this;
  }

  private Button nudger(String name, String icon, int notches) {
    return Button.icon(painter, name, () -> icon, () -> slider.nudge(notches))
        .iconScale(0.8f)
        .pointerOnly();
  }

  private LiveLabel end(UnaryOperator<String> words, String key) {
    return new LiveLabel(painter, TextStyle.regular(12), () -> words.apply(key))
        .ink(ThemeColour.MUTED);
  }
}
