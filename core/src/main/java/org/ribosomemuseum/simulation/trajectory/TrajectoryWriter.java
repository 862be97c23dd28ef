package org.ribosomemuseum.simulation.trajectory;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.ribosomemuseum.simulation.engine.DirectMethod;
import org.ribosomemuseum.simulation.kinetics.Course;
import org.ribosomemuseum.simulation.kinetics.Reactor;
import org.ribosomemuseum.simulation.kinetics.Scheme;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.simulation.small.Replicates;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;

/** Streams events out as CSV. The format is described in docs/formats.md. */
public final class TrajectoryWriter {
  public static final long MOST_EVENTS = 100_000_000;

  private final Writer out;
  private final Subject subject;
  private final RowFormat format;
  private final OptionalLong seed;
  private final boolean numbersRuns;
  private final int columns;

  /**
   * Writes the headings. Give the seed if it repeats the runs. Several get a column that numbers
   * them.
   */
  public TrajectoryWriter(OutputStream stream, Subject subject, OptionalLong seed, int runs)
      throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    this.subject = subject;
    this.seed = seed;
    format = RowFormat.of(subject);
    columns = format.columns().size();
    numbersRuns = runs > 1;
    out.write(
        "time,event"
            + format.columns().stream().map(name -> "," + name).collect(Collectors.joining())
            + (numbersRuns ? ",run\n" : "\n"));
  }

  /** Refuses a file that would be too long to read back. */
  public static void requireWritable(double events) {
    if (events > MOST_EVENTS) {
      throw new BadInputException(
          "error.run.events", Numbers.exact(Numbers.round(events, 2)), MOST_EVENTS);
    }
  }

  /** Refuses a model whose text is too long for the first row. */
  public static void requireWritable(Scheme scheme) {
    PackedText.pack(scheme.text());
  }

  /** A log of a small system's runs. It throws {@link UncheckedIOException} if it cannot write. */
  public Replicates.Log log() {
    return (run, time, event, population, specimen) -> {
      try {
        row(run, time, event, column -> population.count(specimen, column));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /** Where a ribosome's run stops: at whichever it reaches first. */
  public record Stop(double time, long residues, long events) {}

  /** Writes one run of the ribosome, from a state. */
  public void ribosome(int run, UniformRandomProvider random, int state, Stop stop)
      throws IOException {
    RibosomeModel model = ((Subject.Ribosome) subject).model();
    DirectMethod ssa = new DirectMethod(model.graph(), state, random);
    long[] values = {state, 0, 0};
    row(run, 0, Replicates.Log.START, column -> values[column]);
    for (long events = 0;
        events < stop.events() && values[RibosomeRowFormat.RESIDUES] < stop.residues();
        events++) {
      if (ssa.time() + ssa.nextWait() > stop.time()) {
        row(run, stop.time(), Replicates.Log.END, column -> values[column]);
        return;
      }
      Transition transition = model.transitions().get(ssa.fire());
      values[0] = transition.to();
      if (transition.step() == Step.ADD) {
        values[RibosomeRowFormat.RESIDUES]++;
        values[RibosomeRowFormat.WRONG] += transition.kind() == Kind.WRONG ? 1 : 0;
      }
      row(run, ssa.time(), transition.index(), column -> values[column]);
    }
    row(run, ssa.time(), Replicates.Log.END, column -> values[column]);
  }

  /** Writes one run of a user's own model, to a time or a number of events. */
  public void own(int run, Reactor reactor, double end, long events) throws IOException {
    IntToLongFunction count = species -> (long) reactor.read(species, reactor.time());
    row(run, 0, Replicates.Log.START, count);
    while (reactor.events() < events && reactor.nextTime() <= end) {
      int event = reactor.fire();
      if (event != Course.DEADLINE) {
        row(run, reactor.time(), event, count);
      }
    }
    row(run, reactor.nextTime() <= end ? reactor.time() : end, Replicates.Log.END, count);
  }

  /** Pushes out what is still buffered, and leaves the stream open. */
  public void finish() throws IOException {
    out.flush();
  }

  private void row(int run, double time, int event, IntToLongFunction value) throws IOException {
    out.write(Double.toString(time));
    out.write(',');
    out.write(
        switch (event) {
          case Replicates.Log.START -> run == 0 ? StartRow.write(subject, seed) : "start";
          case Replicates.Log.END -> "end";
          default -> format.events().get(event);
        });
    for (int column = 0; column < columns; column++) {
      out.write(',');
      out.write(format.show(column, value.applyAsLong(column)));
    }
    out.write(numbersRuns ? "," + (run + 1) + "\n" : "\n");
  }
}
