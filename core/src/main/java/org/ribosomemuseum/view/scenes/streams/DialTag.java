package org.ribosomemuseum.view.scenes.streams;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/**
 * The tag on a door, a turnstile or a desk. It shows which way the part leads, and a die that is
 * rolled more often the higher the dial. A six comes up only when the SSA moves somebody.
 */
public final class DialTag {
  private static final List<String> FACES =
      IntStream.rangeClosed(1, 6).mapToObj(face -> "museum/die-" + face).toList();

  private static final float HEIGHT = 22;
  private static final float SIX_SECONDS = 0.9f;
  private static final TextStyle WORDS = TextStyle.heavy(12);

  private final Link link;
  private final Vector2 middle;
  private final String wait;
  private final float rollsASecond;
  private final float degrees;
  private final float zoom;
  private float sixUntil;

  /**
   * @param rate zero for a turnstile, which has no die
   * @param wait the rate in words
   * @param degrees the way that it leads, which is not a number for a desk
   */
  public DialTag(Link link, double rate, String wait, Vector2 middle, float degrees, float zoom) {
    this.link = link;
    this.wait = wait;
    this.middle = middle;
    this.degrees = degrees;
    this.zoom = zoom;
    // A dial spans a thousandfold, which no eye could follow, so the die follows its square root.
    rollsASecond = (float) Math.min(8, 1.5 * Math.sqrt(rate));
  }

  public void moveShown(Move move, float seconds) {
    if (move.link().equals(link) && move.forward()) {
      sixUntil = seconds + SIX_SECONDS;
    }
  }

  public void draw(Painter painter, float seconds) {
    painter.enter(middle.x, middle.y, zoom);
    boolean arrow = !Float.isNaN(degrees);
    float width =
        (arrow ? 22 : 6) + (wait.isEmpty() ? 0 : painter.metrics().width(wait, WORDS) + 22);
    float x = -width / 2;
    painter
        .ink(ThemeColour.WHITE)
        .rounded(x - 1.5f, -HEIGHT / 2 - 1.5f, width + 3, HEIGHT + 3, HEIGHT);
    painter
        .ink(arrow ? ThemeColour.DARK : ThemeColour.ACCENT)
        .rounded(x, -HEIGHT / 2, width, HEIGHT, HEIGHT);
    if (arrow) {
      painter.ink(ThemeColour.WARNING).sprite("icon/arrowhead", x + width - 11, 0, 0.62f, degrees);
    }
    if (!wait.isEmpty()) {
      painter.ink(ThemeColour.WHITE).text(wait, WORDS, x + 22, 0, Align.left);
      drawDie(painter, x + 11, seconds);
    }
    painter.restore();
  }

  private void drawDie(Painter painter, float x, float seconds) {
    if (seconds < sixUntil) {
      painter.sprite(FACES.get(5), x, 0, 1.15f, 0);
      return;
    }
    float rolls = Accessibility.sway() * seconds * rollsASecond + 0.37f * link.index();
    float tumble =
        Accessibility.sway() * Math.max(0, 1 - rolls % 1 / Math.min(0.9f, 0.25f * rollsASecond));
    int roll = (int) rolls % 1000;
    painter.sprite(
        FACES.get((roll * 3 + roll / 4) % 5),
        x,
        4 * MathUtils.sin(tumble * MathUtils.PI),
        0.78f,
        90 * tumble);
  }
}
