package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.BoardPlace;

/** Lines of the board: a rank, a name and points. */
final class RankingList extends Table {
  /** Shows so many lines, from an index in the list. Each has room for about two type sizes. */
  RankingList(
      Painter painter, Supplier<List<BoardPlace>> places, int first, int count, float size) {
    top();
    for (int line = first; line < first + count; line++) {
      int index = line;
      Function<Function<BoardPlace, Object>, Supplier<String>> cell =
          part ->
              () ->
                  places.get().stream()
                      .skip(index)
                      .findFirst()
                      .map(part)
                      .map(String::valueOf)
                      .orElse("");
      defaults().height(1.65f * size);
      add(new LiveLabel(painter, TextStyle.heavy(size), cell.apply(BoardPlace::rank))
              .ink(ThemeColour.MUTED))
          .width(1.6f * size);
      add(new LiveLabel(
                  painter,
                  TextStyle.bold(size),
                  cell.apply(place -> DrawableName.legible(painter, place.name(), place.id())))
              .elided())
          .growX()
          .prefWidth(0);
      add(new LiveLabel(painter, TextStyle.heavy(size), cell.apply(BoardPlace::points))
              .ink(ThemeColour.CORRECT)
              .align(Align.right))
          .width(3.1f * size);
      row();
    }
  }
}
