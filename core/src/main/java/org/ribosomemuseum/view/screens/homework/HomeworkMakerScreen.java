package org.ribosomemuseum.view.screens.homework;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.LevelCatalog;
import org.ribosomemuseum.game.challenge.MainPath;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.scorm.Assignment;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.PlainScreen;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.kit.widget.ValueField;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Lets an instructor pick levels and a variant, for a package that a course website can run. */
public final class HomeworkMakerScreen extends PlainScreen {
  private static final float ROW = 44;

  private final Painter painter;
  private final Consumer<String> complain;
  private final List<Challenge<?>> offered = new ArrayList<>();
  private final Set<Challenge<?>> chosen = new HashSet<>();
  private String title = "";
  private int variant;

  public HomeworkMakerScreen(
      Painter painter,
      LevelCatalog catalog,
      List<Challenge<?>> ownLevels,
      Runnable back,
      Consumer<Assignment> make,
      Consumer<String> complain) {
    super(back);
    this.painter = painter;
    this.complain = complain;
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(14, 20, 18, 20).defaults().minWidth(0);
    card.add(naming()).row();
    addGroup(
        card,
        "homework.path",
        catalog.all().stream()
            .filter(level -> MainPath.stepOf(level) > 0)
            .sorted(Comparator.comparingInt(MainPath::stepOf))
            .toList());
    for (LevelCatalog.Page wing : catalog.wings()) {
      addGroup(card, "map." + wing.id(), wing.varied(0));
    }
    addGroup(card, "map.own", ownLevels);

    Button save =
        Button.of(painter, "homework.make", TextStyle.heavy(17), () -> make(make))
            .style(() -> chosen.isEmpty() ? Button.Style.SECONDARY : Button.Style.PRIMARY);
    Table foot = new Table();
    foot.add(
            new LiveLabel(
                    painter,
                    TextStyle.BODY,
                    () ->
                        Texts.get(
                            "homework.chosen", chosen.size(), Challenge.MOST_STARS * chosen.size()))
                .wrapped())
        .growX()
        .pad(0, 8, 0, 12);
    foot.add(save).height(48);
    Table body = Layouts.column(new Table());
    body.defaults().minWidth(0);
    body.add(new Scroller(painter, card)).growY().minHeight(0).prefHeight(0).row();
    body.add(foot).padTop(8);
    lay(
        new ScreenHeader(
            painter, () -> Texts.get("homework.title"), () -> Texts.get("homework.subtitle"), back),
        body);
  }

  private Table naming() {
    ValueField name =
        new ValueField(
                painter,
                "field.title",
                TextStyle.BODY,
                () -> title.isEmpty() ? Texts.get("homework.usual-title") : title,
                typed -> title = typed.strip())
            .leftAligned()
            .takingBlank()
            .promptingWhile(() -> title.isEmpty());
    ValueField number =
        new ValueField(
                painter,
                "field.variant",
                TextStyle.BODY,
                () -> variant == 0 ? Texts.get("map.no-variant") : String.valueOf(variant),
                typed -> refusable(() -> variant = typed.isBlank() ? 0 : Level.parseVariant(typed)))
            .leftAligned()
            .takingBlank()
            .promptingWhile(() -> variant == 0);
    Table table = new Table();
    table.add(heading("homework.name")).left();
    table.add(heading("map.variant")).left().padLeft(16).row();
    table.add(name).growX().height(ROW).padTop(4);
    table.add(number).size(230, ROW).pad(4, 16, 0, 0);
    return table;
  }

  private void addGroup(Table card, String headingKey, List<Challenge<?>> levels) {
    if (levels.isEmpty()) {
      return;
    }
    int columns = Accessibility.isEnlarged() ? 2 : 4;
    Table grid = new Table();
    grid.defaults().growX().uniformX().minWidth(0).prefWidth(0).height(ROW).pad(3);
    for (int at = 0; at < Math.max(columns, levels.size()); at++) {
      grid.add(at < levels.size() ? toggle(levels.get(at)) : new Actor());
      if ((at + 1) % columns == 0) {
        grid.row();
      }
    }
    offered.addAll(levels);
    card.add(heading(headingKey)).padTop(14).row();
    card.add(grid).pad(2, -3, 0, -3).row();
  }

  private Button toggle(Challenge<?> level) {
    String words = MainPath.stepOf(level) > 0 ? level.heading() : level.text("title");
    return Button.of(
            painter,
            "homework." + level.id(),
            () -> chosen.contains(level) ? Texts.get("maker.chosen", words) : words,
            TextStyle.bold(14),
            () -> {
              if (!chosen.remove(level)) {
                chosen.add(level);
              }
            })
        .padding(8)
        .style(() -> chosen.contains(level) ? Button.Style.ACCENT : Button.Style.SECONDARY);
  }

  private LiveLabel heading(String key) {
    return new LiveLabel(painter, TextStyle.heavy(16), Texts.get(key));
  }

  private void make(Consumer<Assignment> make) {
    List<Challenge<?>> levels = offered.stream().filter(chosen::contains).toList();
    refusable(() -> make.accept(new Assignment(title, variant, levels)));
  }

  private void refusable(Runnable action) {
    try {
      action.run();
    } catch (BadInputException e) {
      complain.accept(e.getMessage());
    }
  }
}
