package org.ribosomemuseum.game.lab;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.playback.PlaybackClock;
import org.ribosomemuseum.game.playback.RunPacing;
import org.ribosomemuseum.simulation.engine.Draw;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.trajectory.Recording;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.simulation.trajectory.TapeCursor;

/**
 * A small system on the screen's clock, live or from a file. A change of rates starts it afresh.
 */
public final class Experiment extends PlaybackClock {
  /** How long the model's clock stands still for a division or a shock, and between repeats. */
  public static final double UPHEAVAL_SECONDS = 1.6;

  private static final double STEP_SECONDS = 0.45;
  private static final double FAST_PAUSE = 0.25;
  private static final double SHORTEST_REPLAY_SECONDS = 6;
  private static final double HOPS_A_SPAN = 30;
  private static final double EVENTS_A_SPAN = 150;

  private final Specimens.Observer observer = this::saw;
  private final long seed;
  private final @Nullable Recording recording;
  private Trial trial;
  private Specimens.Observer audience = Specimens.Observer.NONE;
  private ExperimentPacing pacing;
  private double stepSpeed;
  private long restarts;
  private boolean resting;

  public Experiment(SmallModel model, Protocol protocol, long seed, Pace pace) {
    super(pace);
    this.seed = seed;
    recording = null;
    trial = new Trial(model, protocol, seed);

    rewind();
  }

  /** Plays a recording of a small system. */
  public Experiment(Recording recording, Pace pace) {
    super(pace);
    this.recording = recording;
    seed = 0;
    trial = trialAt(recording, recording.start());

    rewind();
  }

  /** The present setting's run. It is another object after every restart or seek. */
  public Trial trial() {
    return trial;
  }

  public SmallModel model() {
    return trial.main().model();
  }

  public Specimens specimens() {
    return trial.main().specimens();
  }

  public Optional<Recording> recording() {
    return Optional.ofNullable(recording);
  }

  /** Tells someone of the followed specimen's events, and of every upheaval's. */
  public void setAudience(Specimens.Observer listener) {
    audience = listener;
  }

  public void restart(SmallModel model, Protocol protocol) {
    trial = new Trial(model, protocol, Seeds.stream(seed, ++restarts).nextLong(Long.MAX_VALUE));
    rewind();
  }

  /** Goes to a time in the recording. */
  public void seek(double time) {
    trial = trialAt(Objects.requireNonNull(recording), time);
    rewind();
  }

  /** Moves the display on by one {@link Playback#TICK}. */
  public void tick() {
    spendTick();
    if (!isPaused()) {
      trial.stepInducerSeries();
    }
  }

  /** The screen seconds until the followed specimen's next event. */
  public double secondsToNext() {
    return isHalted() || endsBeforeNext()
        ? Double.POSITIVE_INFINITY
        : hold() + waitLeft() / speed();
  }

  /** How many of the followed specimen's events come in a screen second, on average. */
  public double eventsASecond() {
    return isPaused() ? 0 : 1 / (1 / (speed() * pacing.followed()) + delay());
  }

  /** Whether events are shown slowly enough to act out an upheaval. */
  public boolean actsUpheavals() {
    return pace() != Pace.FAST || isPaused();
  }

  @Override
  public void step() {
    super.step();
    stepSpeed = Math.max(waitLeft(), Double.MIN_NORMAL) / STEP_SECONDS;
    if (stepSpeed == Double.POSITIVE_INFINITY) {
      // There is no event to step to.
      setPaused(true);
    }
  }

  @Override
  public double time() {
    return specimens().time();
  }

  @Override
  public Optional<Draw> draw() {
    boolean ends = endsBeforeNext();
    return specimens()
        .draw()
        .map(
            draw ->
                ends
                    ? new Draw(draw.options(), draw.delay(), draw.dart(), draw.chosen(), true)
                    : draw);
  }

  @Override
  protected double waitOnScreen() {
    return showsSingly() ? waitLeft() / speed() : Double.POSITIVE_INFINITY;
  }

  @Override
  protected void pass(double seconds) {
    double target = time() + seconds * speed();
    // Rounding must not carry it past an event that is to be shown by itself.
    advanceTo(showsSingly() ? Math.min(target, Math.nextDown(specimens().nextTime())) : target);
  }

  @Override
  protected boolean showNext() {
    holdAfterEvent(delay());
    advanceTo(specimens().nextTime());
    return true;
  }

  private static Trial trialAt(Recording recording, double time) {
    SmallModel model = ((Subject.Small) recording.subject()).model();
    TapeCursor cursor = new TapeCursor(recording, model);
    cursor.seek(time);
    double events = model.system().countsMolecules() ? EVENTS_A_SPAN : HOPS_A_SPAN;
    return new Trial(
        model, cursor, recording.hasRates() ? model.horizon() : events / recording.eventsPerUnit());
  }

  private void rewind() {
    resting = false;
    double followed =
        recording == null
            ? Math.max(1, model().eventsUntil(trial.span())) / trial.span()
            : recording.eventsPerUnit();
    int specimens = specimens().size() * (trial.twin().isPresent() ? 2 : 1);
    double fastest =
        recording != null
            ? recording.duration() / SHORTEST_REPLAY_SECONDS
            : trial.protocol().repeats() ? trial.span() : Double.POSITIVE_INFINITY;
    pacing = new ExperimentPacing(trial.span(), followed, followed * specimens, fastest);
    holdAfterEvent(0);
  }

  private boolean endsBeforeNext() {
    return trial.protocol().repeats() && specimens().nextTime() > trial.span();
  }

  private boolean showsSingly() {
    return pace() != Pace.FAST || isStepping();
  }

  private double waitLeft() {
    return specimens().nextTime() - time();
  }

  /** Model time in a screen second. */
  private double speed() {
    return isStepping() ? stepSpeed : pacing.speed(pace());
  }

  private double delay() {
    return RunPacing.hold(this, speed() * pacing.followed());
  }

  private void advanceTo(double time) {
    if (resting) {
      resting = false;
      trial.repeat();
      return;
    }
    long shocks = shocks();
    trial.advanceTo(time, observer);
    if (shocks() != shocks) {
      holdForUpheaval();
    }
    if (trial.isDueToRepeat()) {
      resting = true;
      holdFor(pace() == Pace.FAST ? FAST_PAUSE : UPHEAVAL_SECONDS);
    }
  }

  private void saw(int specimen, double when, int event, long before) {
    if (event == model().network().reactions().size()) {
      holdForUpheaval();
    }
    audience.saw(specimen, when, event, before);
  }

  private long shocks() {
    return trial.toll().map(Toll::shocks).orElse(0L);
  }

  private void holdForUpheaval() {
    holdFor(actsUpheavals() ? UPHEAVAL_SECONDS : 0);
  }
}
