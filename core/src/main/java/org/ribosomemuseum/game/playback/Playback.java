package org.ribosomemuseum.game.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.engine.Draw;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Tally;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.simulation.trajectory.Recording;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.simulation.trajectory.Tape;
import org.ribosomemuseum.simulation.trajectory.TrajectoryWriter;

/** Plays a ribosome's trajectory, live or from a file, on the screen's clock. */
public final class Playback extends PlaybackClock {

  static final double ACTING_SECONDS = 0.5;
  private static final double LONGEST_STEP_WAIT = 0.4;
  private static final double NEAR_SECONDS = 8;
  private static final int TICKS_A_SLOW_CHAIN = 60;

  private static final int MAX_SKIPPED_EVENTS = 2_000_000;

  private final long seed;
  private final Chain chain = new Chain();
  private final Chain slowChain = new Chain();
  private int ticks;
  private RibosomeModel model;
  private UpcomingEvents ahead;
  private Tally tally;
  private Supplier<TimeScale> timing;
  private TimeScale timeScale;

  private @Nullable Recording recording;

  private int redraws;
  private int startState = Site.EMPTY;

  private int state = Site.EMPTY;
  private double lastEventTime;
  private double waited;

  private boolean visitIsActed;
  private Performers performers = Performers.NONE;

  public Playback(RibosomeModel model, long seed, Pace pace) {
    super(pace);
    this.model = model;
    this.seed = seed;
    ahead = new UpcomingEvents(new EventSource.Live(model, state, Seeds.stream(seed, 0)));
    tally = new Tally(model, state);
    timing = () -> TimeScale.of(this.model, pace(), minimumDelay());
    timeScale = timing.get();
  }

  /** Plays a recording of the ribosome. */
  public static Playback of(Recording recording, Pace pace) {
    Playback playback = new Playback(((Subject.Ribosome) recording.subject()).model(), 0, pace);
    playback.recording = recording;
    playback.timing =
        () -> TimeScale.of(recording, playback.model, playback.pace(), playback.minimumDelay());
    playback.seek(recording.start());
    return playback;
  }

  /** From now on plays reels, from an empty site, in place of drawing events. */
  public void follow(ReelFeed reels) {
    timing = () -> new TimeScale(1, 0);
    model = reels.standIn();
    state = Site.EMPTY;
    waited = 0;
    visitIsActed = false;
    ahead = new UpcomingEvents(reels);
    setPace(reels.pace());
    countAfresh();
  }

  /** Goes to a time in the recording, with a fresh tally. */
  public void seek(double time) {
    Tape tape = Objects.requireNonNull(recording).tape();
    long index = tape.indexAt(time);
    state = tape.value(index, 0);
    lastEventTime = tape.time(index);
    waited = time - lastEventTime;
    dropHold();
    visitIsActed = false;
    ahead = new UpcomingEvents(new EventSource.Taped(model, tape, index));
    tally = new Tally(model, state);
    chain.restore(tape, index);
    retime();
  }

  /** Moves the display on by one {@link #TICK}. */
  public void tick(Performers present) {
    if (++ticks % TICKS_A_SLOW_CHAIN == 0) {
      slowChain.copy(chain);
    }
    performers = present;
    spendTick();
  }

  @Override
  protected double waitOnScreen() {
    return ahead.has(0) ? waitLeft() * scaleOfThisWait() : Double.POSITIVE_INFINITY;
  }

  @Override
  protected void pass(double seconds) {
    passModelTime(seconds / scaleOfThisWait());
  }

  @Override
  protected boolean showNext() {
    tally.pass(waitLeft());
    waited = ahead.waitBefore(0);
    boolean acted = isActed(0, visitIsActed);
    boolean ready = !acted || performers.isReadyFor(ahead.transition(0));
    if (ready) {
      fire(performers, acted);
    }
    return ready;
  }

  /** Lists the acted events that fall due within so many screen seconds, soonest first. */
  public void forecast(double horizon, List<Cue> cues) {
    cues.clear();
    if (pace() == Pace.FAST && !isStepping()) {
      return;
    }
    double seconds = hold();
    boolean acted = visitIsActed;
    for (int i = 0; i < UpcomingEvents.CAPACITY - 1 && ahead.has(i); i++) {
      seconds +=
          i == 0
              ? (ahead.waitBefore(0) - waited) * scaleOfThisWait()
              : ahead.waitBefore(i) * timeScale.scale();
      if (seconds > horizon || (isPaused() && (i > 0 || !isStepping()))) {
        return;
      }
      acted = isActed(i, acted);
      if (acted) {
        cues.add(new Cue(ahead.transition(i), seconds));
      }
      seconds += holdAfter(acted);
    }
  }

  /**
   * Goes on under other rates from this very moment, with a fresh tally. The look-ahead is drawn
   * again, which is exact because waits have no memory. A change of stages empties the site.
   */
  public void setModel(RibosomeModel changed) {
    if (changed.settings().stages() != model.settings().stages()) {
      state = Site.EMPTY;
      visitIsActed = false;
    }
    model = changed;
    lastEventTime += waited;
    waited = 0;
    ahead = new UpcomingEvents(new EventSource.Live(model, state, Seeds.stream(seed, ++redraws)));
    startState = state;
    countAfresh();
  }

  @Override
  protected void controlsChanged() {
    retime();
  }

  @Override
  public void step() {
    super.step();
    visitIsActed = state != Site.EMPTY;
  }

  /** Runs on unseen until the chain has a length, or for a bounded number of events. */
  public void skipTo(long length) {
    for (int i = 0; i < MAX_SKIPPED_EVENTS && chain.length() < length && ahead.has(0); i++) {
      skipEvent();
    }
    retime();
  }

  /** Runs on unseen to an empty site with a residue soon to come, so that a level opens briskly. */
  public void skipToNearResidue() {
    List<Cue> cues = new ArrayList<>();
    for (int i = 0; i < UpcomingEvents.CAPACITY && pace() != Pace.FAST && ahead.has(0); i++) {
      if (state == Site.EMPTY) {
        forecast(NEAR_SECONDS, cues);
        if (cues.stream().anyMatch(cue -> cue.transition().step() == Step.ADD)) {
          break;
        }
      }
      skipEvent();
    }
    retime();
  }

  public RibosomeModel model() {
    return model;
  }

  /** The state of the site after the last event shown. */
  public int state() {
    return state;
  }

  @Override
  public double time() {
    return lastEventTime + waited;
  }

  @Override
  public Optional<Draw> draw() {
    List<Draw.Choice> options =
        model.transitions().stream()
            .filter(each -> each.from() == state && each.rate() > 0)
            .map(each -> new Draw.Choice(each.index(), each.rate()))
            .toList();
    return ahead.has(0)
        ? Optional.of(
            new Draw(
                options, ahead.waitBefore(0), ahead.dart(0), ahead.transition(0).index(), false))
        : Optional.empty();
  }

  /** The events in the tally, of a live run. */
  public EventFile eventFile() {
    Subject subject = new Subject.Ribosome(model);
    int stream = redraws;
    int from = startState;
    TrajectoryWriter.Stop stop =
        new TrajectoryWriter.Stop(
            Double.MAX_VALUE, Long.MAX_VALUE, Math.min(tally.events(), EventFile.MOST_EVENTS));
    return new EventFile(
        subject.name(),
        out -> {
          TrajectoryWriter writer = new TrajectoryWriter(out, subject, OptionalLong.empty(), 1);
          writer.ribosome(0, Seeds.stream(seed, stream), from, stop);
          writer.finish();
        },
        stop.events() < tally.events());
  }

  public Chain chain() {
    return chain;
  }

  /** The chain to draw. At the fast pace it is renewed once a second, or it would flash. */
  public Chain chainOnShow() {
    return pace() == Pace.FAST && !isPaused() ? slowChain : chain;
  }

  /** What has been shown since the rates last changed. */
  public Tally tally() {
    return tally;
  }

  /** Whether the tRNA now in the site is acted out, rather than flickering past. */
  public boolean isVisitActed() {
    return visitIsActed;
  }

  private void countAfresh() {
    tally = new Tally(model, state);
    chain.recount();
    retime();
  }

  private void skipEvent() {
    tally.pass(ahead.waitBefore(0) - waited);
    fire(Performers.NONE, false);
  }

  private void fire(Performers audience, boolean acted) {
    Transition transition = ahead.transition(0);
    lastEventTime += ahead.waitBefore(0);
    waited = 0;
    ahead.drop();
    state = transition.to();
    tally.record(transition);
    if (transition.step() == Step.ADD) {
      chain.add(transition.kind());
    }
    visitIsActed = acted && state != Site.EMPTY;
    holdAfterEvent(holdAfter(acted));
    audience.perform(transition, acted);
  }

  private boolean isActed(int index, boolean visitActed) {
    if (isStepping() || pace() != Pace.HIGHLIGHTS) {
      return isStepping() || pace() == Pace.EVERY_EVENT;
    }
    Step step = ahead.transition(index).step();
    return step.arrives() ? !isUndone(index + 1) : visitActed;
  }

  private boolean isUndone(int index) {
    return ahead.has(index) && ahead.transition(index).step() == Step.UNBIND;
  }

  private void retime() {
    timeScale = timing.get();
    slowChain.copy(chain);
    if (pace() == Pace.FAST) {
      visitIsActed = false;
      dropHold();
    } else if (state != Site.EMPTY) {
      visitIsActed |= pace() == Pace.EVERY_EVENT || !isUndone(0);
    }
  }

  /** A reel that comes late finds its first wait over already. */
  private double waitLeft() {
    return Math.max(0, ahead.waitBefore(0) - waited);
  }

  private double scaleOfThisWait() {
    return isStepping()
        ? LONGEST_STEP_WAIT / Math.max(ahead.waitBefore(0), Double.MIN_NORMAL)
        : timeScale.scale();
  }

  private double holdAfter(boolean acted) {
    return timeScale.delay() + (acted ? ACTING_SECONDS : 0);
  }

  private void passModelTime(double seconds) {
    waited += seconds;
    tally.pass(seconds);
  }
}
