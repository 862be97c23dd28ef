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
      Card card = Layouts.column(new Card(painter, ThemeColour.BACKGROUND));
      card.pad(8, 6, 10, 6)
          .add(
              new DrawnWidget(
                  box -> portray(painter, translation.night(), kind, box.getCenter(new Vector2()))))
          .height(74)
          .row();
      LiveLabel name =
          new LiveLabel(
              painter, TextStyle.LABEL, () -> translation.view().text("who." + Texts.keyOf(kind)));
      card.add(
              name.ink(kind == Kind.CORRECT ? ThemeColour.CORRECT : ThemeColour.WRONG)
                  .align(Align.center))
          .row();
      Supplier<String> stay =
          () ->
              Texts.get(
                  "who.stays",
                  Numbers.brief(
                      1 / translation.playback().model().settings().rate(Step.UNBIND, kind), 2));
      card.add(
          new LiveLabel(painter, TextStyle.SMALL, stay).ink(ThemeColour.MUTED).align(Align.center));
      add(card)
          .growX()
          .uniformX()
          .padLeft(kind == Kind.WRONG ? 5 : 0)
          .padRight(kind == Kind.WRONG ? 0 : 5);
    }
  }

  private static void portray(Painter painter, float night, Kind kind, Vector2 centre) {
    VisitorRenderer.drawStanding(
        painter, RibosomeMuseum.kind(kind), 1, centre.x, centre.y, 0.95f, 1 - night);
    TrnaRenderer.draw(
        painter, RibosomeMuseum.kind(kind), true, new Pose(centre.x, centre.y, 0), 0.47f, night);
  }
}
