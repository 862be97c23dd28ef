package org.ribosomemuseum.simulation.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.simulation.engine.Seeds;

/** The edges of the loop that skips its checks. */
class NetworkRunTest {
  private static NetworkRun run(Reaction reaction, long start, UniformRandomProvider random) {
    return new NetworkRun(new Wiring(List.of(reaction), 0, 10_000), new long[] {start}, random);
  }

  @Test
  void aRunThatDiesOutDrawsNoNumberTooMany() {
    Reaction decay = Reaction.massAction("decay", 1, List.of(0), Map.of(0, -1));
    UniformRandomProvider inBulk = Seeds.stream(1, 0);
    UniformRandomProvider singly = Seeds.stream(1, 0);
    NetworkRun single = run(decay, 9000, singly);
    for (int event = 0; event < 9000; event++) {
      single.fire();
    }

    assertThat(run(decay, 9000, inBulk).runUntil(1e9, Long.MAX_VALUE)).isEqualTo(9000);
    assertThat(inBulk.nextLong()).isEqualTo(singly.nextLong());
  }

  @Test
  void haltsAtTheLastCountWithinBounds() {
    NetworkRun rising =
        run(Reaction.massAction("burst", 1, List.of(), Map.of(0, 7)), 0, Seeds.stream(1, 0));
    NetworkRun falling =
        run(Reaction.massAction("pair", 1, List.of(0), Map.of(0, -2)), 9001, Seeds.stream(1, 0));

    assertThatThrownBy(() -> rising.runUntil(1e9, Long.MAX_VALUE))
        .isInstanceOf(HaltException.class);
    assertThatThrownBy(() -> falling.runUntil(1e9, Long.MAX_VALUE))
        .isInstanceOf(HaltException.class);
    assertThat(rising.count(0)).isEqualTo(9996);
    assertThat(falling.count(0)).isEqualTo(1);
  }

  @Test
  void haltsWhereAProductOverflows() {
    NetworkRun run =
        run(
            Reaction.massAction("growth", 1e305, List.of(0), Map.of(0, 1)),
            100,
            Seeds.stream(1, 0));

    assertThatThrownBy(() -> run.runUntil(1, Long.MAX_VALUE)).isInstanceOf(HaltException.class);
    assertThat(run.count(0)).isEqualTo(1798);
  }
}
