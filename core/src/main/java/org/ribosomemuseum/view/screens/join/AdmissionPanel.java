package org.ribosomemuseum.view.screens.join;

import com.badlogic.gdx.utils.Align;
import java.util.function.Supplier;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.LiveLabel;

/** Asks "Is this you?", or says why the player is not in the class, and always has a way back. */
final class AdmissionPanel extends StudentPanel {
  private final Card card;
  private final Painter painter;

  AdmissionPanel(Painter painter, HostConnection link, Admission.State state, Runnable back) {
    card = new Card(painter, ThemeColour.CARD);
    add(card).grow().minWidth(0);
    this.painter = painter;
    Admission admission = link.admission();
    card.center().pad(20, 40, 20, 40);
    line(TextStyle.heavy(32), () -> Texts.get(state.key));
    line(TextStyle.heavy(26), admission::detail).ink(ThemeColour.CORRECT);
    String how =
        switch (state) {
          case TAKEN -> "web.taken.why";
          case REMOVED -> "refused.removed";
          default -> state.key + ".how";
        };
    line(TextStyle.regular(20), () -> Texts.get(how));
    if (state == Admission.State.TAKEN) {
      choice("web.taken.yes", Button.Style.PRIMARY, () -> link.admit(admission::askForSeat));
      choice("web.taken.no", Button.Style.SECONDARY, () -> link.admit(() -> admission.join(false)));
    } else if (state == Admission.State.REMOVED) {
      choice("web.come-back", Button.Style.PRIMARY, () -> link.admit(admission::askForSeat));
      choice("web.not-you", Button.Style.SECONDARY, () -> link.admit(admission::joinAfresh));
    }
    choice("web.to-form", Button.Style.SECONDARY, back);
  }

  private LiveLabel line(TextStyle type, Supplier<String> words) {
    LiveLabel label = new LiveLabel(painter, type, words).align(Align.center).wrapped();
    card.add(label).growX().maxWidth(680).minWidth(0).padBottom(10).row();
    return label;
  }

  private void choice(String key, Button.Style style, Runnable action) {
    card.add(Button.of(painter, key, TextStyle.SUBHEADING, action).style(style))
        .size(360, 52)
        .padTop(8)
        .row();
  }
}
