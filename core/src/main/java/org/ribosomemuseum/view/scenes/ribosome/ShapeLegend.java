package org.ribosomemuseum.view.scenes.ribosome;

import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.game.museum.TicketHolders;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.Pose;

/** Draws the key to the shapes, and the chain's length, in the corners under the mRNA. */
final class ShapeLegend {
  private final RibosomeFloorPlan floor;
  private final Pose pose = new Pose();

  ShapeLegend(RibosomeFloorPlan floor) {
    this.floor = floor;
  }

  void draw(Painter painter, TicketHolders chain) {
    float left = floor.width - RibosomeFloorPlan.DIAGRAM_WIDTH;
    float top = floor.mrnaY - 56;
    drawResidue(painter, true, left, top);
    drawResidue(painter, false, left, top - 30);
    drawFactor(painter, true, left + 160, top);
    drawFactor(painter, false, left + 160, top - 30);
    painter
        .ink(ThemeColour.TEXT)
        .text(Texts.get("key.residues", chain.total()), TextStyle.LABEL, 4, top, Align.left);
    painter
        .ink(ThemeColour.WRONG)
        .text(
            Texts.get("key.wrong-residues", chain.wrong()),
            TextStyle.LABEL,
            4,
            top - 24,
            Align.left);
  }

  private static void drawResidue(Painter painter, boolean right, float x, float y) {
    painter.ink(ThemeColour.WHITE).sprite(TrnaRenderer.residue(right), x + 14, y, 0.75f, 0);
    drawName(painter, right ? "key.correct" : "key.wrong", x + 32, y);
  }

  private void drawFactor(Painter painter, boolean hasGtp, float x, float y) {
    TrnaRenderer.drawFactor(painter, hasGtp, pose.set(x, y - 24, 0), 0.48f, 1);
    drawName(painter, hasGtp ? "key.gtp" : "key.gdp", x + 28, y);
  }

  private static void drawName(Painter painter, String key, float x, float y) {
    painter.ink(ThemeColour.MUTED).text(Texts.get(key), TextStyle.SMALL, x, y, Align.left);
  }
}
