package org.ribosomemuseum.desktop.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times whole commands, start-up included, in turn with a C loop if it is given one. Run by
 * scripts/bench.
 */
public final class CommandBenchmark {
  private static final int ROUNDS = 3;

  private final Map<String, List<Double>> figures = new LinkedHashMap<>();

  private CommandBenchmark() {}

  /** The arguments, if any, are the compiled baseline and its model as Antimony. */
  public static void main(String[] arguments) throws Exception {
    CommandBenchmark state = new CommandBenchmark();
    Path hundred =
        Files.writeString(Path.of("desktop/target/sparse-100.ant"), EngineBenchmark.sparse(100));
    Path thousand =
        Files.writeString(Path.of("desktop/target/sparse-1000.ant"), EngineBenchmark.sparse(1000));
    for (int round = 0; round < ROUNDS; round++) {
      double ribosome =
          state.note(
              "ribosome, million events/s",
              run("ribosome --preset classic --chain 600000").millionsASecond());
      if (arguments.length > 0) {
        double loop =
            state.note(
                "C ribosome, million events/s",
                Timed.of(List.of(arguments[0], "ribosome", "200000")).millionsASecond());
        state.note("ribosome / C", ribosome / loop);
        state.note(
            "ribosome.ant / C",
            state.note(
                    "ribosome.ant, million events/s",
                    run(arguments[1] + " --until 3e8").millionsASecond())
                / loop);
      }
      Timed longer = run("birth-death --preset large --until 4e7");
      state.note("birth-death, million events/s", longer.millionsASecond());
      if (arguments.length > 0) {
        state.note(
            "birth-death / C",
            longer.millionsASecond()
                / state.note(
                    "C birth-death, million events/s",
                    Timed.of(List.of(arguments[0], "birth-death", "1e7")).millionsASecond()));
      }
      Timed shorter = run("birth-death --preset large --until 4e6");
      double idle = state.note("a run of no length, s", run("birth-death --until 0").seconds());
      state.note(
          "10x the events: time, less start-up",
          (longer.seconds() - idle) / (shorter.seconds() - idle));
      state.note("10x the events: memory", longer.megabytes() / shorter.megabytes());
      state.note(
          "cost of an event, 1,000 / 100 reactions",
          run(hundred + " --until 3000").millionsASecond()
              / run(thousand + " --until 300").millionsASecond());
      Timed one = run("ribosome --chain 100 --runs 10000 --threads 1");
      Timed two = run("ribosome --chain 100 --runs 10000 --threads 2");
      if (!one.out().equals(two.out())) {
        throw new IllegalStateException("Two threads gave another result than one");
      }
      state.note("two threads / one, same output", one.seconds() / two.seconds());
    }
    state.figures.forEach(
        (name, values) -> System.out.printf("%-42s %s%n", name, Timed.spread(values)));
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
