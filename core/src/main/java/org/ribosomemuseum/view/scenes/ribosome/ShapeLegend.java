package org.ribosomemuseum.view.scenes.ribosome;

import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.game.playback.Chain;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.Pose;

/** Draws the key to the shapes, and the chain's length, in the corners under the mRNA. */
final class ShapeLegend {
  private ShapeLegend() {}

  static void draw(Painter painter, RibosomeFloorPlan floor, Chain chain) {
    float left = floor.width - RibosomeFloorPlan.DIAGRAM_WIDTH;
    float top = floor.messageY - 56;
    for (Kind kind : Kind.BOTH) {
      float y = top - 30 * kind.ordinal();
      painter.ink(ThemeColour.WHITE).sprite(TrnaRenderer.residue(kind), left + 14, y, 0.75f, 0);
      painter
          .ink(ThemeColour.MUTED)
          .text(Texts.get("key." + Texts.keyOf(kind)), TextStyle.SMALL, left + 32, y, Align.left);
    }
    for (int row = 0; row < 2; row++) {
      float y = top - 30 * row;
      TrnaRenderer.drawFactor(painter, row == 0, new Pose(left + 160, y - 24, 0), 0.48f, 1);
      painter
          .ink(ThemeColour.MUTED)
          .text(
              Texts.get(row == 0 ? "key.gtp" : "key.gdp"),
              TextStyle.SMALL,
              left + 188,
              y,
              Align.left);
    }
    painter
        .ink(ThemeColour.TEXT)
        .text(Texts.get("key.residues", chain.length()), TextStyle.LABEL, 4, top, Align.left);
    painter
        .ink(ThemeColour.WRONG)
        .text(
            Texts.get("key.wrong-residues", chain.wrong()),
            TextStyle.LABEL,
            4,
            top - 24,
            Align.left);
  }
}
