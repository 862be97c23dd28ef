package org.ribosomemuseum.view.screens.glossary;

import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.stream.Stream;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** Three things of the museum, each beside what it is in the cell. */
public final class WhoIsWho {
  private WhoIsWho() {}

  public static List<Card> cards(Painter painter) {
    return Stream.of("lover", "coin", "ticket").map(term -> card(painter, term)).toList();
  }

  private static Card card(Painter painter, String term) {
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(4, 8, 6, 8).defaults().minWidth(0);
    card.add(
            new DrawnWidget(
                box -> {
                  float x = box.x + box.width / 2;
                  float y = box.y + box.height / 2;
                  Illustrations.draw(painter, term, ViewMode.MUSEUM, x - 44, y, 0.55f);
                  painter.ink(ThemeColour.MUTED).sprite("icon/forward", x - 8, y, 0.8f, 0);
                  Illustrations.draw(painter, term, ViewMode.RIBOSOME, x + 36, y, 0.55f);
                }))
        .height(46)
        .row();
    card.add(
        new LiveLabel(painter, TextStyle.regular(14), Texts.get("who-is-who." + term))
            .align(Align.center)
            .wrapped());
    return card;
  }
}
