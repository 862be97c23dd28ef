package org.ribosomemuseum.view.screens.lab;

import java.util.List;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** Tells the followed cell's or bead's events in words, as fast as they can be read. */
final class EventCaptions {
  private static final double READING_SECONDS = 0.6;
  private static final double TOO_MANY_A_SECOND = 8;

  private final Experiment experiment;
  private int latest = -1;
  private String told = "";
  private double sinceTold = READING_SECONDS;

  EventCaptions(Experiment experiment) {
    this.experiment = experiment;
  }

  void saw(int event) {
    latest = event;
  }

  /** Returns whether it has told a new event. */
  boolean tick() {
    sinceTold += Playback.TICK;
    if (latest < 0 || sinceTold < READING_SECONDS) {
      return false;
    }
    List<String> names = experiment.model().eventNames();
    // A change of settings can take the last kind of event away.
    told = latest < names.size() ? "caption." + names.get(latest) : "";
    latest = -1;
    sinceTold = 0;
    return !isTooFast();
  }

  String caption() {
    if (isTooFast()) {
      return Texts.get("caption.many", Numbers.brief(experiment.eventsASecond(), 2));
    }
    return told.isEmpty() ? "" : Texts.get(told);
  }

  private boolean isTooFast() {
    return experiment.eventsASecond() > TOO_MANY_A_SECOND;
  }
}
