package org.ribosomemuseum.game.workshop;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.playback.EventFile;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.jobs.ThreadJobRunner;
import org.ribosomemuseum.simulation.kinetics.ModelCaution;
import org.ribosomemuseum.simulation.kinetics.Reactor;
import org.ribosomemuseum.simulation.kinetics.Scheme;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.simulation.trajectory.TrajectoryWriter;
import org.ribosomemuseum.text.Numbers;

/**
 * A model being written. It follows the text, runs the last good version, and keeps the work saved.
 */
public final class Workshop implements AutoCloseable {
  /** In place of a setting's name, for the length of a run. No name has a space. */
  public static final String UNTIL = "run for";

  private static final double READING_PAUSE = 0.35;
  private static final double SAVING_PAUSE = 1;
  private static final int PILOT_EVENTS = 1000;

  private final Copybook draft;
  private final JobRunner jobs;
  private final Manuscript manuscript;
  private final Showing showing;
  private Scheme scheme = new Scheme("species A");
  private Survey survey;
  private Optional<ModelException> slip = Optional.empty();
  private List<ModelCaution> cautions = List.of();
  private String read = "";
  private String seen;
  private String saved;
  private double until = 1;
  private double still;
  private long seed;
  private boolean unsaved;

  public Workshop(Copybook draft, long seed) {
    this(draft, seed, new ThreadJobRunner());
  }

  @Internal
  public Workshop(Copybook draft, long seed, JobRunner jobs) {
    this.jobs = jobs;
    this.draft = draft;
    this.seed = seed;
    manuscript = new Manuscript(draft.text());
    seen = manuscript.text();
    saved = seen;
    parse();
    showing = new Showing(reel());
    survey = new Survey(scheme, until, seed, jobs);
  }

  public Copybook draft() {
    return draft;
  }

  public Manuscript manuscript() {
    return manuscript;
  }

  /** The last version of the text that had no slip. */
  public Scheme scheme() {
    return scheme;
  }

  public Showing showing() {
    return showing;
  }

  public Survey survey() {
    return survey;
  }

  public double until() {
    return until;
  }

  /** Whether the latest attempt to save failed. */
  public boolean isUnsaved() {
    return unsaved;
  }

  /** Why the text cannot be run, or else what stopped a run of it. */
  public Optional<ModelException> fault() {
    return slip.or(showing::fault).or(survey::fault);
  }

  /** What is doubtful in a text that runs. */
  @Internal
  public Optional<ModelCaution> caution() {
    return hasSlip()
        ? Optional.empty()
        : cautions.stream().min(Comparator.comparing(each -> each.remedy().isEmpty()));
  }

  /** Writes each net rate as two reactions. */
  @Internal
  public void split() {
    catchUp();
    caution().flatMap(ModelCaution::remedy).ifPresent(edit -> edit(edit, ""));
  }

  /** The text in which a fault has its place. */
  public String textRead() {
    return read;
  }

  public boolean hasSlip() {
    return slip.isPresent();
  }

  public void tick() {
    still = manuscript.text().equals(seen) ? still + Playback.TICK : 0;
    seen = manuscript.text();
    if (still >= READING_PAUSE) {
      catchUp();
    }
    if (still >= SAVING_PAUSE && !seen.equals(saved)) {
      save();
    }
    showing.tick();
    if (showing.isSpent()) {
      seed++;
      showing.play(reel(), 0);
    }
  }

  /** Writes a value into the text, as a slider does. The run's length stays what it was. */
  public void set(String name, double value) {
    catchUp();
    if (name.equals(UNTIL)) {
      edit(scheme.settingUntil(value), name);
    } else if (scheme.settings().containsKey(name)) {
      if (scheme.until().isEmpty()) {
        edit(scheme.settingUntil(until), name);
      }
      edit(scheme.setting(name, value), name);
    }
  }

  public EventFile eventFile() {
    Scheme shown = scheme;
    long own = seed;
    double end = showing.time();
    long events = showing.events();

    // A run that failed is written up to its last good event.
    long most =
        showing.fault().isPresent() || showing.reel().course().nextTime() <= end
            ? events
            : Long.MAX_VALUE;
    return new EventFile(
        draft.name(),
        stream -> {
          TrajectoryWriter writer =
              new TrajectoryWriter(stream, new Subject.Own(shown), OptionalLong.of(own), 1);
          writer.own(0, new Reactor(shown, own, 0), end, most);
          writer.finish();
        },
        false);
  }

  /** Saves now whatever has yet to be saved. */
  public void flush() {
    if (unsaved || !manuscript.text().equals(saved)) {
      save();
    }
  }

  @Override
  public void close() {
    survey.cancel();
    flush();
  }

  /**
   * While the text has a slip, the edit is made in it too, unless it falls where the two differ.
   */
  private void edit(Scheme.Edit edit, String control) {
    String good = scheme.text();
    String typed = manuscript.text();
    Place place = edit.place();
    int shift = typed.length() - good.length();
    if (typed.regionMatches(0, good, 0, place.end())) {
      manuscript.apply(edit, control);
    } else if (typed.endsWith(good.substring(place.start()))) {
      manuscript.apply(
          new Scheme.Edit(new Place(place.start() + shift, place.end() + shift), edit.text()),
          control);
    } else {
      return;
    }
    boolean broken = hasSlip();
    catchUp();
    if (broken && hasSlip() && take(edit.applyTo(good)).isEmpty()) {
      restart();
    }
  }

  private void catchUp() {
    if (!manuscript.text().equals(read)) {
      parse();
      if (slip.isEmpty()) {
        restart();
      }
    }
  }

  private void parse() {
    read = manuscript.text();
    slip = take(read);
  }

  private Optional<ModelException> take(String text) {
    try {
      scheme = new Scheme(text);
      cautions = scheme.cautions();
      until = scheme.until().orElseGet(this::fittingLength);
      return Optional.empty();
    } catch (ModelException fault) {
      return Optional.of(fault);
    }
  }

  private void restart() {
    survey.cancel();
    survey = new Survey(scheme, until, seed, jobs);
    showing.play(reel(), 0);
  }

  private Showing.Reel reel() {
    return new Showing.Reel(
        scheme, scheme.readings(), new Reactor(scheme, seed, 0), 0, until, Showing.MOST_EVENTS);
  }

  /** Long enough for a good many events, and for any that the model sets by the clock. */
  private double fittingLength() {
    Reactor pilot = new Reactor(scheme, 0, 0);
    boolean ended;
    try {
      ended = pilot.advanceTo(1e17, Math.min(PILOT_EVENTS, scheme.eventsInAMoment()));
    } catch (ModelException halt) {
      ended = true;
    }
    double length = Math.max((ended ? 1.5 : 1) * pilot.time(), 2 * scheme.lastDeadline());
    return length > 1e-12 ? Numbers.round(Math.min(1e18, length), 1) : 10;
  }

  private void save() {
    saved = manuscript.text();
    try {
      draft.save(saved);
      unsaved = false;
    } catch (IOException e) {
      unsaved = true;
    }
  }
}
