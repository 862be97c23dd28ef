package org.ribosomemuseum.view.scenes.ribosome;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.game.museum.TicketHolders;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.Pose;

/**
 * Draws the key to the shapes, and the chain's length, under the mRNA, or on a card if a panel is
 * there.
 */
final class ShapeLegend {
  private static final Color CARD = Color.valueOf("0b1524");

  private final RibosomeFloorPlan floor;
  private final Pose pose = new Pose();

  ShapeLegend(RibosomeFloorPlan floor) {
    this.floor = floor;
  }

  /** A card is in the bath, and so is drawn in front of it. */
  boolean isOnACard() {
    return floor.foot > 0;
  }

  void draw(Painter painter, TicketHolders chain) {
    float zoom = isOnACard() ? Math.min(1.3f, Accessibility.signZoom()) : 1;
    float left = floor.width / zoom - RibosomeFloorPlan.DIAGRAM_WIDTH + (isOnACard() ? 24 : 0);
    float top = isOnACard() ? floor.height / zoom - 20 : floor.mrnaY - 56;
    TextStyle type = isOnACard() ? TextStyle.bold(12) : TextStyle.LABEL;
    painter.enter(0, 0, zoom);
    if (isOnACard()) {
      painter.colour(CARD).rounded(left - 2, top - 74, floor.width / zoom - left + 2, 94, 12);
    }
    drawResidue(painter, true, left, top);
    drawResidue(painter, false, left, top - 30);
    drawFactor(painter, true, left + 160, top);
    drawFactor(painter, false, left + 160, top - 30);
    painter
        .ink(ThemeColour.TEXT)
        .text(
            Texts.get("key.residues", chain.total()),
            type,
            isOnACard() ? left + 8 : 4,
            isOnACard() ? top - 58 : top,
            Align.left);
    painter
        .ink(ThemeColour.WRONG)
        .text(
            Texts.get("key.wrong-residues", chain.wrong()),
            type,
            isOnACard() ? left + 216 : 4,
            top - (isOnACard() ? 58 : 24),
            isOnACard() ? Align.right : Align.left);
    painter.restore();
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
