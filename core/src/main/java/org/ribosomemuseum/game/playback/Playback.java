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
import org.ribosomemuseum.text.Numbers;

/**
 * Plays a ribosome's trajectory, live or from a file, on the screen's clock. It decides when events
 * are shown, never which.
 *
 * <p>After each event the model's clock stands still for a moment: t_min, and more if the event is
 * acted out. Then the next wait runs down at the pace's scale.
 */
public final class Playback implements Playhead {
  /** Screen seconds per {@link #tick}. */
  public static final double TICK = 1.0 / 60;

  /** Half a frame. */
  public static final double DEFAULT_T_MIN = TICK / 2;

  public static final double MAX_T_MIN = 1;

  static final double ACTING_SECONDS = 0.5;
  private static final double LONGEST_STEP_WAIT = 0.4;
  private static final double NEAR_SECONDS = 8;
  private static final int TICKS_A_GLIMPSE = 60;
  private static final int MAX_EVENTS_A_TICK = 60_000;
  private static final int MAX_SKIPPED_EVENTS = 2_000_000;

  private final long seed;
  private final Chain chain = new Chain();
  private final Chain glimpse = new Chain();
  private int ticks;
  private RibosomeModel model;
  private UpcomingEvents ahead;
  private Tally tally;
  private Supplier<TimeScale> timing;
  private TimeScale tempo;
  private Pace pace;
  private double minimumDelay = DEFAULT_T_MIN;
  private @Nullable Recording recording;

  private int redraws;
  private int startState = Site.EMPTY;

  private int state = Site.EMPTY;
  private double lastEventTime;
  private double waited;
  private double hold;
  private boolean visitIsActed;
  private boolean paused;
  private boolean stepping;

  public Playback(RibosomeModel model, long seed, Pace pace) {
    this.model = model;
    this.seed = seed;
    this.pace = pace;
    ahead = new UpcomingEvents(new EventSource.Live(model, state, Seeds.stream(seed, 0)));
    tally = new Tally(model, state);
    timing = () -> TimeScale.of(this.model, this.pace, minimumDelay);
    tempo = timing.get();
  }

  /** Plays a recording of the ribosome. */
  public static Playback of(Recording recording, Pace pace) {
    Playback playback = new Playback(((Subject.Ribosome) recording.subject()).model(), 0, pace);
    playback.recording = recording;
    playback.timing =
        () -> TimeScale.of(recording, playback.model, playback.pace, playback.minimumDelay);
    playback.seek(recording.start());
    return playback;
  }

  /** From now on plays reels, from an empty site, in place of drawing events. */
  public void follow(ReelFeed reels) {
    timing = () -> new TimeScale(1, 0);
    model = reels.standIn();
    pace = reels.pace();
    state = Site.EMPTY;
    waited = 0;
    visitIsActed = false;
    ahead = new UpcomingEvents(reels);
    countAfresh();
  }

  /** Goes to a time in the recording, with a fresh tally. */
  public void seek(double time) {
    Tape tape = Objects.requireNonNull(recording).tape();
    long index = tape.indexAt(time);
    state = tape.value(index, 0);
    lastEventTime = tape.time(index);
    waited = time - lastEventTime;
    hold = 0;
    visitIsActed = false;
    ahead = new UpcomingEvents(new EventSource.Taped(model, tape, index));
    tally = new Tally(model, state);
    chain.restore(tape, index);
    retime();
  }

  /** Moves the display on by one {@link #TICK}. */
  public void tick(Performers performers) {
    if (++ticks % TICKS_A_GLIMPSE == 0) {
      glimpse.copy(chain);
    }
    double left = TICK;
    for (int fired = 0; fired < MAX_EVENTS_A_TICK; fired++) {
      double held = Math.min(left, hold);
      hold -= held;
      left -= held;
      if (left <= 0 || (paused && !stepping)) {
        return;
      }
      if (!ahead.has(0)) {
        stepping = false;
        pass(left / tempo.scale());
        return;
      }
      double scale = scaleOfThisWait();
      // A reel that comes late finds its first wait over already.
      double remaining = Math.max(0, ahead.waitBefore(0) - waited);
      if (remaining * scale > left) {
        pass(left / scale);
        return;
      }
      left -= remaining * scale;
      tally.pass(remaining);
      waited = ahead.waitBefore(0);
      boolean acted = isActed(0, visitIsActed);
      if (acted && !performers.isReadyFor(ahead.transition(0))) {
        return;
      }
      fire(performers, acted);
    }
  }

  /** Lists the acted events that fall due within so many screen seconds, soonest first. */
  public void forecast(double horizon, List<Cue> cues) {
    cues.clear();
    if (pace == Pace.FAST && !stepping) {
      return;
    }
    double seconds = hold;
    boolean acted = visitIsActed;
    for (int i = 0; i < UpcomingEvents.CAPACITY - 1 && ahead.has(i); i++) {
      seconds +=
          i == 0
              ? (ahead.waitBefore(0) - waited) * scaleOfThisWait()
              : ahead.waitBefore(i) * tempo.scale();
      if (seconds > horizon || (paused && (i > 0 || !stepping))) {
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
  public void setPace(Pace changed) {
    pace = changed;
    retime();
  }

  @Override
  public void setMinimumDelay(double seconds) {
    minimumDelay = Numbers.requireBetween("t_min", seconds, 0, MAX_T_MIN);
    retime();
  }

  @Override
  public void setPaused(boolean pause) {
    paused = pause;
    stepping = false;
    retime();
  }

  @Override
  public void step() {
    paused = true;
    stepping = true;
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
    for (int i = 0; i < UpcomingEvents.CAPACITY && pace != Pace.FAST && ahead.has(0); i++) {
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
    return pace == Pace.FAST && !paused ? glimpse : chain;
  }

  /** What has been shown since the rates last changed. */
  public Tally tally() {
    return tally;
  }

  @Override
  public Pace pace() {
    return pace;
  }

  public double minimumDelay() {
    return minimumDelay;
  }

  @Override
  public boolean isPaused() {
    return paused;
  }

  @Override
  public boolean isStill() {
    return paused && !stepping && hold <= 0;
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

  private void fire(Performers performers, boolean acted) {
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
    hold = holdAfter(acted);
    stepping = false;
    performers.perform(transition, acted);
  }

  private boolean isActed(int index, boolean visitActed) {
    if (stepping || pace != Pace.HIGHLIGHTS) {
      return stepping || pace == Pace.EVERY_EVENT;
    }
    Step step = ahead.transition(index).step();
    return step.arrives() ? !isUndone(index + 1) : visitActed;
  }

  private boolean isUndone(int index) {
    return ahead.has(index) && ahead.transition(index).step() == Step.UNBIND;
  }

  private void retime() {
    tempo = timing.get();
    glimpse.copy(chain);
    if (pace == Pace.FAST) {
      visitIsActed = false;
      hold = 0;
    } else if (state != Site.EMPTY) {
      visitIsActed |= pace == Pace.EVERY_EVENT || !isUndone(0);
    }
  }

  private double scaleOfThisWait() {
    return stepping
        ? LONGEST_STEP_WAIT / Math.max(ahead.waitBefore(0), Double.MIN_NORMAL)
        : tempo.scale();
  }

  private double holdAfter(boolean acted) {
    return tempo.delay() + (acted ? ACTING_SECONDS : 0);
  }

  private void pass(double seconds) {
    waited += seconds;
    tally.pass(seconds);
  }
}
