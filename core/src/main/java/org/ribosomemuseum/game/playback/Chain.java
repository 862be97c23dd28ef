package org.ribosomemuseum.game.playback;

import java.util.Objects;
import org.ribosomemuseum.simulation.ribosome.Kind;

/** The residues added so far: how many, and the kinds of the latest. */
public final class Chain {
  public static final int REMEMBERED = 128;

  private final Kind[] latest = new Kind[REMEMBERED];
  private long length;
  private long wrong;

  void add(Kind kind) {
    latest[(int) (length++ % REMEMBERED)] = kind;
    wrong += kind == Kind.WRONG ? 1 : 0;
  }

  public long wrong() {
    return wrong;
  }

  public long length() {
    return length;
  }

  /** The kind of a residue, counted back from the newest at 0. */
  public Kind recent(int back) {
    Objects.checkIndex(back, (int) Math.min(length, REMEMBERED));
    return latest[(int) ((length - 1 - back) % REMEMBERED)];
  }
}
