package org.ribosomemuseum.view.ribosome;

import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.game.playback.Chain;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.cast.Pose;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;

/** Draws the key to the shapes, and the chain's length, in the corners under the mRNA. */
final class Key {
  private Key() {}

  static void draw(Painter painter, CellFloor floor, Chain chain) {
    float left = floor.width - CellFloor.DIAGRAM_WIDTH;
    float top = floor.messageY - 56;
    for (Kind kind : Kind.BOTH) {
      float y = top - 30 * kind.ordinal();
      painter.ink(Ink.WHITE).sprite(Complexes.residue(kind), left + 14, y, 0.75f, 0);
      painter
          .ink(Ink.MUTED)
          .text(Texts.get("key." + Texts.keyOf(kind)), Type.SMALL, left + 32, y, Align.left);
    }
    for (int row = 0; row < 2; row++) {
      float y = top - 30 * row;
      Complexes.drawFactor(painter, row == 0, new Pose(left + 160, y - 24, 0), 0.48f, 1);
      painter
          .ink(Ink.MUTED)
          .text(Texts.get(row == 0 ? "key.gtp" : "key.gdp"), Type.SMALL, left + 188, y, Align.left);
    }
    painter
        .ink(Ink.TEXT)
        .text(Texts.get("key.residues", chain.length()), Type.LABEL, 4, top, Align.left);
    painter
        .ink(Ink.WRONG)
        .text(Texts.get("key.wrong-residues", chain.wrong()), Type.LABEL, 4, top - 24, Align.left);
  }
}
