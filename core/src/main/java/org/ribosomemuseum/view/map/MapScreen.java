package org.ribosomemuseum.view.map;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Shelf;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;
import org.ribosomemuseum.view.scene.Header;
import org.ribosomemuseum.view.widget.Button;
import org.ribosomemuseum.view.widget.Card;
import org.ribosomemuseum.view.widget.Field;
import org.ribosomemuseum.view.widget.Page;
import org.ribosomemuseum.view.widget.Pager;
import org.ribosomemuseum.view.widget.Rows;
import org.ribosomemuseum.view.widget.Text;

/** Every level with its stars. Nothing is locked. */
public final class MapScreen extends Page {
  /** Where the map leads. Each may refuse its input. */
  public record Ways(
      Runnable back,
      Runnable players,
      Consumer<Level> level,
      Consumer<Path> file,
      Consumer<String> code,
      Consumer<String> complain) {}

  private static final int COLUMNS = 6;

  private final Painter painter;
  private final Profile profile;
  private final List<LevelTile> tiles = new ArrayList<>();
  private final Map<String, Level> shown = new HashMap<>();
  private int variant;

  public MapScreen(
      Painter painter, Profile profile, Shelf shelf, int variant, IntConsumer remember, Ways ways) {
    super(ways.back());
    addMargins();
    this.painter = painter;
    this.profile = profile;
    vary(variant);
    Rows.column(this);
    Header header =
        new Header(
            painter, () -> Texts.get("map.title"), () -> Texts.get("map.subtitle"), ways.back());
    header.add(
        Button.of(
            painter,
            "players",
            () -> PlayersScreen.playingAs(profile),
            Type.LABEL,
            ways.players()));
    add(header).height(Header.HEIGHT).row();
    for (String chapter : Campaign.chapters()) {
      addChapter(chapter, ways);
    }
    Consumer<String> typeVariant =
        typed -> {
          try {
            vary(Level.parseVariant(typed));
            remember.accept(this.variant);
          } catch (BadInputException e) {
            ways.complain().accept(e.getMessage());
          }
        };
    add(footer(shelf, typeVariant, ways)).padTop(8);
  }

  private void vary(int seed) {
    variant = seed;
    Campaign.levels().forEach(level -> shown.put(level.id(), level.varied(seed)));
    tiles.forEach(LevelTile::refresh);
  }

  private Level shown(Level level) {
    return shown.getOrDefault(level.id(), level);
  }

  private void addChapter(String chapter, Ways ways) {
    List<Level> levels = Campaign.chapter(chapter);
    Supplier<String> won =
        () ->
            Texts.get(
                "map.stars",
                levels.stream().map(this::shown).mapToInt(profile::stars).sum(),
                Par.MAX_STARS * levels.size());
    add(Rows.ends(
            new Text(painter, Type.SUBHEADING, Texts.get("chapter." + chapter)),
            new Text(painter, Type.LABEL, won).ink(Ink.MUTED)))
        .pad(4, 5, 0, 5)
        .row();
    for (int first = 0; first < levels.size(); first += COLUMNS) {
      Table row = new Table();
      for (Level level : levels.subList(first, Math.min(levels.size(), first + COLUMNS))) {
        LevelTile tile = new LevelTile(painter, () -> shown(level), profile, ways.level());
        tiles.add(tile);
        row.add(tile).grow().uniformX().pad(6);
      }
      add(row).growY().row();
    }
  }

  private Card footer(Shelf shelf, Consumer<String> typeVariant, Ways ways) {
    Card card = new Card(painter, Ink.CARD);
    card.pad(10, 18, 8, 18).defaults().left().padRight(24);
    for (String key : List.of("map.variant", "map.code", "map.own")) {
      card.add(new Text(painter, Type.SMALL_BOLD, Texts.get(key)).ink(Ink.MUTED));
    }
    card.row().height(54);
    Supplier<String> variantWords =
        () -> variant == 0 ? Texts.get("map.no-variant") : String.valueOf(variant);
    card.add(
            new Field(painter, "field.variant", Type.BODY, variantWords, typeVariant).leftAligned())
        .size(170, 38);
    card.add(
            new Field(
                    painter,
                    "field.code",
                    Type.BODY,
                    () -> Texts.get("map.code-prompt"),
                    ways.code())
                .leftAligned()
                .needingEnter())
        .size(240, 38);
    List<Path> files = shelf.files();
    Actor own =
        files.isEmpty()
            ? new Text(painter, Type.BODY, Texts.get("map.no-own")).ink(Ink.MUTED)
            : new Pager<>(painter, files, 4, 1, file -> fileButton(file, ways));
    card.add(own).growX().prefWidth(0).padRight(0);
    return card;
  }

  private Button fileButton(Path file, Ways ways) {
    String name = String.valueOf(file.getFileName());
    String words = name.replaceAll("^level-|\\.[^.]*$", "").replace('-', ' ');
    return Button.of(painter, name, () -> words, Type.bold(14), () -> ways.file().accept(file))
        .style(Button.Style.SECONDARY);
  }
}
