package org.ribosomemuseum.view.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ribosomemuseum.game.contest.Classes.join;
import static org.ribosomemuseum.game.contest.Classes.score;

import com.google.zxing.qrcode.decoder.Decoder;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.contest.Classes;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Keys;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.playback.Reel;
import org.ribosomemuseum.game.playback.ReelFeed;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.text.Numbers;

class ProtocolTest {
  @Test
  void theNoteUnderTheWinnerQuotesTheVariantsOwnFactor() {
    Level plain = Campaign.find("museum-4");
    assertThat(plain.text("cell")).contains("5 × 5", "25 times");
    for (int variant = 1; variant <= 20; variant++) {
      RibosomeSettings settings = plain.varied(variant).base();
      String factor = Numbers.brief(settings.factor(Step.UNBIND), 3);
      assertThat(settings.factor(Step.REJECT)).isEqualTo(settings.factor(Step.UNBIND));
      assertThat(plain.varied(variant).text("cell")).contains(factor + " × " + factor);
    }
    assertThat(Campaign.find("museum-2").text("cell")).contains("factor of 5 ", "1 wrong in 6.");
    assertThat(Campaign.find("museum-2").varied(7).text("cell")).doesNotContain("factor of 5 ");
  }

  @Test
  void theBoardFreezesForTheLastStretchAndThawsAtZero(@TempDir Path folder) {
    Classes classes = new Classes(folder);
    try (Contest contest = classes.open(0, "museum-4")) {
      contest.advance(Status.Phase.LOBBY);
      IntStream.rangeClosed(1, 6)
          .forEach(number -> score(contest, join(contest, "Early " + number), 1 + number));
      classes.millis.addAndGet(90_000);
      Member sniper = join(contest, "Sniper");
      score(contest, sniper, 0.6);

      HostState frozen = HostState.of(contest);
      assertThat(frozen.places())
          .extracting(BoardPlace::name)
          .hasSize(5)
          .startsWith("Early 1")
          .doesNotContain("Sniper");
      assertThat(frozen.scored()).isEqualTo(7);
      assertThat(PlayerState.of(contest, sniper).verdict()).isEmpty();
      assertThat(((Try) HostState.onShow(contest).answer()).values())
          .isEqualTo(contest.round(1).onNotches(Map.of()).values());
      classes.millis.addAndGet(30_000);
      HostState revealed = HostState.of(contest);
      assertThat(revealed.winner().name()).isEqualTo("Sniper");
      assertThat(revealed.plot().dots())
          .extracting(RoundPlot.Dot::number)
          .containsExactly(7, 6, 5, 4, 3, 2, 1);
      assertThat(((Try) HostState.onShow(contest).answer()).values())
          .isEqualTo(contest.triesOf(sniper, 1).get(0).attempt().values());
    }
  }

  @Test
  void theQrCodeHoldsTheAddressAndTheCode() throws Exception {
    List<String> rows =
        JoinAddress.all(InetAddress.getLoopbackAddress(), 8080, "BCDFGH").get(0).qr();
    boolean[][] dark = new boolean[rows.size()][rows.size()];
    for (int cell = 0; cell < rows.size() * rows.size(); cell++) {
      dark[cell / rows.size()][cell % rows.size()] =
          rows.get(cell / rows.size()).charAt(cell % rows.size()) == '1';
    }
    assertThat(new Decoder().decode(dark).getText())
        .isEqualTo("http://127.0.0.1:8080/?code=BCDFGH");
  }

  @Test
  void everyLevelCanBeToldAndFilmedAtEveryCornerOfItsSliders() {
    Keys keys = new Keys("", "a secret");
    for (Level level : Campaign.levels()) {
      assertThat(RoundBrief.of(1, new RoundTask.Tune(level)).goal()).doesNotContain("residue", "{");
      for (int corner = 0; corner < 1 << level.knobs().size(); corner++) {
        int ends = corner;
        double[] values =
            IntStream.range(0, level.knobs().size())
                .mapToDouble(i -> level.knobs().get(i).scale().valueAt(ends >> i & 1))
                .toArray();
        RecordedRun run = RecordedRun.of(new Try(level, values), keys, 0);
        int state = Site.EMPTY;
        for (Reel.Beat beat : run.reel().beats()) {
          assertThat(beat.from()).as(level.id()).isEqualTo(state);
          state = beat.to();
        }
        assertThat(run.reel().beats().size()).as(level.id()).isBetween(2, 200);
        assertThat(run.count().toString()).doesNotContain("NaN");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"museum-1", "museum-9", "ribosome-1"})
  void aReelActsOutTheVeryEventsOfItsRunWhereverItIsPlayed(String id) {
    Level level = Campaign.find(id);
    RibosomeModel model = level.solve(level.startValues()).model();
    Reel reel = Reel.of(model, 5, level.pace());
    List<String> filmed =
        reel.beats().stream()
            .filter(Reel.Beat::acted)
            .map(beat -> beat.step() + " " + beat.to())
            .toList();
    RibosomeModel standIn =
        new RibosomeModel(
            Preset.REALISTIC.settings().with(Map.of("stages", (double) model.settings().stages())));
    Playback remote = new Playback(standIn, 99, Pace.FAST);
    remote.follow(new ReelFeed(standIn, reel));

    assertThat(filmed).hasSizeGreaterThan(5);
    assertThat(acted(new Playback(model, 5, level.pace()), reel.seconds() + 1))
        .startsWith(filmed.toArray(String[]::new));
    assertThat(acted(remote, reel.seconds() + 1)).isEqualTo(filmed);
  }

  private static List<String> acted(Playback playback, double seconds) {
    List<String> seen = new ArrayList<>();
    for (double now = 0; now < seconds; now += Playback.TICK) {
      playback.tick(
          (event, acted) -> {
            if (acted) {
              seen.add(event.step() + " " + event.to());
            }
          });
    }
    return seen;
  }
}
