package org.ribosomemuseum.game.contest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ribosomemuseum.game.contest.Classes.assertRefused;
import static org.ribosomemuseum.game.contest.Classes.score;
import static org.ribosomemuseum.game.contest.Classes.startNextRound;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.contest.RefusedException.Reason;
import org.ribosomemuseum.game.contest.Status.Flag;
import org.ribosomemuseum.view.protocol.HostState;

class SeatRequestsTest {
  private Classes classes;
  private Contest contest;
  private String code;
  private Member ana;

  @BeforeEach
  void open(@TempDir Path folder) {
    classes = new Classes(folder);
    contest = classes.play(2, "museum-4");
    code = contest.keys().code();
    ana = contest.join(code, "Ana", "first phone");
  }

  @AfterEach
  void close() {
    contest.close();
  }

  @Test
  void aSecondPhoneIsAskedAndGetsTheSeatOnlyWhenTheInstructorAgrees() {
    startNextRound(contest);
    int points = score(contest, ana, 0.6).points();
    contest.clock().set(Flag.LOCKED, true);
    assertThat(contest.namesake(code, " ana", "second phone")).contains(ana);
    assertThat(contest.namesake(code, "Ana", "first phone")).isEmpty();

    SeatRequests.Request asked = contest.askForSeat(code, "ana", "second phone");
    assertThat(contest.askForSeat(code, "ana", "second phone")).isEqualTo(asked);
    assertRefused(() -> contest.roster().holder(asked.token()), Reason.UNKNOWN_PLAYER);
    assertThat(HostState.of(contest).requests())
        .containsExactly(new HostState.SeatRequest(asked.number(), 1, "Ana", false));

    contest.seatRequests().answer(asked.number(), true);
    assertThat(contest.askForSeat(code, "ana", "second phone").state())
        .isEqualTo(SeatRequests.State.GRANTED);
    Member moved = contest.roster().holder(asked.token());
    assertThat(moved)
        .extracting(Member::name, Member::team, Member::joined)
        .containsExactly("Ana", 1, 0);
    assertThat(contest.pointsOf(moved, 1)).isEqualTo(points);
    assertRefused(() -> contest.roster().holder(ana.token()), Reason.UNKNOWN_PLAYER);
    assertThat(contest.roster().all()).hasSize(1);
  }

  @Test
  void aRequestCanBeRefusedWithdrawnOrForgotten() {
    int number = contest.askForSeat(code, "Ana", "impostor").number();
    contest.seatRequests().answer(number, false);
    assertThat(contest.askForSeat(code, "Ana", "impostor").state())
        .isEqualTo(SeatRequests.State.REFUSED);
    assertThatThrownBy(() -> contest.seatRequests().answer(number, true))
        .hasMessageContaining("no longer");

    contest.askForSeat(code, "Ana", "withdraws");
    contest.withdrawRequest(code, "withdraws");
    contest.askForSeat(code, "Ana", "walks off");
    assertThat(contest.seatRequests().waiting()).hasSize(1);
    classes.millis.addAndGet(30_001);
    assertThat(contest.seatRequests().waiting()).isEmpty();
    assertThat(contest.roster().holder(ana.token())).isEqualTo(ana);
    assertThatThrownBy(() -> contest.askForSeat(code, "Bo", "lost")).hasMessageContaining("Nobody");
    assertRefused(() -> contest.askForSeat("AAAAAA", "Ana", "lost"), Reason.WRONG_CODE);
  }

  @Test
  void aRemovedPlayerCanAskToComeBack() {
    contest.roster().remove(ana.id());
    contest.seatRequests().answer(contest.askForSeat(code, "", "first phone").number(), true);
    assertThat(contest.roster().holder(ana.token())).isEqualTo(ana);
  }
}
