package org.ribosomemuseum.simulation.kinetics;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.batch.BatchRun;
import org.ribosomemuseum.simulation.batch.RunEnding;
import org.ribosomemuseum.simulation.statistics.RowSink;

/** A scheme's run in a batch. A subclass advances it, and decides when it has grown too long. */
@Internal
public abstract class ReactorRun implements BatchRun<RunEnding> {
  protected final Reactor reactor;
  private final int readings;
  private final double end;

  protected ReactorRun(Scheme scheme, long seed, long index, double end) {
    reactor = new Reactor(scheme, seed, index);
    readings = scheme.readings().size();
    this.end = end;
  }

  @Override
  public final double progress() {
    return reactor.time() / end;
  }

  @Override
  public final boolean sample(int row, double time, RowSink sink) {
    sink.add(row, reading -> reactor.read(reading, time));
    return true;
  }

  @Override
  public final RunEnding finish() {
    return RunEnding.of(reactor.events(), readings, reading -> reactor.read(reading, end));
  }
}
