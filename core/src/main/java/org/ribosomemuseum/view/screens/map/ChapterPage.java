package org.ribosomemuseum.view.screens.map;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.game.puzzle.Puzzles;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** One page of the map: some chapters' tiles, six to a row, or three if the text is enlarged. */
final class ChapterPage extends Table {
  private static final int COLUMNS = 6;
  private static final float ENLARGED_TILE = 136;

  private final Painter painter;
  private int used;

  private ChapterPage(Painter painter) {
    this.painter = painter;
    defaults().grow().prefWidth(0);
  }

  /** The museum and the ribosome. */
  static ChapterPage ofProofreading(
      Painter painter, Profile profile, int variant, Consumer<Level> open) {
    ChapterPage page = new ChapterPage(painter);
    String next = profile.nextLevel(variant).id();
    for (String chapter : Campaign.chapters()) {
      List<LevelTile> tiles = new ArrayList<>();
      for (Level plain : Campaign.chapter(chapter)) {
        Level level = plain.varied(variant);
        int stars = profile.stars(level);
        ViewMode view = level.presentation().asRibosome() ? ViewMode.RIBOSOME : ViewMode.MUSEUM;
        tiles.add(
            new LevelTile(
                painter,
                new LevelTile.Content(
                    level.id(),
                    Campaign.number(level),
                    level.text("title"),
                    level.text("picture"),
                    view,
                    "",
                    stars,
                    stars == 0 && level.id().equals(next)),
                () -> open.accept(level)));
      }
      page.addChapter(chapter, tiles);
    }
    return page;
  }

  /** The small systems, and every sandbox by its model's name. */
  static ChapterPage ofChance(
      Painter painter, Profile profile, Consumer<Puzzle> open, Consumer<String> sandbox) {
    ChapterPage page = new ChapterPage(painter);
    Optional<Puzzle> next =
        Puzzles.all().stream().filter(puzzle -> profile.stars(puzzle) == 0).findFirst();
    Map<String, List<LevelTile>> chapters = new LinkedHashMap<>();
    for (Puzzle puzzle : Puzzles.all()) {
      LevelTile.Content face =
          new LevelTile.Content(
              puzzle.id(),
              puzzle.number(),
              puzzle.text("title"),
              puzzle.text("picture"),
              ViewMode.RIBOSOME,
              Texts.get("map.kind." + Texts.keyOf(puzzle.goal())),
              profile.stars(puzzle),
              next.equals(Optional.of(puzzle)));
      chapters
          .computeIfAbsent(puzzle.chapter(), unused -> new ArrayList<>())
          .add(new LevelTile(painter, face, () -> open.accept(puzzle)));
    }
    chapters.forEach(page::addChapter);
    List<Actor> buttons =
        Subject.NAMES.stream()
            .<Actor>map(
                name ->
                    Button.of(painter, "model." + name, TextStyle.LABEL, () -> sandbox.accept(name))
                        .style(Button.Style.RAISED))
            .toList();
    page.addBlock(Texts.get("map.sandboxes"), Texts.get("map.free-play"), buttons, COLUMNS / 2, 1);
    return page;
  }

  private void addChapter(String chapter, List<LevelTile> tiles) {
    String won =
        Texts.get(
            "map.stars",
            tiles.stream().mapToInt(LevelTile::stars).sum(),
            Par.MAX_STARS * tiles.size());
    addBlock(
        Texts.get("chapter." + chapter),
        won,
        tiles,
        Math.min(COLUMNS, tiles.size()),
        Math.floorDiv(tiles.size() + COLUMNS - 1, COLUMNS));
  }

  /** A block is half or all of the width, and so many tiles high. */
  private void addBlock(
      String heading, String note, List<? extends Actor> tiles, int columns, int rows) {
    Table block = new Table();
    boolean enlarged = Accessibility.isEnlarged();
    int across = enlarged ? COLUMNS / 2 : columns;
    block
        .add(
            Layouts.ends(
                new LiveLabel(painter, TextStyle.SUBHEADING, heading),
                new LiveLabel(painter, TextStyle.LABEL, note).ink(ThemeColour.MUTED)))
        .colspan(across)
        .growX()
        .pad(4, 5, 0, 14)
        .row();
    for (int i = 0; i < tiles.size(); i++) {
      block
          .add(tiles.get(i))
          .grow()
          .uniform()
          .prefSize(0)
          .minSize(0, !enlarged ? 0 : tiles.get(i) instanceof Button ? 44 : ENLARGED_TILE)
          .pad(6);
      if (i % across == across - 1) {
        block.row();
      }
    }
    if (enlarged) {
      add(block).padRight(8).row();
      return;
    }
    add(block).colspan(2 * columns / COLUMNS).expand(1, rows).minHeight(0).prefHeight(30);
    used += columns;
    if (used % COLUMNS == 0) {
      row();
    }
  }
}
