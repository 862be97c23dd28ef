package org.ribosomemuseum.view.screens.homework;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.Consumer;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.scorm.Assignment;
import org.ribosomemuseum.game.scorm.Gradebook;
import org.ribosomemuseum.game.scorm.HomeworkSitting;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.PlainScreen;
import org.ribosomemuseum.view.kit.widget.SplitLayout;

/** The levels that were set, with their stars and the score. It takes the title's place. */
public final class HomeworkScreen extends PlainScreen {
  private static final float ROW = 48;
  private static final float STAR_GAP = 28;

  /** Where the screen leads. */
  public record Navigation(Consumer<Challenge<?>> level, Runnable settings, Runnable language) {}

  public HomeworkScreen(Painter painter, HomeworkSitting sitting, Navigation navigation) {
    super(() -> {});
    Assignment assignment = sitting.assignment();
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(16, 24, 20, 24).defaults().minWidth(0);
    LiveLabel score =
        new LiveLabel(
            painter,
            TextStyle.heavy(22),
            () ->
                Texts.get(
                    "homework.score",
                    sitting.allStars(),
                    assignment.mostStars(),
                    Numbers.percent(sitting.percent() / 100, 3)));
    score.setName("homework.score");
    card.add(score).row();
    Gradebook gradebook = sitting.gradebook();
    card.add(
            new LiveLabel(painter, TextStyle.BODY, () -> gradebook.standing().sentence())
                .ink(ThemeColour.MUTED)
                .wrapped())
        .pad(2, 0, 6, 0)
        .row();
    for (Challenge<?> level : assignment.levels()) {
      card.add(row(painter, sitting, level, navigation)).height(ROW).padTop(8).row();
    }
    lay(header(painter, assignment, navigation), SplitLayout.centred(painter, card, 760));
  }

  private static Table header(Painter painter, Assignment assignment, Navigation navigation) {
    Table header = new Table();
    header.pad(12, 8, 12, 0).defaults().height(44);
    header
        .add(new LiveLabel(painter, TextStyle.HEADING, assignment.shownTitle()).elided())
        .growX()
        .minWidth(0)
        .prefWidth(0);
    header.add(
        Button.of(painter, "settings.title", TextStyle.bold(14), navigation.settings())
            .style(Button.Style.LINK));
    header.add(
        Button.of(
                painter,
                "title.language",
                () -> Texts.language().next().name(),
                TextStyle.bold(14),
                navigation.language())
            .style(Button.Style.LINK));
    return header;
  }

  private static Table row(
      Painter painter, HomeworkSitting sitting, Challenge<?> level, Navigation navigation) {
    List<Challenge<?>> levels = sitting.assignment().levels();
    String title = Texts.get("level.title", levels.indexOf(level) + 1, level.text("title"));
    String guess = Texts.get("homework.guess", title);
    String guessed = Texts.get("homework.guessed", title);
    Button open =
        Button.of(
            painter,
            level.id(),
            () -> !level.isGuess() ? title : sitting.isDone(level) ? guessed : guess,
            TextStyle.LABEL,
            () -> navigation.level().accept(level));
    Table row = new Table();
    row.add(
            open.style(
                () -> isNext(sitting, level) ? Button.Style.PRIMARY : Button.Style.SECONDARY))
        .grow()
        .minWidth(0)
        .prefWidth(0);
    row.add(new DrawnWidget(box -> drawStars(painter, box, sitting.stars(level))))
        .width(Challenge.MOST_STARS * STAR_GAP)
        .growY()
        .padLeft(16);
    return row;
  }

  private static boolean isNext(HomeworkSitting sitting, Challenge<?> level) {
    for (Challenge<?> each : sitting.assignment().levels()) {
      if (!sitting.isDone(each)) {
        return each.equals(level);
      }
    }
    return false;
  }

  private static void drawStars(Painter painter, Rectangle box, int won) {
    for (int star = 0; star < Challenge.MOST_STARS; star++) {
      painter
          .ink(star < won ? ThemeColour.STAR : ThemeColour.TRACK)
          .still(
              "icon/star",
              box.x + STAR_GAP * (star + 0.5f),
              box.y + box.height / 2,
              star < won ? 1.1f : 0.75f);
    }
  }
}
