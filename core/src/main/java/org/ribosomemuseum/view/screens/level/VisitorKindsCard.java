package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.function.Supplier;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.choreography.Pose;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;
import org.ribosomemuseum.view.scenes.ribosome.TrnaRenderer;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;

/** Introduces the two kinds of visitor, and how long each stays. */
final class VisitorKindsCard extends Table {
  VisitorKindsCard(Painter painter, TranslationScene translation) {
    for (Kind kind : Kind.BOTH) {
      Card card = new Card(painter, ThemeColour.BACKGROUND);
      Table words = Layouts.column(new Table());
      card.pad(4, 2, 4, 4)
          .add(
              new DrawnWidget(
                  box -> portray(painter, translation.night(), kind, box.getCenter(new Vector2()))))
          .size(40, 56);
      card.add(words).growX().minWidth(0).prefWidth(0);
      LiveLabel name =
          new LiveLabel(
              painter,
              TextStyle.SMALL_BOLD,
              () -> translation.view().text("who." + Texts.keyOf(kind)));
      words
          .add(
              name.ink(kind == Kind.CORRECT ? ThemeColour.CORRECT : ThemeColour.WRONG)
                  .align(Align.center))
          .row();
      Supplier<String> stay =
          () ->
              Texts.get(
                  translation.playback().model().settings().stages() > 0
                      ? "who.stays-first"
                      : "who.stays",
                  Numbers.brief(
                      1 / translation.playback().model().settings().rate(Step.UNBIND, kind), 2));
      words.add(
          new LiveLabel(painter, TextStyle.regular(12), stay)
              .ink(ThemeColour.MUTED)
              .align(Align.center));
      add(card)
          .growX()
          .uniformX()
          .padLeft(kind == Kind.WRONG ? 5 : 0)
          .padRight(kind == Kind.WRONG ? 0 : 5);
    }
  }

  private static void portray(Painter painter, float night, Kind kind, Vector2 centre) {
    VisitorRenderer.drawStanding(
        painter, RibosomeMuseum.kind(kind), 1, centre.x, centre.y, 0.68f, 1 - night);
    TrnaRenderer.draw(
        painter, RibosomeMuseum.kind(kind), true, new Pose(centre.x, centre.y, 0), 0.33f, night);
  }
}
