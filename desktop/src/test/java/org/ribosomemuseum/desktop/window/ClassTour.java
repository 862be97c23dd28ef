package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ribosomemuseum.desktop.classroom.ClassServer;
import org.ribosomemuseum.desktop.classroom.RouteClient;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.Playlist;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.screens.host.RunningServer;

/** From the title, through a class as its host, and another as a student. */
final class ClassTour {
  private final OffscreenDriver game;
  private final ScreenInspector inspector;

  ClassTour(OffscreenDriver game, ScreenInspector inspector) {
    this.game = game;
    this.inspector = inspector;
  }

  void walk() throws Exception {
    session();
    joining();
  }

  private void session() throws Exception {
    inspector.visit("setup.title", "setup");
    game.press("playlist.quick");
    game.press("setup.level." + Plan.nameOf(Campaign.levels().get(5)));
    game.press("setup.variation.0");
    game.press("setup.open");
    game.waitFor("host.onward");
    Matcher lobby = Pattern.compile("127\\.0\\.0\\.1:(\\d+)\n.*\n([A-Z]{6})").matcher(game.words());
    assertThat(lobby.find()).isTrue();
    List<RouteClient> students = new ArrayList<>();
    for (String name : List.of("O'Brien", "José", "Li", "W".repeat(24), "Zoë")) {
      students.add(RouteClient.join(Integer.parseInt(lobby.group(1)), lobby.group(2), name));
    }
    game.waitUntil("the players", () -> game.words().contains("Zoë"));
    inspector.look("lobby");
    inspector.visit("help.title", "help");
    inspector.visit("help.firewall", "help-firewall");
    inspector.visit("help.note", "help-note");
    game.press("roster.done");
    onward("host.pause");
    for (int index = 0; index < students.size(); index++) {
      students.get(index).score(1, 0.55 + 0.3 * index, 0.55);
    }
    game.waitUntil("the tries", () -> game.words().contains("Zoë"));
    inspector.look("round");
    inspector.visit("roster.title", "roster");
    game.press("roster.done");
    onward("question");
    inspector.look("question");
    game.press("question.yes");
    game.waitFor("class.plot");
    game.pass(5);
    inspector.look("reveal");
    onward("the winner", () -> !game.sees("class.plot"));
    inspector.look("winner");
    game.pass(9);
    inspector.look("winner-morphed");
    onward("help.title");
    game.pass(1);
    inspector.look("standings");
    game.press("help.title");
    game.press("codes.use");
    onward("host.pause");
    inspector.look("codes");
    onward("question");
    game.press("question.yes");
    game.enter("field.hand-in", "mary oops");
    inspector.look("collect");
    onward("class.plot");
    onward("the podium", () -> game.words().contains(Texts.get("host.final")));
    game.pass(4);
    inspector.look("podium");
    onward("question");
    game.press("question.yes");
    Archive archive = new Archive(game.data);
    game.waitUntil(
        "the class to close", () -> archive.list().get(0).state() == Archive.State.CLOSED);
    game.press("setup.title");
    game.press("past.title");
    game.waitUntil("the list", () -> game.words().contains(Texts.get("past.subtitle")));
    inspector.look("past");
    game.press("back");
    game.press("back");
  }

  private void onward(String awaited) {
    onward(awaited, () -> game.sees(awaited));
  }

  /** The button ignores a press that comes hard on a change of screen. */
  private void onward(String what, BooleanSupplier arrived) {
    game.waitUntil(
        what,
        () -> {
          game.pass(1);
          if (!arrived.getAsBoolean()) {
            game.press("host.onward");
          }
          return arrived.getAsBoolean();
        });
  }

  private void joining() throws IOException {
    DataFolder hosts = new DataFolder(game.data.root().resolve("host"));
    try (Contest contest =
            new Archive(hosts)
                .create(new Plan(Playlist.named("quick").levels(), 10, 2, 8, false, 0));
        RunningServer served =
            new ClassServer(contest, hosts, InetAddress.getLoopbackAddress(), OptionalInt.of(0))) {
      inspector.visit("join.title", "join");
      game.enter("field.address", served.invitations().get(0).address());
      game.enter("field.code", contest.keys().code());
      game.press("join.go");
      game.waitFor("team." + Plan.teamName(1));
      inspector.look("seat-lobby");
      contest.advance(Status.Phase.LOBBY);
      game.waitUntil("the count", () -> game.words().contains(Texts.get("seat.count", 300)));
      inspector.look("seat-round");
      game.press("seat.score");
      game.waitFor("stars");
      inspector.look("seat-result");
      game.press("seat.back");
      contest.advance(Status.Phase.ROUND);
      game.waitUntil("the reveal", () -> !game.sees("seat.score"));
      inspector.look("seat-reveal");
      game.press("back");
    }
  }
}
