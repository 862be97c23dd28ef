package org.ribosomemuseum.web;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Actor;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.Game;
import org.ribosomemuseum.view.app.Narration;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.widget.TextInput;
import org.ribosomemuseum.web.gdx.ScreenBox;
import org.ribosomemuseum.web.page.Page;

/** Tells the page what the canvas shows: its place, its words, and the field being typed in. */
final class PageMirror {
  private static final float NARRATION_SECONDS = 0.25f;

  private final Page page;
  private final Game game;
  private final Rectangle field = new Rectangle();
  private String place = "";
  private int covers = -1;
  private float untilNarration;

  PageMirror(Page page, Game game) {
    this.page = page;
    this.game = game;
  }

  void afterFrame(float seconds) {
    showField();
    if (!game.screens().place().equals(place) || game.screens().covers() != covers) {
      place = game.screens().place();
      covers = game.screens().covers();
      page.showPlace(place, covers);
    }
    untilNarration -= seconds;
    if (untilNarration <= 0) {
      untilNarration = NARRATION_SECONDS;
      Narration words = Narration.of(game.stage());
      page.narrate(
          Texts.language().tag(), words.goal(), words.caption(), words.news(), words.focus());
    }
  }

  /** The address has changed, so it must be put right even if the game stayed where it was. */
  void forgetPlace() {
    covers = -1;
  }

  void showField() {
    Actor focus = game.stage().getKeyboardFocus();
    // One who has chosen the game's own keys has no need of the device's.
    Rectangle box =
        focus instanceof TextInput && !Accessibility.isOn(Settings.Switch.SCREEN_KEYBOARD)
            ? ScreenBox.of(focus)
            : new Rectangle();
    if (!box.equals(field)) {
      field.set(box);
      page.showField(
          (int) box.x,
          (int) box.y,
          (int) box.width,
          (int) box.height,
          focus instanceof TextInput typed && typed.isEditor());
    }
  }
}
