package org.ribosomemuseum.view.widget;

import com.badlogic.gdx.scenes.scene2d.Event;

/** Rises through the stage when a player asks what a word means. */
public final class TermTapped extends Event {
  private final String term;

  public TermTapped(String term) {
    this.term = term;
  }

  /** The glossary entry's id. */
  public String term() {
    return term;
  }
}
