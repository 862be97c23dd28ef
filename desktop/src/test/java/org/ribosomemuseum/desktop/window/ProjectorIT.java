package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.Rectangle;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.desktop.classroom.ClassServer;
import org.ribosomemuseum.desktop.platform.DesktopPlatform;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.PointRules;
import org.ribosomemuseum.game.contest.RoundCatalog;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.SeatRequests;
import org.ribosomemuseum.game.contest.Status.Flag;
import org.ribosomemuseum.game.contest.Status.Phase;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.view.app.Platform;

/** What the projector tells the instructor and the hall, beside the rounds themselves. */
@OffScreen
class ProjectorIT {
  private static final MuseumPlan GALLERY = PlanText.read("a1=cat a1@0.25");

  @TempDir Path data;
  private volatile Contest contest;

  @Test
  void theLobbyShowsTheTeamsAndWarnsOfSleep() throws Exception {
    host(
        8,
        "ask-fuel",
        game -> {
          IntStream.rangeClosed(1, 16).forEach(id -> join("Kim" + id));
          waitForWords(game, "Frogs · 2");
          assertThat(game.words()).contains("plugged in and awake");
          for (Member member : contest.roster().all()) {
            assertThat(game.painted())
                .containsSubsequence(
                    Plan.teamName(member.team()) + " · 2",
                    member.name(),
                    member.team() < 8 ? Plan.teamName(member.team() + 1) + " · 2" : "Players");
          }
          IntStream.rangeClosed(17, 240).forEach(id -> join("Kim" + id));
          waitForWords(game, "240 players");
          assertThat(game.painted())
              .contains("Kim240")
              .anyMatch(line -> line.matches("and \\d+ more"));
          assertThat(game.faults(false)).isEmpty();
        });
  }

  @Test
  void theQrCodeStaysUntilJoiningIsLockedAndLatecomersAndTiesAreTold() throws Exception {
    host(
        0,
        "build-3",
        game -> {
          Member first = join("Ana");
          contest.advance(Phase.LOBBY);
          game.waitFor("host.qr");
          assertThat(box(game, "host.qr").height).isGreaterThan(160);
          game.press("host.qr");
          assertThat(box(game, "host.qr-large").height).isGreaterThan(500);
          assertThat(box(game, "host.qr-large").overlaps(box(game, "class.clock"))).isFalse();
          game.key(Input.Keys.ESCAPE);

          contest.build(first, 1, GALLERY);
          Member late = join("Bo");
          waitForWords(game, "Just joined: Bo");
          contest.build(late, 1, GALLERY);
          waitForWords(game, "2 of 2 have scored");
          assertThat(game.words()).containsSubsequence("Ana", "s sooner", "Bo", "joined late");
          game.press("roster.title");
          assertThat(game.words()).containsOnlyOnce("late: round 1");
          game.press("roster.lock");
          game.waitUntil("the code to go", () -> !game.sees("host.qr"));
          game.press("roster.done");

          contest.advance(Phase.ROUND);
          contest.advance(Phase.REVEAL);
          waitForWords(game, "Final standings");
          game.pass(3);
          assertThat(game.painted())
              .contains("joined late")
              .anyMatch(line -> line.endsWith("s sooner"));
          game.press("host.export");
          waitForWords(game, "-report.html");
          assertThat(game.words()).contains(data.resolve("exports").toString());
          assertThat(DataFolder.list(data.resolve("exports"), "-report.html")).hasSize(1);
        });
  }

  @Test
  void aSecondPhoneIsAnsweredWithOneTapInEveryPhase() throws Exception {
    host(
        0,
        "ask-fuel",
        game -> {
          join("Ana");
          for (int asked = 1; asked <= 6; asked++) {
            String device = String.valueOf(asked).repeat(16);
            boolean grant = asked % 2 == 1;
            contest.askForSeat(contest.keys().code(), "Ana", device);
            game.waitFor("host.request.grant");
            assertThat(game.words()).contains("Is this Ana?", "shows the number " + asked);
            if (game.sees("class.clock")) {
              assertThat(box(game, "host.request.grant").overlaps(box(game, "class.clock")))
                  .isFalse();
            }
            game.press(grant ? "host.request.grant" : "host.request.refuse");
            game.waitUntil("the answer", () -> !game.sees("host.request.grant"));
            assertThat(contest.askForSeat(contest.keys().code(), "Ana", device).state())
                .isEqualTo(grant ? SeatRequests.State.GRANTED : SeatRequests.State.REFUSED);
            contest.advance(contest.clock().status().phase());
          }
          assertThat(contest.clock().status().phase()).isEqualTo(Phase.PODIUM);
        });
  }

  @Test
  void aQuestionShowsItsSpreadOnlyBetweenTheVotesAndOnCodesIsAShowOfHands() throws Exception {
    host(
        0,
        "ask-fuel",
        game -> {
          Member ana = join("Ana");
          onward(game, "0 of 1 have voted");
          contest.vote(ana, 1, 3);
          waitForWords(game, "1 of 1 have voted");
          assertThat(game.words()).doesNotContain("100%");
          onward(game, "Talk to a neighbour");
          assertThat(game.words()).contains("100%");
          onward(game, "the vote that counts");
          assertThat(game.words()).doesNotContain("100%");
          contest.clock().set(Flag.BY_CODES, true);
          waitForWords(game, "Raise your hand");
          onward(game, "Now running");
          String why = ((RoundTask.Ask) contest.task(1)).question().why();
          assertThat(game.words()).doesNotContain(why);
          onward(game, why);
        });
  }

  private Member join(String name) {
    return contest.join(contest.keys().code(), name, null);
  }

  private static Rectangle box(OffscreenDriver game, String name) {
    return LayoutChecks.box(game.find(name).orElseThrow(), 0);
  }

  private static void waitForWords(OffscreenDriver game, String words) {
    game.waitUntil(words, () -> game.words().contains(words));
    game.settle();
  }

  private static void onward(OffscreenDriver game, String awaited) {
    game.pass(1);
    game.key(Input.Keys.PAGE_DOWN);
    waitForWords(game, awaited);
  }

  /** Opens the lobby of a class with one round. */
  private void host(int teams, String round, Consumer<OffscreenDriver> work) throws Exception {
    DataFolder folder = new DataFolder(data);
    new Archive(folder)
        .create(
            new Plan(
                List.of(RoundCatalog.named(round)), 30, 3, teams, false, 0, PointRules.VERSION_2))
        .close();
    Platform platform =
        new DesktopPlatform(
            folder,
            opened -> {
              contest = opened;
              return new ClassServer(
                  opened, folder, InetAddress.getLoopbackAddress(), OptionalInt.of(0));
            });
    OffscreenDriver.withGraphics(
        () -> {
          try (OffscreenDriver game =
              new OffscreenDriver(
                  1280,
                  720,
                  data,
                  Settings.unsaved(Language.ENGLISH),
                  OffscreenDriver.Hands.POINTER,
                  platform)) {
            game.press("setup.title");
            game.press("setup.resume");
            game.waitFor("host.onward");
            work.accept(game);
          }
          // The class lets go of its file on another thread.
          while (new Archive(folder).list().get(0).state() == Archive.State.IN_USE) {
            Thread.sleep(10);
          }
          return null;
        });
  }
}
