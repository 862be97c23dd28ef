package org.ribosomemuseum.view.screens.replay;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import org.ribosomemuseum.simulation.trajectory.Recording;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** The rows of a file round the one on show. */
final class NearbyRows extends Widget {
  private static final float LINE = 22;
  private static final int REMEMBERED = 64;

  private final Painter painter;
  private final Recording recording;
  private final LongSupplier index;
  private final LongFunction<String> states;
  private final long[] knownEntries = new long[REMEMBERED];
  private final String[] knownStates = new String[REMEMBERED];

  NearbyRows(Painter painter, Recording recording, LongSupplier index) {
    this.painter = painter;
    this.recording = recording;
    this.index = index;
    states = recording.states();
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    long now = index.getAsLong();
    int rows = (int) (getHeight() / LINE) - 1;
    float y = getY() + getHeight() - LINE / 2;
    painter.ink(ThemeColour.MUTED);
    row(
        TextStyle.SMALL_BOLD,
        y,
        Texts.get("replay.row"),
        Texts.get("replay.time"),
        Texts.get(recording.subject() instanceof Subject.Own ? "replay.event" : "replay.state"));
    long first = Math.max(0, Math.min(now - rows / 2, recording.tape().size() - rows));
    for (long entry = first; entry < Math.min(first + rows, recording.tape().size()); entry++) {
      y -= LINE;
      if (entry == now) {
        painter.ink(ThemeColour.NOTE).rounded(getX() - 6, y - LINE / 2, getWidth() + 12, LINE, 6);
      }
      painter.ink(entry > now ? ThemeColour.MUTED : ThemeColour.TEXT);
      row(
          entry == now ? TextStyle.bold(14) : TextStyle.regular(14),
          y,
          Numbers.count(recording.tape().row(entry)),
          Numbers.local(Numbers.round(recording.tape().time(entry), 7)),
          stateAt(entry));
    }
  }

  private String stateAt(long entry) {
    int slot = (int) (entry % REMEMBERED);
    if (knownStates[slot] == null || knownEntries[slot] != entry) {
      knownEntries[slot] = entry;
      knownStates[slot] = states.apply(entry);
    }
    return knownStates[slot];
  }

  private void row(TextStyle type, float y, String row, String time, String state) {
    painter.text(row, type, getX(), y, Align.left);
    painter.text(time, type, getX() + 0.36f * getWidth(), y, Align.left);
    painter.text(
        painter.metrics().elide(state, type, 0.36f * getWidth()),
        type,
        getX() + getWidth(),
        y,
        Align.right);
  }
}
