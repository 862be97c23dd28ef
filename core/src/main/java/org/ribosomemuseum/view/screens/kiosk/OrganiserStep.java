package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.ribosomemuseum.game.kiosk.Day;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.MuteEvent;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.screens.settings.VolumeControl;

/** The organiser's desk: the counts of visitors, the volume, a new board, and the way out. */
final class OrganiserStep extends KioskStep {
  private static final int EARLIER_DAYS = 4;
  private static final List<String> COLUMNS =
      List.of("day", "visitors", "begun", "finished", "duels");

  private boolean resetAsked;

  OrganiserStep(KioskStep before) {
    super(before);
    Card card = card();
    card.add(counts()).expandY().top().row();
    Table sound = new Table();
    sound.add(new LiveLabel(painter, WORDS, () -> Texts.get("settings.volume"))).padRight(24);
    sound
        .add(
            new ScaledToFit(
                    painter, VolumeControl.slider(painter, session.settings(), this), 120, 30)
                .growing())
        .growX()
        .height(TARGET + 4);
    sound
        .add(MuteEvent.button(painter, this).iconScale(1.6f).style(Button.Style.QUIET))
        .size(TARGET)
        .padLeft(24);
    card.add(sound);
    Table foot = new Table();
    foot.defaults()
        .grow()
        .uniformX()
        .prefWidth(0)
        .pad(Accessibility.isCompact() ? 0 : 8, 8, Accessibility.isCompact() ? 0 : 8, 8);
    foot.add(
        Button.of(painter, "kiosk.desk.reset", this::resetWords, BUTTON, this::askToReset)
            .style(() -> resetAsked ? Button.Style.ACCENT : Button.Style.QUIET));
    foot.add(button("kiosk.desk.leave", session.leave()));
    foot.add(button("kiosk.desk.back", flow::rest).style(Button.Style.PRIMARY));
    lay(card, foot);
  }

  @Override
  String headline() {
    return Texts.get("kiosk.desk");
  }

  @Override
  String line() {
    if (!session.ledger().isSaved()) {
      return Texts.get("kiosk.desk.not-saved");
    }
    return Texts.get(
        "kiosk.desk.line", session.ledger().today().board().size(), session.errors().count());
  }

  @Override
  void press(int player) {
    flow.rest();
  }

  private String resetWords() {
    return Texts.get(resetAsked ? "kiosk.desk.sure" : "kiosk.desk.reset");
  }

  private void askToReset() {
    if (resetAsked) {
      session.ledger().reset();
    }
    resetAsked = !resetAsked;
  }

  private Table counts() {
    Table table = new Table();
    table.defaults().growX().uniformX().prefWidth(0).height(Accessibility.isCompact() ? 48 : 54);
    for (String column : COLUMNS) {
      table.add(centred(WORDS, () -> Texts.get("kiosk.desk." + column)).ink(ThemeColour.MUTED));
    }
    for (Day day : session.ledger().latest(EARLIER_DAYS)) {
      table.row();
      table.add(
          centred(
              WORDS,
              () ->
                  DateTimeFormatter.ofPattern(
                          Texts.get("kiosk.desk.date"), Texts.language().locale())
                      .format(day.date())));
      for (int count : new int[] {day.visitors(), day.begun(), day.finished(), day.duels()}) {
        table.add(centred(TextStyle.heavy(34), () -> Numbers.count(count)));
      }
    }
    return table;
  }
}
