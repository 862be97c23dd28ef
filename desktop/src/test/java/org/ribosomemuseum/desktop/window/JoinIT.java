package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.desktop.classroom.ClassServer;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.Playlist;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.view.screens.host.RunningServer;

class JoinIT {
  @Test
  void theDesktopGameJoinsPlaysAndKeepsItsPlace(@TempDir Path data, @TempDir Path hosts)
      throws Exception {
    DataFolder hostData = new DataFolder(hosts);
    Plan plan = new Plan(Playlist.named("quick").levels(), 10, 2, 2, false, 0);
    try (WindowDriver player = new WindowDriver(1024, 600, data);
        Contest contest = new Archive(hostData).create(plan);
        RunningServer served =
            new ClassServer(
                contest, hostData, InetAddress.getLoopbackAddress(), OptionalInt.of(0))) {
      player.click("join.title");
      player.enter("field.address", served.invitations().get(0).address());
      player.enter("field.code", "WRONG");
      player.enter("field.name", "Ada");
      player.click("join.go");
      player.waitForWords("not this class’s code");
      player.click("notice.ok");
      player.enter("field.code", contest.keys().code().toLowerCase(Locale.ROOT));
      player.click("join.go");
      player.click("team.Foxes");
      player.waitForWords("Ada, Foxes");
      player.look("desk-lobby");

      contest.advance(Status.Phase.LOBBY);
      player.waitForWords("A rough count over 300 tickets");
      player.drag("slider.door", 96);
      player.drag("slider.ticket", 96);
      player.look("desk-round");
      player.click("seat.score");
      assertThat(player.stars()).isEqualTo(contest.record().tries().get(0).stars()).isPositive();
      player.look("desk-result");
      player.click("seat.back");

      player.click("back");
      player.click("join.go");
      player.waitForWords("Ada, Foxes · " + contest.record().tries().get(0).points());
      contest.advance(Status.Phase.ROUND);
      player.waitForWords("The Foxes are number 1 of 1.");
      player.look("desk-reveal");
      assertThat(contest.roster().all()).hasSize(1);
    }
  }
}
