package org.ribosomemuseum.view.scenes.ribosome;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;

/** Draws the mRNA, whose codons move one site to the left with each residue. */
final class MrnaRenderer {
  /** An invented reading frame, with no stop codon. It repeats. */
  private static final List<String> CODONS =
      List.of(
          "AUG GCU AAA UUC GGA CUG UAC GAU CCA AGC ACU GAA CGU AUC CAG UGG AAC GUU CAU UGC GCG"
              .split(" ", -1));

  private static final Color STRAND = Color.valueOf("eaf0fa");
  private static final Color BASE = Color.valueOf("a7b4cc");

  private MrnaRenderer() {}

  /** The slide is the part of a codon that the strand has yet to move. */
  static void draw(Painter painter, RibosomeFloorPlan floor, long residues, float slide) {
    float y = floor.mrnaY;
    painter
        .colour(STRAND)
        .rounded(floor.leftEdge() - 30, y - 3, floor.width - floor.leftEdge() + 30, 6, 3);
    int first = MathUtils.floor((floor.leftEdge() - floor.centreX) / RibosomeFloorPlan.PITCH) - 1;
    for (int site = first; floor.centreX + site * RibosomeFloorPlan.PITCH < floor.width; site++) {
      float x = floor.centreX + (site + slide) * RibosomeFloorPlan.PITCH;
      float opacity =
          MathUtils.clamp(Math.min(floor.width - 16 - x, x - floor.leftEdge()) / 24, 0, 1);
      painter.colour(site == 1 ? Color.WHITE : BASE, opacity);
      for (int base = -1; base <= 1; base++) {
        painter.rounded(x + 12 * base - 4, y, 8, 16, 3);
      }
      boolean onSubunit = Math.abs(x - floor.centreX) < 230;
      painter.colour(onSubunit ? Color.WHITE : BASE, opacity);
      painter.text(
          CODONS.get(Math.floorMod(residues + site, CODONS.size())),
          TextStyle.SMALL_BOLD,
          x,
          y - 19,
          Align.center);
    }
  }
}
