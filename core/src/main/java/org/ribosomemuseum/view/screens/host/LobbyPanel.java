package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.stream.IntStream;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.HostState;

/** How to join, and who has. */
final class LobbyPanel extends PhasePanel {
  private static final int COLUMNS = 3;
  private static final int LINES = 5;

  /** The clear margin that a QR code needs, in its own squares. */
  private static final int QUIET = 3;

  LobbyPanel(Painter painter, HostSession session) {
    super(painter, session);
    Card scan = card();
    scan.pad(8).add(new DrawnWidget(this::drawQr)).growY();
    add(scan).width(500).growY().padRight(16);

    Card words = card();
    words.add(new LiveLabel(painter, TextStyle.bold(24), this::lead).ink(ThemeColour.MUTED)).row();
    words
        .add(new LiveLabel(painter, TextStyle.heavy(56), () -> session.invitation().address()))
        .row();
    Table code = new Table();
    code.add(
            new LiveLabel(painter, TextStyle.bold(24), Texts.get("host.code"))
                .ink(ThemeColour.MUTED))
        .padRight(20);
    code.add(
            new LiveLabel(painter, TextStyle.heavy(88), session.board().code())
                .ink(ThemeColour.CORRECT))
        .growX()
        .height(104);
    words.add(code).row();
    words.add(DrawnWidget.rule(painter)).height(14).row();
    words.add(new LiveLabel(painter, TextStyle.heavy(28), this::count)).row();
    words.add(names()).growY();
    add(words).grow().prefWidth(0).minWidth(0);
  }

  @Override
  String onward() {
    return Texts.get("host.start", 1);
  }

  private String lead() {
    return Texts.get(session.invitation().alone() ? "host.alone" : "host.scan");
  }

  private String count() {
    int count = session.board().present();
    return Texts.get(
        count == 0 ? "host.nobody" : count == 1 ? "host.one-player" : "host.players", count);
  }

  /** The newest first, so that everyone sees their own arrive. */
  private Table names() {
    Table grid = new Table();
    grid.defaults().grow().uniform().prefWidth(0).padRight(14);
    for (int cell = 0; cell < COLUMNS * LINES; cell++) {
      int back = cell;
      grid.add(
          new LiveLabel(painter, TextStyle.bold(26), () -> newest(back))
              .elided()
              .ink(cell == 0 ? ThemeColour.EXACT : ThemeColour.TEXT));
      if (cell % COLUMNS == COLUMNS - 1) {
        grid.row();
      }
    }
    return grid;
  }

  private String newest(int back) {
    List<HostState.Player> players = session.board().players();
    return IntStream.rangeClosed(1, players.size())
        .mapToObj(fromEnd -> players.get(players.size() - fromEnd))
        .filter(player -> !player.removed())
        .skip(back)
        .findFirst()
        .map(player -> DrawableName.legible(painter, player.name(), player.id()))
        .orElse("");
  }

  private void drawQr(Rectangle box) {
    List<String> rows = session.invitation().qr();
    float square = Math.min(box.width, box.height) / (rows.size() + 2 * QUIET);
    float left = box.x + (box.width - square * rows.size()) / 2;
    float top = box.y + (box.height + square * rows.size()) / 2;
    painter.ink(ThemeColour.DARK);
    for (int y = 0; y < rows.size(); y++) {
      for (int x = 0; x < rows.size(); x++) {
        if (rows.get(y).charAt(x) == '1') {
          painter.rect(left + x * square, top - (y + 1) * square, square, square);
        }
      }
    }
  }
}
