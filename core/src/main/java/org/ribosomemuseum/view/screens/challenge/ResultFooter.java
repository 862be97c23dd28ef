package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.Optional;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.ClipboardEvent;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;

/** The foot of every verdict: the link to life, the solution code, and the two ways on. */
final class ResultFooter extends Table {

  private static final int LONGEST_BESIDE_WORDS = 24;

  private final Table buttons = new Table();
  private boolean copied;

  /** The thing to do is to go on for one who has passed, and else to step inside or try again. */
  ResultFooter(
      Painter painter,
      String heading,
      String link,
      Optional<String> code,
      boolean passed,
      boolean isFinal,
      Optional<Runnable> stepInside,
      ResultScreen.Navigation navigation) {
    Layouts.column(this);
    Card cell = Layouts.column(new Card(painter, ThemeColour.NOTE));
    cell.pad(10, 18, 12, 18)
        .add(new LiveLabel(painter, TextStyle.bold(14), heading).ink(ThemeColour.CORRECT))
        .row();
    cell.add(new LiveLabel(painter, TextStyle.BODY, link).wrapped().linked()).padTop(2);
    cell.setVisible(!link.isEmpty());
    add(cell).expandY().padTop(8).row();
    code.ifPresent(each -> addCode(painter, each));
    float gap = Accessibility.isCompact() ? 1 : 8;
    buttons.defaults().growX().uniformX().prefWidth(0).height(Accessibility.isCompact() ? 44 : 54);
    buttons
        .add(
            Button.of(
                    painter,
                    "result.again",
                    () -> Texts.get(isFinal ? "result.watch-again" : "result.again"),
                    TextStyle.heavy(17),
                    navigation.again())
                .style(
                    passed || stepInside.isPresent()
                        ? Button.Style.SECONDARY
                        : Button.Style.PRIMARY))
        .padRight(gap);
    Button onward =
        stepInside
            .map(
                step ->
                    Button.of(
                            painter,
                            "near.step",
                            TextStyle.heavy(17),
                            () -> {
                              navigation.again().run();
                              step.run();
                            })
                        .style(Button.Style.ACCENT))
            .orElseGet(
                () ->
                    Button.of(painter, navigation.nextKey(), TextStyle.heavy(17), navigation.next())
                        .style(passed ? Button.Style.PRIMARY : Button.Style.SECONDARY));
    buttons.add(onward).padLeft(gap);
  }

  /** The two ways on, for the screen to put where they are in sight. */
  Table ways() {
    return buttons;
  }

  private void addCode(Painter painter, String code) {
    boolean lengthy = code.length() > LONGEST_BESIDE_WORDS;
    boolean apart = lengthy && Accessibility.isCompact();
    if (apart) {
      add(new LiveLabel(painter, TextStyle.SMALL_BOLD, code).wrapped().align(Align.center))
          .padTop(8)
          .row();
    }
    Runnable copy =
        () -> {
          ClipboardEvent.copy(this, code);
          copied = true;
        };
    Button button =
        Button.of(
                painter,
                "result.code",
                () ->
                    Texts.get(
                        copied
                            ? "result.copied"
                            : lengthy || Accessibility.isCompact()
                                ? "result.long-code"
                                : "result.code",
                        apart ? "" : code),
                TextStyle.bold(lengthy ? 13 : 14),
                copy)
            .style(Button.Style.LINK);
    add(button).height(32).pad(4, 0, 6, 0).row();
  }
}
