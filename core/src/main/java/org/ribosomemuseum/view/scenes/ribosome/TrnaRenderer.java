package org.ribosomemuseum.view.scenes.ribosome;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.Pose;

/** Draws a tRNA with its amino acid, and the factor that carries its GTP or GDP. */
public final class TrnaRenderer {
  static final Color RIGHT = Color.valueOf("56b4e9");
  static final Color WRONG = Color.valueOf("e69f00");

  /** From the middle of an upright complex to its amino acid, and to its third phosphate. */
  static final Vector2 RESIDUE = new Vector2(-45, 53);

  static final Vector2 PHOSPHATE = new Vector2(24, 52);

  private TrnaRenderer() {}

  public static void draw(
      Painter painter, VisitorKind kind, boolean hasGtp, Pose pose, float scale, float opacity) {
    drawFactor(painter, hasGtp, pose, scale, opacity);
    drawBare(painter, kind.wanted(), pose, scale, opacity);
    float cos = MathUtils.cosDeg(pose.degrees()) * scale;
    float sin = MathUtils.sinDeg(pose.degrees()) * scale;
    painter.sprite(
        residue(kind),
        pose.x() + RESIDUE.x * cos - RESIDUE.y * sin,
        pose.y() + RESIDUE.x * sin + RESIDUE.y * cos,
        1.15f * scale,
        pose.degrees());
  }

  static void drawFactor(Painter painter, boolean hasGtp, Pose pose, float scale, float opacity) {
    painter
        .ink(ThemeColour.WHITE, opacity)
        .sprite(
            hasGtp ? "ribosome/factor-gtp" : "ribosome/factor-gdp",
            pose.x(),
            pose.y(),
            scale,
            pose.degrees());
  }

  /** A tRNA that has given up its amino acid. */
  static void drawBare(Painter painter, boolean right, Pose pose, float scale, float opacity) {
    painter
        .ink(ThemeColour.WHITE, opacity)
        .sprite(
            right ? "ribosome/trna-correct" : "ribosome/trna-wrong",
            pose.x(),
            pose.y(),
            scale,
            pose.degrees());
  }

  static Color colour(VisitorKind kind) {
    return kind.wanted() ? RIGHT : WRONG;
  }

  static String residue(VisitorKind kind) {
    return residue(kind.wanted());
  }

  public static String residue(boolean right) {
    return right ? "ribosome/residue-correct" : "ribosome/residue-wrong";
  }
}
