package org.ribosomemuseum.desktop.bench;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.ribosomemuseum.game.workshop.Sandboxes;
import org.ribosomemuseum.simulation.engine.DirectMethod;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.kinetics.Reactor;
import org.ribosomemuseum.simulation.kinetics.Scheme;
import org.ribosomemuseum.simulation.kinetics.SchemeFile;
import org.ribosomemuseum.simulation.network.NetworkRun;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.simulation.trajectory.Subject;

/** The inner loops, under JMH, in nanoseconds an event. Run by scripts/bench. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(DirectMethod.STRIDE)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class EngineBenchmark {
  private static final double NEVER = 1e300;

  private final RibosomeModel model = new RibosomeModel(Preset.CLASSIC.settings());
  private final DirectMethod ribosome = new DirectMethod(model.graph(), 0, Seeds.stream(1, 0));
  private final long[] counts = new long[model.transitions().size()];
  private final NetworkRun cell =
      new NetworkRun(SmallSystem.BIRTH_DEATH.preset("large").network(), Seeds.stream(1, 0));
  private final Reactor written =
      new Reactor(new Scheme(Sandboxes.antimony(new Subject.Ribosome(model))), 1, 0);
  private final Reactor hundred = new Reactor(new Scheme(sparse(100)), 1, 0);
  private final Reactor thousand = new Reactor(new Scheme(sparse(1000)), 1, 0);
  private final Reactor vilar = reactorOf(CommandBenchmark.VILAR);
  private final Reactor oscillator = reactorOf(CommandBenchmark.OSCILLATOR);

  /** A ring of species. Each turns into the next, and into a far one with the help of a third. */
  static String sparse(int reactions) {
    int size = reactions / 2;
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                "S%d -> S%d; S%1$d\nS%1$d + S%d -> S%d + S%3$d; 0.01*S%1$d*S%3$d\nS%1$d = 100\n"
                    .formatted(i, (i + 1) % size, (7 * i + 3) % size, (3 * i + 1) % size))
        .collect(Collectors.joining());
  }

  private static Reactor reactorOf(String file) {
    return new Reactor(SchemeFile.read(Path.of(file)).scheme(), 1, 0);
  }

  @Benchmark
  public double ribosome() {
    ribosome.runUntil(NEVER, counts, DirectMethod.STRIDE);
    return ribosome.time();
  }

  @Benchmark
  public long birthDeath() {
    return cell.runUntil(NEVER, DirectMethod.STRIDE);
  }

  @Benchmark
  public boolean ribosomeAsText() {
    return written.advanceTo(NEVER, DirectMethod.STRIDE);
  }

  /** With no state cache, as in a network that seldom returns to a state. */
  @Benchmark
  public double ribosomeAsTextSingly() {
    for (int event = 0; event < DirectMethod.STRIDE; event++) {
      written.fire();
    }
    return written.time();
  }

  @Benchmark
  public boolean vilar() {
    return vilar.advanceTo(NEVER, DirectMethod.STRIDE);
  }

  @Benchmark
  public boolean oscillator() {
    return oscillator.advanceTo(NEVER, DirectMethod.STRIDE);
  }

  @Benchmark
  public boolean sparse100() {
    return hundred.advanceTo(NEVER, DirectMethod.STRIDE);
  }

  @Benchmark
  public boolean sparse1000() {
    return thousand.advanceTo(NEVER, DirectMethod.STRIDE);
  }
}
