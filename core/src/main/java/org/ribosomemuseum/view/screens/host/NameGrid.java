package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.protocol.HostState;

/** Players' names, in type that shrinks as they come. The newest are first, and always fit. */
final class NameGrid extends Widget {
  private static final List<TextStyle> TYPES =
      Stream.of(26, 22, 18, 16).map(TextStyle::bold).toList();

  /** In type sizes. */
  private static final float LEAST_COLUMN = 5;

  private final Painter painter;
  private final HostSession session;
  private final Predicate<HostState.Player> belongs;
  private List<HostState.Player> everyone = List.of();
  private List<HostState.Player> players = List.of();
  private final List<String> lines = new ArrayList<>();
  private TextStyle type = TYPES.get(0);
  private int columns = 1;

  NameGrid(Painter painter, HostSession session, Predicate<HostState.Player> belongs) {
    this.painter = painter;
    this.session = session;
    this.belongs = belongs;
  }

  int count() {
    return players.size();
  }

  @Override
  public void act(float delta) {
    List<HostState.Player> latest = session.board().players();
    if (!latest.equals(everyone)) {
      players = latest.stream().filter(each -> !each.removed() && belongs.test(each)).toList();
      invalidate();
    }
    everyone = latest;
  }

  @Override
  public void layout() {
    int rows = 1;
    int most = 1;
    for (TextStyle each : TYPES) {
      type = each;
      rows = Math.max(1, (int) (getHeight() / each.lineHeight()));
      most = Math.max(1, (int) (getWidth() / (LEAST_COLUMN * each.size())));
      if (rows * most >= count()) {
        break;
      }
    }
    columns = MathUtils.clamp((count() + rows - 1) / rows, 1, most);
    int named = count() <= rows * columns ? count() : (rows - 1) * columns;
    lines.clear();
    for (int back = 1; back <= named; back++) {
      HostState.Player player = players.get(count() - back);
      String name = DrawableName.legible(painter, player.name(), player.id());
      lines.add(painter.metrics().elide(name, type, getWidth() / columns - 8));
    }
    if (named < count()) {
      lines.add(Texts.get("host.and-more", count() - named));
    }
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    for (int index = 0; index < lines.size(); index++) {
      int row = index / columns;
      painter
          .ink(index == 0 ? ThemeColour.EXACT : ThemeColour.TEXT)
          .text(
              lines.get(index),
              type,
              getX() + index % columns * getWidth() / columns,
              getY() + getHeight() - (row + 0.5f) * type.lineHeight(),
              Align.left);
    }
  }
}
