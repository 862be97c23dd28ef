package org.ribosomemuseum.view.scenes.ribosome;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.Pose;

/** Draws a tRNA with its amino acid, and the factor that carries its GTP or GDP. */
public final class TrnaRenderer {
  /** From the middle of an upright complex to its amino acid, and to its third phosphate. */
  static final Vector2 RESIDUE = new Vector2(-45, 53);

  static final Vector2 PHOSPHATE = new Vector2(24, 52);

  private TrnaRenderer() {}

  public static void draw(
      Painter painter, Kind kind, boolean charged, Pose pose, float scale, float opacity) {
    drawFactor(painter, charged, pose, scale, opacity);
    drawBare(painter, kind, pose, scale, opacity);
    float cos = MathUtils.cosDeg(pose.degrees()) * scale;
    float sin = MathUtils.sinDeg(pose.degrees()) * scale;
    painter.sprite(
        residue(kind),
        pose.x() + RESIDUE.x * cos - RESIDUE.y * sin,
        pose.y() + RESIDUE.x * sin + RESIDUE.y * cos,
        1.15f * scale,
        pose.degrees());
  }

  static void drawFactor(Painter painter, boolean charged, Pose pose, float scale, float opacity) {
    painter
        .ink(ThemeColour.WHITE, opacity)
        .sprite(
            charged ? "ribosome/factor-gtp" : "ribosome/factor-gdp",
            pose.x(),
            pose.y(),
            scale,
            pose.degrees());
  }

  /** A tRNA that has given up its amino acid. */
  static void drawBare(Painter painter, Kind kind, Pose pose, float scale, float opacity) {
    painter
        .ink(ThemeColour.WHITE, opacity)
        .sprite(
            kind == Kind.CORRECT ? "ribosome/trna-correct" : "ribosome/trna-wrong",
            pose.x(),
            pose.y(),
            scale,
            pose.degrees());
  }

  public static String residue(Kind kind) {
    return kind == Kind.CORRECT ? "ribosome/residue-correct" : "ribosome/residue-wrong";
  }
}
