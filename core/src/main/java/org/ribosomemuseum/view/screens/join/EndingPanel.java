package org.ribosomemuseum.view.screens.join;

import java.util.List;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.protocol.PlayerState;
import org.ribosomemuseum.view.report.PlayerFindings;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.common.CaptionedScene;

/** The last that a player sees of a class: a ribosome at work, and what they found. */
final class EndingPanel extends StudentPanel {
  private static final int CHAIN = 20;

  private final TranslationScene ribosome;

  EndingPanel(Painter painter, PlayerState seat, List<PlayerFindings.Finding> found) {
    long seed = Seeds.fresh();
    Playback playback =
        new Playback(new RibosomeModel(Preset.REALISTIC.settings()), seed, Pace.EVERY_EVENT);
    ribosome = new TranslationScene(playback, ViewMode.RIBOSOME, seed);
    ribosome.skipTo(CHAIN);
    add(CaptionedScene.of(painter, ribosome)).grow().prefSize(0).minSize(0).padRight(18);
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.top().pad(16, 22, 18, 22).defaults().minWidth(0);
    card.add(new LiveLabel(painter, TextStyle.heavy(24), Texts.get("web.end.title")).wrapped())
        .row();
    for (String line : seat.verdict()) {
      card.add(new LiveLabel(painter, TextStyle.regular(16), line).wrapped().ink(ThemeColour.MUTED))
          .padTop(4)
          .row();
    }
    for (PlayerFindings.Finding finding : found) {
      card.add(
              new LiveLabel(painter, TextStyle.SUBHEADING, finding.title())
                  .wrapped()
                  .ink(ThemeColour.CORRECT))
          .padTop(16)
          .row();
      card.add(new LiveLabel(painter, TextStyle.regular(16), finding.words()).wrapped()).row();
    }
    add(new Scroller(painter, card)).width(380).growY().minHeight(0).prefHeight(0);
  }

  @Override
  float night() {
    return ribosome.night();
  }

  @Override
  public void dispose() {
    ribosome.dispose();
  }
}
