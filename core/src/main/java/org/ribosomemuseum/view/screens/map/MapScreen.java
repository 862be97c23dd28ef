package org.ribosomemuseum.view.screens.map;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Shelf;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.puzzle.Puzzle;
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
import org.ribosomemuseum.view.kit.widget.Pager;
import org.ribosomemuseum.view.kit.widget.PlainScreen;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.kit.widget.SegmentedControl;
import org.ribosomemuseum.view.kit.widget.ValueField;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Every level with its stars, on two pages. Nothing is locked. */
public final class MapScreen extends PlainScreen {
  /** Where the map leads. Each may refuse its input. */
  public record Navigation(
      Runnable back,
      Runnable players,
      Consumer<Level> level,
      Consumer<Puzzle> puzzle,
      Consumer<String> sandbox,
      Consumer<Path> file,
      Consumer<String> code,
      Consumer<String> complain) {}

  /** What the map remembers from one visit to the next. */
  public static final class OpenPage {
    private int variant;
    private boolean onChance;

    public int variant() {
      return variant;
    }

    public void setVariant(int chosen) {
      variant = chosen;
    }

    /** Turns to the page of the small systems, or to that of proofreading. */
    public void turnTo(boolean chance) {
      onChance = chance;
    }
  }

  private final Painter painter;
  private final Profile profile;
  private final OpenPage bookmark;
  private final Navigation navigation;
  private final Container<Table> page = new Container<>();

  public MapScreen(
      Painter painter, Profile profile, Shelf shelf, OpenPage bookmark, Navigation navigation) {
    super(navigation.back());

    this.painter = painter;
    this.profile = profile;
    this.bookmark = bookmark;
    this.navigation = navigation;

    ScreenHeader header =
        new ScreenHeader(
            painter,
            () -> Texts.get("map.title"),
            () -> Texts.get("map.subtitle"),
            navigation.back());
    SegmentedControl pages = new SegmentedControl(painter, TextStyle.LABEL);
    for (boolean chance : new boolean[] {false, true}) {
      String key = chance ? "map.chance" : "map.proofreading";
      pages.addChoice(
          key,
          Texts.get(key),
          () -> bookmark.onChance == chance,
          () -> {
            bookmark.turnTo(chance);
            showPage();
          });
    }
    Table tools = header.tools();
    tools.add(pages).size(440, 40).padRight(14);
    tools.add(
        Button.of(
            painter,
            "players",
            () -> PlayersScreen.playingAs(profile),
            TextStyle.LABEL,
            navigation.players()));
    Table body = Layouts.column(new Table());
    body.defaults().minWidth(0);
    body.add(page.fill()).growY().row();
    body.add(footer(shelf)).padTop(8);
    lay(header, new Scroller(painter, body));
    showPage();
  }

  private void showPage() {
    page.setActor(
        bookmark.onChance
            ? ChapterPage.ofChance(painter, profile, navigation.puzzle(), navigation.sandbox())
            : ChapterPage.ofProofreading(painter, profile, bookmark.variant, navigation.level()));
  }

  private void typeVariant(String typed) {
    try {
      bookmark.setVariant(Level.parseVariant(typed));
      showPage();
    } catch (BadInputException e) {
      navigation.complain().accept(e.getMessage());
    }
  }

  private Card footer(Shelf shelf) {
    Card card = new Card(painter, ThemeColour.CARD);
    card.pad(10, 18, 8, 18).left().defaults().left();
    Supplier<String> variantWords =
        () ->
            bookmark.variant == 0 ? Texts.get("map.no-variant") : String.valueOf(bookmark.variant);
    ValueField variant =
        new ValueField(painter, "field.variant", TextStyle.BODY, variantWords, this::typeVariant)
            .leftAligned()
            .promptingWhile(() -> bookmark.variant == 0);
    ValueField code =
        new ValueField(
                painter,
                "field.code",
                TextStyle.BODY,
                () -> Texts.get("map.code-prompt"),
                navigation.code())
            .leftAligned()
            .promptingWhile(() -> true)
            .needingEnter();
    card.add(labelled("map.variant", variant, 8)).width(170).padRight(24);
    card.add(labelled("map.code", code, 8)).width(240).padRight(24);
    if (Accessibility.isEnlarged()) {
      card.row().colspan(2);
    }
    List<Path> files = shelf.files();
    Actor own =
        files.isEmpty()
            ? new LiveLabel(painter, TextStyle.BODY, Texts.get("map.no-own")).ink(ThemeColour.MUTED)
            : new Pager<>(painter, files, 4, 1, this::fileButton);
    card.add(labelled("map.own", own, 0)).growX().prefWidth(0);
    return card;
  }

  private Table labelled(String key, Actor control, float margin) {
    Table both = Layouts.column(new Table());
    both.add(new LiveLabel(painter, TextStyle.SMALL_BOLD, Texts.get(key)).ink(ThemeColour.MUTED))
        .row();
    both.add(control).height(54 - 2 * margin).pad(margin, 0, margin, 0);
    return both;
  }

  private Button fileButton(Path file) {
    String name = String.valueOf(file.getFileName());
    String words = name.replaceAll("^level-|\\.[^.]*$", "").replace('-', ' ');
    return Button.of(
            painter, name, () -> words, TextStyle.bold(14), () -> navigation.file().accept(file))
        .style(Button.Style.SECONDARY);
  }
}
