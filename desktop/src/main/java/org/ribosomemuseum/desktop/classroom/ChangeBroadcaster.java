package org.ribosomemuseum.desktop.classroom;

import io.javalin.http.sse.SseClient;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.RefusedException;

/**
 * Stores the clock, and tells open pages when to ask again. The stream carries no state, so a page
 * that polls instead sees just the same.
 */
final class ChangeBroadcaster implements AutoCloseable {
  private static final int BEAT_MILLIS = 100;
  private static final int BEATS_BETWEEN_SAVES = 4;
  private static final int BEATS_BETWEEN_SIGNS = 40;
  private static final int MOST_STREAMS_EACH = 3;

  private final Contest contest;
  private final Map<Integer, Deque<SseClient>> streams = new ConcurrentHashMap<>();
  private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(2);
  private Contest.Signal last;
  private int quietBeats;

  ChangeBroadcaster(Contest contest) {
    this.contest = contest;
    last = contest.signal();
    every(BEAT_MILLIS, this::beat);
    every(BEAT_MILLIS * BEATS_BETWEEN_SAVES, this::keepTime);
  }

  /** A player's oldest stream gives way, as it is most often from before a reload. */
  void add(int player, SseClient stream) {
    Deque<SseClient> own = streams.computeIfAbsent(player, unused -> new ConcurrentLinkedDeque<>());
    stream.keepAlive();
    stream.sendData("changed");
    own.add(stream);
    SseClient oldest = own.size() > MOST_STREAMS_EACH ? own.poll() : null;
    if (oldest != null) {
      oldest.close();
    }
  }

  @Override
  public void close() {
    timer.shutdown();
    streams.values().forEach(own -> own.forEach(SseClient::close));
  }

  private void every(int millis, Runnable task) {
    Future<?> unused = timer.scheduleWithFixedDelay(task, millis, millis, TimeUnit.MILLISECONDS);
  }

  private void beat() {
    Contest.Signal now = contest.signal();
    boolean changed = !now.equals(last);
    if (changed || ++quietBeats >= BEATS_BETWEEN_SIGNS) {
      last = now;
      quietBeats = 0;
      for (Deque<SseClient> own : streams.values()) {
        own.removeIf(SseClient::terminated);
        own.forEach(stream -> send(stream, changed ? "changed" : "same"));
      }
    }
  }

  /** A stream may be closing at this very moment, which must not stop the beat for the rest. */
  private static void send(SseClient stream, String word) {
    try {
      stream.sendData(word);
    } catch (RuntimeException e) {
      stream.close();
    }
  }

  private void keepTime() {
    try {
      contest.keepTime();
    } catch (RefusedException ignored) {
      // The clock runs on. Whoever next scores or presses a control is told about the disk.
    }
  }
}
