package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;

/** How to join, and who has. */
final class LobbyPanel extends PhasePanel {
  private static final int MOST_ACROSS = 4;

  private int teams;

  LobbyPanel(Painter painter, HostSession session) {
    super(painter, session);
    build();
  }

  @Override
  public void act(float delta) {
    if (teams != session.contest().plan().teams()) {
      build();
    }
    super.act(delta);
  }

  @Override
  String onward() {
    return Texts.get("host.start", 1);
  }

  @Override
  String subtitle() {
    return Texts.get("host.lobby-line");
  }

  /** Teams need the whole of the wider card, so the address then goes under the QR code. */
  private void build() {
    teams = session.contest().plan().teams();
    boolean solo = teams == 0;
    Card scan = card();
    scan.pad(8, 16, 8, 16).add(new QrSquare(painter, session, "host.qr-large")).growY().row();
    Card people = card();
    addAddress(solo ? people : scan, solo ? 1 : 0.64f);
    if (solo) {
      people.add(DrawnWidget.rule(painter)).height(10).row();
    }
    people.add(new LiveLabel(painter, TextStyle.heavy(28), this::count)).row();
    people.add(solo ? new NameGrid(painter, session, player -> true) : teamCards()).growY();
    clearChildren();
    add(scan).width(solo ? 490 : 410).growY().padRight(16);
    add(people).grow().prefWidth(0).minWidth(0).row();
    add(sleepWarning()).colspan(2).growX().minWidth(0).prefWidth(0).height(40).padTop(8);
  }

  private void addAddress(Card card, float scale) {
    TextStyle quiet = TextStyle.bold(scale < 1 ? 18 : 24);
    card.add(new LiveLabel(painter, quiet, this::lead).ink(ThemeColour.MUTED)).row();
    card.add(
            new LiveLabel(
                painter, TextStyle.heavy(56).scaled(scale), () -> session.invitation().address()))
        .row();
    Table code = new Table();
    code.add(new LiveLabel(painter, quiet, Texts.get("host.code")).ink(ThemeColour.MUTED))
        .padRight(20);
    code.add(
            new LiveLabel(painter, TextStyle.heavy(88).scaled(scale), session.board().code())
                .ink(ThemeColour.CORRECT))
        .growX()
        .prefWidth(0)
        .height(100 * scale);
    card.add(code).row();
  }

  private Table teamCards() {
    Table grid = new Table();
    grid.defaults().grow().uniform().prefSize(0).minSize(0).pad(4);
    int across = teams <= MOST_ACROSS ? teams : (teams + 1) / 2;
    for (int team = 1; team <= teams; team++) {
      String name = Plan.teamName(team);
      NameGrid names = new NameGrid(painter, session, player -> player.team().equals(name));
      Card card = Layouts.column(new Card(painter, ThemeColour.BACKGROUND));
      card.setName("lobby.team." + team);
      card.pad(6, 10, 6, 4);
      card.add(
              new LiveLabel(
                      painter,
                      TextStyle.heavy(24),
                      () -> Texts.get("host.team", name, names.count()))
                  .ink(ThemeColour.CORRECT))
          .minWidth(0)
          .row();
      card.add(names).growY();
      grid.add(card);
      if (team == across) {
        grid.row();
      }
    }
    return grid;
  }

  private Card sleepWarning() {
    Card card = new Card(painter, ThemeColour.WARNING);
    card.add(
            new DrawnWidget(
                box ->
                    painter
                        .ink(ThemeColour.DARK)
                        .still("icon/warning", box.x + box.width / 2, box.y + box.height / 2, 1)))
        .size(40);
    card.add(new LiveLabel(painter, TextStyle.bold(20), Texts.get("host.stay-awake"))).padRight(12);
    return card;
  }

  private String lead() {
    return Texts.get(session.invitation().alone() ? "host.alone" : "host.scan");
  }

  private String count() {
    int count = session.board().present();
    return Texts.get(
        count == 0 ? "host.nobody" : count == 1 ? "host.one-player" : "host.players", count);
  }
}
