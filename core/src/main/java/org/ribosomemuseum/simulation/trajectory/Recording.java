package org.ribosomemuseum.simulation.trajectory;

import java.util.Optional;
import java.util.function.LongFunction;

/**
 * A trajectory that has been read and checked. Close it to free its temporary file.
 *
 * @param end the time of the last good row
 * @param fault the complaint about the first impossible row, before which the tape stops
 */
public record Recording(
    String name,
    Subject subject,
    Recording.Origin origin,
    Tape tape,
    double end,
    Optional<String> fault)
    implements AutoCloseable {
  /** The columns of a ribosome's tape, after its state. */
  public static final int RESIDUES = RibosomeRowFormat.RESIDUES;

  public static final int WRONG = RibosomeRowFormat.WRONG;

  /** How much of the subject is known to be the table's own. */
  public enum Origin {
    RATES_KNOWN,
    MODEL_KNOWN,
    GUESSED
  }

  public boolean hasRates() {
    return origin == Origin.RATES_KNOWN;
  }

  public double start() {
    return tape.time(0);
  }

  /** From the first row to the last: 1 if no time passes at all. */
  public double duration() {
    return end > start() ? end - start() : 1;
  }

  public double eventsPerUnit() {
    return (double) Math.max(1, events()) / duration();
  }

  public long events() {
    return tape.size() - 1;
  }

  /**
   * The state after each entry of the tape, as a file would give it. A user's own model has too
   * many columns, and gives the event instead.
   */
  public LongFunction<String> states() {
    RowFormat format = RowFormat.of(subject);
    if (subject instanceof Subject.Own) {
      return index -> index == 0 ? "" : format.events().get(tape.event(index));
    }
    return index -> format.show(0, tape.value(index, 0));
  }

  /**
   * Whether this is a ribosome's plain table that gives no way to tell a residue from a rejection.
   */
  public boolean hidesResidues() {
    return subject instanceof Subject.Ribosome
        && !hasRates()
        && tape.value(events(), RibosomeRowFormat.RESIDUES) == 0;
  }

  @Override
  public void close() {
    tape.close();
  }
}
