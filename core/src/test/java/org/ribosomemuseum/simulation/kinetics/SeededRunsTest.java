package org.ribosomemuseum.simulation.kinetics;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A seed keeps its run. The figures are those of the released engine, and must never change. */
class SeededRunsTest {
  private static final int EVENTS = 2_000_000;
  private static final int STRIDE = 100_000;

  @ParameterizedTest
  @CsvSource({
    "bench/vilar.ant, 1, 722.6428643933665, 0 1151 1 1 0 42 84 1 1097",
    "bench/vilar.ant, 2, 732.6879261588981, 0 638 1 1 0 45 83 1 1640",
    "assets/workshop/oscillator.ant, 1, 109950.22304000109, 5 42 39",
    "assets/workshop/oscillator.ant, 2, 110229.50678208946, 70 6 24",
  })
  void aModelReachesTheSameStateAtTheSameTime(String file, long seed, double time, String counts)
      throws IOException {
    assertReaches(read(file), seed, time, counts);
  }

  /** One small enough for its rates to be added in a row, and one that needs the tree. */
  @ParameterizedTest
  @CsvSource({
    "12, 766.591883719258, 48 162 39 72 179 164 82 155 55",
    "50, 200.52687663991583, 88 106 92 107 89 99 104 102 87"
  })
  void soDoesARing(int size, double time, String counts) {
    String text =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    "S%d -> S%d; S%1$d\nS%1$d + S%d -> S%d + S%3$d; 0.01*S%1$d*S%3$d\nS%1$d = 100\n"
                        .formatted(i, (i + 1) % size, (7 * i + 3) % size, (3 * i + 1) % size))
            .collect(Collectors.joining());

    assertReaches(new Scheme(text), 1, time, counts);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bench/vilar.ant", "assets/workshop/oscillator.ant"})
  void eventsMakeNoGarbageAtCountsThatWereReachedBefore(String file) throws IOException {
    Scheme scheme = read(file);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    fire(new Reactor(scheme, 1, 0), STRIDE);
    Reactor again = new Reactor(scheme, 1, 0);

    long before = threads.getCurrentThreadAllocatedBytes();
    fire(again, STRIDE);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;

    // The JVM itself may allocate a little when it compiles. An object is 16 bytes at least.
    assertThat(bytes).isLessThan(STRIDE / 10);
  }

  private static void assertReaches(Scheme scheme, long seed, double time, String counts) {
    Reactor inBulk = new Reactor(scheme, seed, 0);
    Reactor singly = new Reactor(scheme, seed, 0);
    while (inBulk.events() < EVENTS) {
      inBulk.advanceTo(1e9, STRIDE);
    }
    fire(singly, EVENTS);

    assertThat(new Reactor[] {inBulk, singly})
        .allSatisfy(
            reactor -> {
              assertThat(reactor.time()).isEqualTo(time);
              assertThat(firstCounts(reactor, counts.split(" ", -1).length)).isEqualTo(counts);
            });
  }

  private static String firstCounts(Reactor reactor, int species) {
    return IntStream.range(0, species)
        .mapToObj(each -> Long.toString((long) reactor.read(each, reactor.time())))
        .collect(Collectors.joining(" "));
  }

  private static void fire(Reactor reactor, int events) {
    for (int event = 0; event < events; event++) {
      reactor.fire();
    }
  }

  private static Scheme read(String file) throws IOException {
    return new Scheme(Files.readString(Path.of("..", file)));
  }
}
