package org.ribosomemuseum.view.scenes.choreography;

import org.ribosomemuseum.game.challenge.ChallengeInfo;
import org.ribosomemuseum.text.Texts;

/** The two ways to see one trajectory, each with its own words. */
public enum ViewMode {
  MUSEUM,
  RIBOSOME;

  /** The text for a key in this view's words, or the common text if it has no such variants. */
  public String text(String key, Object... arguments) {
    String own = key + "." + Texts.keyOf(this);
    return Texts.get(Texts.has(own) ? own : key, arguments);
  }

  public ViewMode other() {
    return this == MUSEUM ? RIBOSOME : MUSEUM;
  }

  /** The one that a level opens in. */
  public static ViewMode of(ChallengeInfo level) {
    return level.opensInBiology() ? RIBOSOME : MUSEUM;
  }
}
