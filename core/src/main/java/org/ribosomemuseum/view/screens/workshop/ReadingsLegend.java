package org.ribosomemuseum.view.screens.workshop;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ribosomemuseum.game.workshop.Showing;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;

/** A chip for each reading on show, with its shape and its value. Tapping one chooses it. */
final class ReadingsLegend extends Table {
  private static final int LONGEST_NAME = 10;
  private static final float STEADY_SECONDS = 0.34f;

  private final Painter painter;
  private final ShownReadings shownReadings;
  private final Showing showing;
  private final Map<Integer, String> words = new HashMap<>();
  private List<Object> laid = List.of();
  private float age;

  ReadingsLegend(Painter painter, ShownReadings shownReadings, Showing showing) {
    this.painter = painter;
    this.shownReadings = shownReadings;
    this.showing = showing;
    act(0);
  }

  @Override
  public void act(float delta) {
    age += delta;
    List<Object> wanted = List.of(shownReadings.inks(), shownReadings.hasPages());
    // Digits that race would flash.
    if (age > STEADY_SECONDS || showing.eventsASecond() < 3 || !wanted.equals(laid)) {
      age = 0;
      shownReadings.onShow().forEach(reading -> words.put(reading, wordsFor(reading)));
    }
    if (!wanted.equals(laid)) {
      laid = wanted;
      lay();
    }
    super.act(delta);
  }

  private void lay() {
    clearChildren();
    int across = Accessibility.isEnlarged() ? 3 : ShownReadings.INKS.size();
    left().defaults().fillX().minWidth(0).prefWidth(150).pad(2, 0, 2, 12);
    for (int reading : shownReadings.onShow()) {
      Table chip = new Table();
      chip.add(
              new DrawnWidget(
                  box ->
                      painter
                          .ink(ShownReadings.ink(reading))
                          .sprite(
                              ShownReadings.sprite(reading),
                              box.x + 9,
                              box.y + box.height / 2,
                              0.7f,
                              0)))
          .size(19, 30);
      chip.add(
              Button.of(
                      painter,
                      "reading." + shownReadings.name(reading),
                      () -> words.getOrDefault(reading, ""),
                      TextStyle.bold(13),
                      () -> shownReadings.choose(reading))
                  .padding(4)
                  .style(
                      () ->
                          shownReadings.chosen() == reading
                              ? Button.Style.RAISED
                              : Button.Style.QUIET))
          .growX()
          .minWidth(0)
          .prefWidth(0);
      add(chip);
      if (Accessibility.isEnlarged() && reading % across == across - 1) {
        row();
      }
    }
    if (shownReadings.hasPages()) {
      add(Button.of(painter, "workshop.more", TextStyle.bold(13), shownReadings::turnPage)
              .style(Button.Style.LINK)
              .padding(2))
          .width(52);
    }
  }

  private String wordsFor(int reading) {
    String name = shownReadings.name(reading);
    double value = showing.read(reading);
    return (name.length() > LONGEST_NAME
            ? Texts.get("name.elided", name.substring(0, LONGEST_NAME - 1))
            : name)
        + ": "
        + (value == Math.rint(value) && Math.abs(value) < 1e9
            ? Numbers.shortCount((long) value)
            : Numbers.brief(value, 3));
  }
}
