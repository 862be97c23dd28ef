package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.UnaryOperator;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;

/** The words at a slider's ends. They also nudge it, for the last fine step. */
public final class SliderEndLabels extends Table {
  /** The key, with .low or .high, names each button and gives its words. */
  public SliderEndLabels(Painter painter, Slider slider, String key, UnaryOperator<String> words) {
    defaults().height(20).expandX();
    add(end(painter, key, "low", words, () -> slider.nudge(-1))).left();
    add(end(painter, key, "high", words, () -> slider.nudge(1))).right();
  }

  private static Button end(
      Painter painter, String key, String side, UnaryOperator<String> words, Runnable nudge) {
    String name = key + "." + side;
    String template = "knob." + side;
    return Button.of(
            painter, name, () -> Texts.get(template, words.apply(name)), TextStyle.SMALL, nudge)
        .style(Button.Style.LINK)
        .padding(0)
        .pointerOnly();
  }
}
