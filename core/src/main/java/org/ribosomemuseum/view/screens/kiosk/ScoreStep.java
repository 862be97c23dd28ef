package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.Arrays;
import java.util.function.Supplier;
import org.ribosomemuseum.game.kiosk.Day;
import org.ribosomemuseum.game.kiosk.Robot;
import org.ribosomemuseum.game.kiosk.ShiftReview;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;

/** The visitor's nickname and points, against the rest of the day's. */
final class ScoreStep extends KioskStep {
  private static final float LEAST_SECONDS = 2;
  private static final int COLUMNS = 30;

  private final Day.Score score;
  private final Day day;
  private float seconds;

  ScoreStep(KioskStep before, Day.Score score, ShiftReview review, Robot robot) {
    super(before);
    this.score = score;
    day = session.ledger().today();
    Card card = card();
    card.add(
            centred(
                    TextStyle.heavy(Accessibility.isCompact() ? 56 : 72),
                    () -> Texts.get("kiosk.points", Numbers.count(score.points())))
                .ink(ThemeColour.CORRECT))
        .height(Accessibility.isCompact() ? 60 : 80)
        .row();
    int untrained = Robot.untrained().wrongInHundred();
    addPart(
        card,
        () -> Texts.get("kiosk.score.you", score.points() - robot.pointsEarned()),
        review::words,
        review.reason() == ShiftReview.Reason.GOOD);
    addPart(
        card,
        () -> Texts.get("kiosk.score.robot", robot.pointsEarned()),
        () ->
            Texts.get(
                "kiosk.score." + Texts.keyOf(robot.advice()), robot.wrongInHundred(), untrained),
        robot.advice() == Robot.Advice.BEST || robot.advice() == Robot.Advice.NEARLY);
    card.add(new DrawnWidget(this::drawEveryone)).growY().pad(0, 24, 0, 24).row();
    card.add(
        centred(TextStyle.regular(24), () -> Texts.get("kiosk.score.dots")).ink(ThemeColour.MUTED));
    Table body = new Table();
    body.add(card).grow().prefWidth(0).padRight(16);
    body.add(new LeaderboardCard(painter, session.ledger(), score)).width(440).growY();
    lay(body, footWith(bigButton(() -> Texts.get("kiosk.finish"), () -> seconds > LEAST_SECONDS)));
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    if (seconds == 0 && delta > 0) {
      fire(new SoundEvent(Sound.THIRD_STAR));
    }
    seconds += delta;
  }

  @Override
  String headline() {
    return Texts.get("kiosk.score", score.name());
  }

  @Override
  String line() {
    return day.board().size() <= 1
        ? Texts.get("kiosk.score.first")
        : Texts.get("kiosk.score.place", day.placeOf(score), day.board().size());
  }

  @Override
  void press(int player) {
    if (seconds > LEAST_SECONDS) {
      flow.rest();
    }
  }

  /** One part of the points, over the reason for it. */
  private void addPart(Card card, Supplier<String> points, Supplier<String> why, boolean good) {
    Table words = Layouts.column(new Table());
    words.defaults().minWidth(0).prefWidth(0);
    words.add(new LiveLabel(painter, TextStyle.heavy(26), points)).row();
    words.add(new LiveLabel(painter, TextStyle.regular(24), why)).padTop(-4);
    DrawnWidget mark =
        new DrawnWidget(
            box ->
                painter
                    .ink(good ? ThemeColour.CORRECT : ThemeColour.WRONG)
                    .sprite(
                        good ? "icon/tick" : "icon/warning",
                        box.x + box.width / 2,
                        box.y + box.height / 2,
                        1.7f,
                        0));
    Table part = new Table();
    part.add(mark).size(44).padRight(12);
    part.add(words).growX();
    card.add(part).padTop(Accessibility.isCompact() ? 2 : 8).row();
  }

  /** A dot for each of the day's scores, heaped along a line, with the visitor on top of theirs. */
  private void drawEveryone(Rectangle box) {
    int most =
        500
            * Math.max(
                2, (day.board().stream().mapToInt(Day.Score::points).max().orElse(0) + 499) / 500);
    int[] heaps = new int[COLUMNS + 1];
    day.board().stream()
        .filter(other -> !other.equals(score))
        .forEach(other -> heaps[column(other, most)]++);
    float floor = box.y + 34;
    float pitch = box.width / COLUMNS;
    float rise =
        Math.min(
            0.9f * pitch,
            Math.max(0, box.height - 34 - 82) / Math.max(1, Arrays.stream(heaps).max().orElse(1)));
    painter.ink(ThemeColour.MUTED).rect(box.x - pitch / 2, floor - 2, box.width + pitch, 2);
    for (int half = 0; half <= 2; half++) {
      painter.text(
          Numbers.count(most / 2L * half),
          TextStyle.regular(24),
          box.x + box.width * half / 2,
          floor - 20,
          Align.center);
    }
    painter.ink(ThemeColour.EDGE);
    for (int column = 0; column <= COLUMNS; column++) {
      for (int dot = 0; dot < heaps[column]; dot++) {
        painter.circle(box.x + pitch * column, floor + 0.45f * pitch + rise * dot, 0.4f * pitch);
      }
    }
    int own = column(score, most);
    VisitorRenderer.drawStanding(
        painter,
        RibosomeMuseum.kind(Kind.CORRECT),
        score.nickname(),
        box.x + pitch * own,
        floor + rise * heaps[own] + 39,
        1,
        1);
  }

  private static int column(Day.Score score, int most) {
    return Math.min(COLUMNS, Math.round((float) COLUMNS * score.points() / most));
  }
}
