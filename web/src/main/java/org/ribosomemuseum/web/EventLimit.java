package org.ribosomemuseum.web;

import org.ribosomemuseum.game.playback.PlaybackClock;

/** Slows the fast pace to what this device can show without dropping frames. */
final class EventLimit {
  private static final double WANTED_NANOS = 3e6;
  private static final double GROWTH = 1.03;

  /** More than any other pace shows in a tick. */
  private static final int LEAST = 300;

  private double events = PlaybackClock.MOST_EVENTS_A_TICK;

  /** Takes the time that the last frame spent on moving the game on. */
  void follow(long nanos) {
    events *= Math.min(GROWTH, WANTED_NANOS / Math.max(1, nanos));
    events = Math.max(LEAST, Math.min(PlaybackClock.MOST_EVENTS_A_TICK, events));
    PlaybackClock.limitEventsATick((int) events);
  }
}
