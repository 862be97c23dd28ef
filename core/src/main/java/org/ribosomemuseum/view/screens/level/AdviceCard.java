package org.ribosomemuseum.view.screens.level;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.scoring.Adviser;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;
import org.ribosomemuseum.view.screens.common.SceneScreen;

/** Advice on the setting in hand: what to look at in the scene, and what to move. */
final class AdviceCard {
  private AdviceCard() {}

  static Overlay of(Painter painter, Supplier<ViewMode> view, Optional<Adviser.Advice> advice) {
    Overlay card =
        new Overlay(painter, "advice", Accessibility.isCompact() ? SceneScreen.COMPACT_CARD : 700)
            .lowest();
    if (advice.isEmpty()) {
      card.paragraph(TextStyle.regular(16), () -> Texts.get("advice.none"));
    } else {
      Adviser.Advice given = advice.get();
      card.paragraph(
          TextStyle.regular(15),
          () -> view.get().text(given.reasonKey(), Numbers.share(given.share())));
      card.paragraph(TextStyle.bold(15), () -> moves(view.get(), given.turns()));
    }
    card.buttons(
        Button.of(painter, "hint.close", TextStyle.LABEL, card::remove)
            .style(Button.Style.PRIMARY));
    return card;
  }

  /** Each slider and each end is named as the panel names it. */
  static String moves(ViewMode view, List<Adviser.Turn> turns) {
    String each =
        turns.stream()
            .map(
                turn ->
                    Texts.get(
                        "advice.turn",
                        ViewWording.name(view, turn.control()),
                        view.text(
                            "knob."
                                + Texts.keyOf(turn.control())
                                + (turn.down() ? ".low" : ".high"))))
            .collect(Collectors.joining(Texts.get("advice.and")));
    return Texts.get(turns.size() == 1 ? "advice.one" : "advice.several", each);
  }
}
