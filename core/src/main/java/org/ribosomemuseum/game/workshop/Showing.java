package org.ribosomemuseum.game.workshop;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.PlaybackClock;
import org.ribosomemuseum.game.playback.RunPacing;
import org.ribosomemuseum.simulation.engine.Draw;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.simulation.kinetics.Course;
import org.ribosomemuseum.simulation.kinetics.Scheme;
import org.ribosomemuseum.simulation.trajectory.Recording;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.simulation.trajectory.TapeCourse;
import org.ribosomemuseum.text.Numbers;

/** One run of a user's model on the screen's clock, with its traces so far. */
public final class Showing extends PlaybackClock {
  /** The most events in a run that the window will follow. */
  public static final long MOST_EVENTS = 5_000_000;

  private static final int ROWS = 300;

  private static final double RESTING_SECONDS = 2;

  private Reel reel;
  private double[][] traces = new double[0][];
  private double[] traceTimes = new double[0];
  private int rows;
  private double time;
  private long events;
  private int last = Course.DEADLINE;
  private Optional<Draw> draw = Optional.empty();
  private Optional<ModelException> fault = Optional.empty();

  /**
   * What is played.
   *
   * @param readings what can be read from the course
   * @param mostEvents where it is given up
   */
  public record Reel(
      Scheme scheme,
      List<String> readings,
      Course course,
      double start,
      double end,
      long mostEvents) {}

  public Showing(Reel reel) {
    super(Pace.HIGHLIGHTS);
    this.reel = reel;
    play(reel, reel.start());
  }

  /** A course of its own for a recording, which stands at a time. */
  public static Reel reelOf(Recording recording, double time) {
    Scheme scheme = ((Subject.Own) recording.subject()).scheme();
    return new Reel(
        scheme,
        scheme.species(),
        new TapeCourse(recording, scheme, time),
        recording.start(),
        recording.end(),
        Long.MAX_VALUE);
  }

  /** Starts on a reel, whose course stands at a time. The pace and any pause stay. */
  public void play(Reel next, double from) {
    reel = next;
    traces = new double[next.readings().size()][ROWS + 1];
    traceTimes = new double[0];
    rows = 0;
    time = from;
    events = 0;
    last = Course.DEADLINE;
    holdAfterEvent(0);
    fault = Optional.empty();
    draw = next.course().draw();
  }

  public Reel reel() {
    return reel;
  }

  public long events() {
    return events;
  }

  /** The latest of the scheme's happenings, if there has been one. */
  public OptionalInt last() {
    return last < 0 ? OptionalInt.empty() : OptionalInt.of(last);
  }

  public Optional<ModelException> fault() {
    return fault;
  }

  public double read(int reading) {
    return reel.course().read(reading, time);
  }

  public Curve trace(int reading) {
    if (traceTimes.length != rows + 1 || traceTimes[rows] != time) {
      traceTimes = new double[rows + 1];
      Arrays.setAll(traceTimes, row -> row < rows ? rowTime(row) : time);
    }
    double[] values = Arrays.copyOf(traces[reading], rows + 1);
    values[rows] = read(reading);
    return Curve.sharing(traceTimes, values);
  }

  /** Whether the run has ended, and has been on show long enough. */
  public boolean isSpent() {
    return time >= reel.end() && hold() <= 0 && !isPaused();
  }

  /** About how many events come in a screen second. */
  public double eventsASecond() {
    return isPaused() || isOver() ? 0 : totalRate() * speed();
  }

  public void tick() {
    spendTick();
  }

  /** A step is taken at once. Events that come thick and fast are not shown one by one. */
  @Override
  protected double waitOnScreen() {
    double next = reel.course().nextTime();
    if (!isOver() && (isStepping() || (next <= time && pace() == Pace.EVERY_EVENT))) {
      return 0;
    }
    boolean singly =
        pace() == Pace.EVERY_EVENT
            || (pace() == Pace.HIGHLIGHTS && eventsASecond() < RunPacing.FEW_A_SECOND);
    return singly && next <= reel.end() && !isOver()
        ? (next - time) / speed()
        : Double.POSITIVE_INFINITY;
  }

  @Override
  protected void pass(double seconds) {
    if (!isOver()) {
      advance(Math.min(reel.end(), time + seconds * speed()), reel.scheme().eventsInAMoment());
      restIfOver();
    }
  }

  @Override
  protected boolean showNext() {
    long before = events;

    advance(isStepping() ? reel.end() : reel.course().nextTime(), 1);
    holdAfterEvent(events > before ? RunPacing.hold(this, eventsASecond()) : 0);
    restIfOver();
    return true;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public Optional<Draw> draw() {
    return fault.isPresent() || reel.course().nextTime() > reel.end() ? Optional.empty() : draw;
  }

  static ModelException tooLong(double time) {
    return new ModelException(Place.NOWHERE, "halt.window", Numbers.brief(time, 4), MOST_EVENTS);
  }

  private boolean isOver() {
    return fault.isPresent() || (time >= reel.end() && reel.course().nextTime() > reel.end());
  }

  private double totalRate() {
    return draw.map(each -> each.options().isEmpty() ? 1 / each.delay() : each.total()).orElse(0.0);
  }

  /** Model time in a screen second. */
  private double speed() {
    return RunPacing.speed(pace(), reel.end() - reel.start(), totalRate());
  }

  private void restIfOver() {
    holdFor(isOver() ? RESTING_SECONDS : 0);
  }

  private double rowTime(int row) {
    return reel.start() + (reel.end() - reel.start()) * row / ROWS;
  }

  private void advance(double target, int most) {
    Course course = reel.course();
    double shown = course.nextTime();
    try {
      for (long until = events + most; events < until; ) {
        double next = course.nextTime();
        for (; rows <= ROWS && rowTime(rows) < next && rowTime(rows) <= target; rows++) {
          for (int reading = 0; reading < traces.length; reading++) {
            traces[reading][rows] = course.read(reading, rowTime(rows));
          }
        }
        time = Math.min(next, target);
        if (next > target) {
          break;
        }
        int happening = course.fire();
        last = happening == Course.DEADLINE ? last : happening;
        events += happening == Course.DEADLINE ? 0 : 1;
      }
      fault = events < reel.mostEvents() ? fault : Optional.of(tooLong(time));
    } catch (ModelException halt) {
      fault = Optional.of(halt);
    }
    if (shown <= target) {
      draw = course.draw();
    }
  }
}
