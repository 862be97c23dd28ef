package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.PlainScreen;
import org.ribosomemuseum.view.kit.widget.SplitLayout;
import org.ribosomemuseum.view.kit.widget.ValueField;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Sets the stand's times and PIN, and says how to get out before anyone is shut in. */
public final class KioskSetupScreen extends PlainScreen {
  private final Painter painter;
  private final Card card;
  private KioskOptions options = KioskOptions.USUAL;
  private String complaint = "";

  public KioskSetupScreen(Painter painter, Runnable back, Consumer<KioskOptions> open) {
    super(back);
    this.painter = painter;
    card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(26, 32, 28, 32).defaults().minWidth(0);
    card.add(new LiveLabel(painter, TextStyle.regular(18), Texts.get("stand.about")).wrapped())
        .padBottom(10)
        .row();
    addField(
        "stand.idle",
        () -> String.valueOf(options.idleSeconds()),
        typed -> options.withIdle(Numbers.parseLocal(Texts.get("stand.idle"), typed)));
    addField(
        "stand.warning",
        () -> String.valueOf(options.warningSeconds()),
        typed -> options.withWarning(Numbers.parseLocal(Texts.get("stand.warning"), typed)));
    addField(
        "stand.pin",
        () -> options.pin().isEmpty() ? Texts.get("stand.no-pin") : options.pin(),
        typed -> options.withPin(typed));
    card.add(
            new LiveLabel(painter, TextStyle.BODY, () -> complaint)
                .ink(ThemeColour.ALERT)
                .wrapped())
        .padTop(6)
        .row();
    Card note = Layouts.column(new Card(painter, ThemeColour.NOTE));
    note.pad(14, 20, 16, 20)
        .add(
            new LiveLabel(painter, TextStyle.heavy(22), Texts.get("stand.way-out"))
                .ink(ThemeColour.CORRECT))
        .row();
    note.add(
        new LiveLabel(painter, TextStyle.regular(16), Texts.get("stand.way-out.line")).wrapped());
    card.add(note).padTop(6).row();
    // A tap here submits the field that was being typed in, and a refusal must be seen first.
    Runnable start =
        () -> {
          if (complaint.isEmpty()) {
            open.accept(options);
          }
        };
    card.add(
            Button.of(painter, "stand.open", TextStyle.heavy(21), start)
                .style(() -> complaint.isEmpty() ? Button.Style.PRIMARY : Button.Style.SECONDARY))
        .height(58)
        .padTop(20);
    lay(
        new ScreenHeader(
            painter, () -> Texts.get("stand.title"), () -> Texts.get("stand.subtitle"), back),
        SplitLayout.centred(painter, card, 680));
  }

  private void addField(String key, Supplier<String> shown, Function<String, KioskOptions> change) {
    Consumer<String> submit =
        typed -> {
          try {
            options = change.apply(typed);
            complaint = "";
          } catch (BadInputException e) {
            complaint = e.getMessage();
          }
        };
    ValueField field =
        new ValueField(painter, "field." + key, TextStyle.regular(18), shown, submit);
    Table row = Layouts.ends(new LiveLabel(painter, TextStyle.bold(18), Texts.get(key)), field);
    row.getCell(field).size(160, 44);
    card.add(row).padTop(10).row();
  }
}
