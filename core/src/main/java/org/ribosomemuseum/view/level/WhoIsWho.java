package org.ribosomemuseum.view.level;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.function.Supplier;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.cast.Pose;
import org.ribosomemuseum.view.museum.Visitors;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;
import org.ribosomemuseum.view.ribosome.Complexes;
import org.ribosomemuseum.view.theatre.Theatre;
import org.ribosomemuseum.view.widget.Card;
import org.ribosomemuseum.view.widget.Rows;
import org.ribosomemuseum.view.widget.Sketch;
import org.ribosomemuseum.view.widget.Text;

/** Introduces the two kinds of visitor, and how long each stays. */
final class WhoIsWho extends Table {
  WhoIsWho(Painter painter, Theatre theatre) {
    for (Kind kind : Kind.BOTH) {
      Card card = Rows.column(new Card(painter, Ink.BACKGROUND));
      card.pad(8, 6, 10, 6)
          .add(
              new Sketch(
                  box -> portray(painter, theatre.night(), kind, box.getCenter(new Vector2()))))
          .height(74)
          .row();
      Text name =
          new Text(painter, Type.LABEL, () -> theatre.view().text("who." + Texts.keyOf(kind)));
      card.add(name.ink(kind == Kind.CORRECT ? Ink.CORRECT : Ink.WRONG).align(Align.center)).row();
      Supplier<String> stay =
          () ->
              Texts.get(
                  "who.stays",
                  Numbers.brief(
                      1 / theatre.playback().model().settings().rate(Step.UNBIND, kind), 2));
      card.add(new Text(painter, Type.SMALL, stay).ink(Ink.MUTED).align(Align.center));
      add(card)
          .growX()
          .uniformX()
          .padLeft(kind == Kind.WRONG ? 5 : 0)
          .padRight(kind == Kind.WRONG ? 0 : 5);
    }
  }

  private static void portray(Painter painter, float night, Kind kind, Vector2 centre) {
    Visitors.drawStanding(painter, kind, 1, centre.x, centre.y, 0.95f, 1 - night);
    Complexes.draw(painter, kind, true, new Pose(centre.x, centre.y, 0), 0.47f, night);
  }
}
