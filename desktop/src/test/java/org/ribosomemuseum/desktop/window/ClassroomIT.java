package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.Gdx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.desktop.classroom.RouteClient;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.LevelRound;
import org.ribosomemuseum.game.contest.PointRules;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.LevelFile;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.Numbers;

class ClassroomIT {
  private static final Pattern LOBBY = Pattern.compile("127\\.0\\.0\\.1:(\\d+)\nCode\n([A-Z]{6})");

  @Test
  void runsAClassFromTheLobbyToThePodiumAndDeletesIt(@TempDir Path data) throws Exception {
    try (WindowDriver player = new WindowDriver(1024, 600, data)) {
      player.click("setup.title");
      player.click("playlist.quick");
      player.click("setup.variation.0");
      Path own =
          Files.writeString(
              data.resolve("own.toml"),
              Campaign.asset("museum-6.toml").replace("max_gtp = 2", "max_gtp = 3"));
      player.drop(own);
      player.enter("field.minutes", "0");
      player.waitForWords("minutes must be");
      player.click("notice.ok");
      player.enter("field.minutes", "7,5");
      player.look("game-setup");
      player.click("setup.open");
      player.waitForWords("Nobody has joined yet");
      Matcher lobby = LOBBY.matcher(player.words());
      assertThat(lobby.find()).isTrue();
      int port = Integer.parseInt(lobby.group(1));
      List<RouteClient> students = new ArrayList<>();
      for (String name : List.of("O'Brien", "José", "李", "W".repeat(24), "Zoë 🦊")) {
        students.add(RouteClient.join(port, lobby.group(2), name));
      }
      player.waitForWords("5 players");
      player.look("game-lobby");

      goOn(player, () -> player.words().contains("Who will score first?"));
      for (int index = 0; index < students.size(); index++) {
        students.get(index).score(1, 0.55 + 0.3 * index, 0.55);
      }
      player.waitForWords("5 of 5 have scored");
      player.click("host.pause");
      player.waitForWords("Paused");
      long left = students.get(0).get("/api/me").json().get("left_ms").asLong();
      assertThat(left).isBetween(300_000L, 450_000L);
      player.click("host.add-time");
      player.waitForWords(Numbers.countdown(left + 30_000));
      player.click("host.pause");
      player.click("roster.title");
      player.enter("field.player.2", "Pepe");
      player.click("roster.remove.1");
      player.waitForWords("4 of 4 have scored");
      player.look("game-roster");
      player.click("roster.readmit.1");
      player.click("notice.ok");
      player.click("roster.done");
      assertThat(player.words()).containsSubsequence("In the lead", "O'Brien", "Pepe");
      player.look("game-round");
      player.click("host.hide");
      player.waitForWords("The board is hidden");
      assertThat(player.words()).doesNotContain("Pepe");
      player.click("host.hide");

      endEarly(player);
      player.waitFor("class.plot");
      player.waitForWords("Pepe");
      player.look("game-reveal");
      goOn(player, () -> player.words().contains("The best museum"));
      player.waitForWords("The same run, in a cell");
      player.look("game-winner");
      goOn(player, () -> player.words().contains("Standings after round 1 of 2"));
      player.click("help.title");
      player.look("game-help");
      player.click("help.firewall");
      player.look("game-firewall");
      player.click("help.note");
      player.click("help.note.copy");
      assertThat(player.<String>read(stage -> Gdx.app.getClipboard().getContents()))
          .contains("incoming TCP", ProcessHandle.current().info().command().orElseThrow());
      player.click("roster.done");
      player.click("help.title");
      player.click("codes.use");
      goOn(player, () -> player.words().contains("open the level file"));
      player.look("game-codes");

      endEarly(player);
      player.waitFor("field.hand-in");
      LevelRound<?> round =
          LevelRound.of(new LevelChallenge(LevelFile.read(own)), PointRules.VERSION_2);
      Try nearPar = (Try) round.onNotches(round.par().saved().sliders()).answer();
      String code = SolutionCode.of(nearPar).orElseThrow();
      player.enter("field.hand-in", "Mary Ann A8EB-S0J1-925H");
      player.waitForWords("another level");
      player.enter("field.hand-in", "Mary Ann " + code);
      player.waitForWords("Taken as try 1 for Mary Ann");
      player.look("game-collect");
      player.drop(
          Files.writeString(data.resolve("codes.csv"), "Name;Code\nPepe;" + code + "\nKim;oops\n"));
      player.waitForWords("Codes taken: 1. Rows that could not be: 1.");
      player.click("notice.ok");
      goOn(player, () -> player.sees("class.plot"));
      goOn(player, () -> player.words().contains("Final standings"));
      player.click("host.export");
      player.waitForWords("-report.html");
      player.click("notice.ok");
      player.look("game-podium");
      List<Path> saved = DataFolder.list(data.resolve("exports"), ".csv");
      assertThat(Files.readAllLines(saved.get(0)).get(1)).containsPattern("^1[,;]Pepe");
      assertThat(Files.readAllLines(saved.get(1))).hasSize(1 + 5 + 2);

      goOn(player, () -> player.sees("question"));
      player.click("question.yes");
      Archive archive = new Archive(new DataFolder(data));
      player.waitUntil(
          "the class to close", () -> archive.list().get(0).state() == Archive.State.CLOSED);
      assertThatThrownBy(() -> students.get(0).get("/api/me")).isInstanceOf(IOException.class);
      player.click("setup.title");
      player.click("past.title");
      player.waitForWords("6 players, 2 of 2 rounds begun");
      player.look("game-past");
      player.click("past.delete");
      player.click("question.yes");
      player.waitForWords("There are none yet");
      assertThat(data.resolve("classes")).isEmptyDirectory();
    }
  }

  /** The button ignores a click that comes hard on a change of screen. */
  private static void goOn(WindowDriver player, Callable<Boolean> arrived) throws Exception {
    player.waitUntil(
        "the next screen",
        () -> {
          if (!arrived.call()) {
            player.click("host.onward");
          }
          return arrived.call();
        });
  }

  private static void endEarly(WindowDriver player) throws Exception {
    goOn(player, () -> player.sees("question"));
    player.click("question.yes");
  }
}
