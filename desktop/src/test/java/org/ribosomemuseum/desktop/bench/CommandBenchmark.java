package org.ribosomemuseum.desktop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times whole commands, each in turn with the C loop that it is held against. Run by scripts/bench.
 */
public final class CommandBenchmark {
  static final String VILAR = "bench/vilar.ant";
  static final String OSCILLATOR = "assets/workshop/oscillator.ant";
  private static final String BASELINE = "desktop/target/baseline";
  private static final int ROUNDS = 5;

  /**
   * A command at its full length and at a tenth of that. Their difference has no start-up in it.
   */
  private record Pair(Timed longer, Timed shorter) {
    double pace() throws IOException {
      return longer.paceBeyond(shorter);
    }
  }

  private final Map<String, List<Double>> figures = new LinkedHashMap<>();

  private CommandBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    CommandBenchmark bench = new CommandBenchmark();
    for (int round = 0; round < ROUNDS; round++) {
      bench.usersModels();
      bench.ribosome();
      bench.birthAndDeath();
      bench.largeNetworks();
      bench.threads();
    }
    bench.figures.forEach(
        (name, values) -> System.out.printf("%-42s %s%n", name, Timed.spread(values)));
  }

  private void usersModels() throws Exception {
    Pair vilar = jar(VILAR + " --until", 60_000);
    double loop = baseline("vilar", 30_000);
    Pair oscillator = jar(OSCILLATOR + " --until", 6_000_000);
    compare("vilar.ant", vilar, loop);
    compare("oscillator.ant", oscillator, loop);
    note("oscillator.ant, peak MB", oscillator.longer().megabytes());
  }

  private void ribosome() throws Exception {
    Pair builtIn = jar("ribosome --preset classic --chain", 600_000);
    double loop = baseline("ribosome", 200_000);
    compare("ribosome", builtIn, loop);
    compare("ribosome.ant", jar("bench/ribosome.ant --until", 300_000_000), loop);
  }

  private void birthAndDeath() throws Exception {
    Pair runs = jar("birth-death --preset large --until", 40_000_000);
    compare("birth-death", runs, baseline("birth-death", 10_000_000));
    double idle = note("a run of no length, s", run("birth-death --until 0").seconds());
    note(
        "10x the events: time, less start-up",
        (runs.longer().seconds() - idle) / (runs.shorter().seconds() - idle));
    note("10x the events: memory", runs.longer().megabytes() / runs.shorter().megabytes());
  }

  private void largeNetworks() throws Exception {
    note(
        "cost of an event, 1,000 / 100 reactions",
        jar(ring(100) + " --until", 3000).pace() / jar(ring(1000) + " --until", 300).pace());
  }

  private void threads() throws Exception {
    Timed one = run("ribosome --chain 100 --runs 10000 --threads 1");
    Timed two = run("ribosome --chain 100 --runs 10000 --threads 2");
    if (!one.out().equals(two.out())) {
      throw new IllegalStateException("Two threads gave another result than one");
    }
    note("two threads / one, same output", one.seconds() / two.seconds());
  }

  private void compare(String name, Pair runs, double loop) throws IOException {
    note(name + " / C", note(name + ", million events/s", runs.pace()) / loop);
  }

  private double baseline(String model, long length) throws Exception {
    Pair runs =
        new Pair(
            Timed.of(List.of(BASELINE, model, Long.toString(length))),
            Timed.of(List.of(BASELINE, model, Long.toString(length / 10))));
    return note("C " + model + ", million events/s", runs.pace());
  }

  private static Path ring(int reactions) throws IOException {
    return Files.writeString(
        Path.of("desktop/target/sparse-" + reactions + ".ant"), EngineBenchmark.sparse(reactions));
  }

  private static Pair jar(String words, long length) throws Exception {
    return new Pair(run(words + " " + length), run(words + " " + length / 10));
  }

  private static Timed run(String words) throws Exception {
    return Timed.of(
        Stream.concat(
                Stream.of(Timed.JAVA, "-jar", Timed.JAR, "run", "--seed", "1", "--json"),
                Stream.of(words.split(" ", -1)))
            .toList());
  }

  private double note(String name, double value) {
    figures.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    return value;
  }
}
