package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.Event;

/** Rises through the stage when a player asks what a word means. */
public final class GlossaryTermEvent extends Event {
  private final String term;

  public GlossaryTermEvent(String term) {
    this.term = term;
  }

  /** The glossary entry's id. */
  public String term() {
    return term;
  }
}
