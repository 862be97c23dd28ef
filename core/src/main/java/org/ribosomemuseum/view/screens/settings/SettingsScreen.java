package org.ribosomemuseum.view.screens.settings;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Supplier;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.PlainScreen;
import org.ribosomemuseum.view.kit.widget.SegmentedControl;
import org.ribosomemuseum.view.kit.widget.SplitLayout;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Language, size of text, sound, captions, motion and typing. Each change shows at once. */
public final class SettingsScreen extends PlainScreen {
  private final Painter painter;
  private final Settings settings;
  private final Card card;

  /** The screen is opened again after a change that alters every word or size. */
  public SettingsScreen(Painter painter, Settings settings, Runnable back, Runnable reopen) {
    super(back);
    this.painter = painter;
    this.settings = settings;
    card = new Card(painter, ThemeColour.CARD);
    card.pad(10, 28, 18, 28);

    SegmentedControl languages = new SegmentedControl(painter, TextStyle.LABEL);
    for (Language language : Language.all()) {
      Runnable choose =
          () -> {
            settings.setLanguage(language);
            reopen.run();
          };
      languages.addChoice(
          "language." + language.tag(),
          language.name(),
          () -> settings.language().equals(language),
          choose);
    }
    addRow("settings.language", languages);

    SegmentedControl sizes = new SegmentedControl(painter, TextStyle.LABEL);
    for (int percent : Settings.TEXT_PERCENTS) {
      Runnable choose =
          () -> {
            settings.setTextPercent(percent);
            reopen.run();
          };
      sizes.addChoice(
          "text." + percent,
          Texts.get("number.percent", percent),
          () -> settings.textPercent() == percent,
          choose);
    }
    addRow("settings.text", sizes);
    addSwitch(Settings.Switch.SOUND);
    addRow("settings.volume", VolumeControl.slider(painter, settings, this));
    addSwitch(Settings.Switch.CAPTIONS);
    addSwitch(Settings.Switch.REDUCED_MOTION);
    addSwitch(Settings.Switch.SCREEN_KEYBOARD);
    card.add(new LiveLabel(painter, TextStyle.BODY, Texts.get("settings.keys")).wrapped())
        .colspan(2)
        .growX()
        .padTop(18);

    Supplier<String> subtitle =
        () -> Texts.get(settings.isSaved() ? "settings.subtitle" : "settings.not-saved");
    lay(
        new ScreenHeader(painter, () -> Texts.get("settings.title"), subtitle, back),
        SplitLayout.centred(painter, card, 900));
  }

  private void addSwitch(Settings.Switch which) {
    String key = "settings." + Texts.keyOf(which);
    SegmentedControl choices = new SegmentedControl(painter, TextStyle.LABEL);
    for (boolean on : new boolean[] {false, true}) {
      String side = on ? "on" : "off";
      choices.addChoice(
          key + "." + side,
          Texts.get("settings." + side),
          () -> settings.isOn(which) == on,
          () -> settings.turn(which, on));
    }
    addRow(key, choices);
  }

  private void addRow(String key, Actor control) {
    Table words = Layouts.column(new Table());
    words.add(new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get(key))).row();
    words.add(
        new LiveLabel(painter, TextStyle.regular(14), Texts.get(key + ".why"))
            .ink(ThemeColour.MUTED)
            .wrapped());
    card.add(words).growX().pad(11, 0, 11, 24);
    card.add(control).size(290, 44).row();
  }
}
