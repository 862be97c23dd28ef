package org.ribosomemuseum.view.screens.cards;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import org.ribosomemuseum.game.discovery.Mechanism;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Focusable;
import org.ribosomemuseum.view.kit.widget.TapListener;
import org.ribosomemuseum.view.scenes.museum.MuseumColours;

/**
 * A gilt frame and its plaque. It holds a card's picture once that is earned, and till then a
 * riddle.
 */
final class CardFrame extends Widget implements Focusable {
  private static final Color GILT = Color.valueOf("d9a93f");
  private static final Color DARK_GILT = Color.valueOf("8f6a1e");
  private static final Color PALE_GILT = Color.valueOf("f6dc8e");
  private static final Color CLOTH = Color.valueOf("45202a");
  private static final Color PLAQUE = Color.valueOf("f3efe6");
  private static final float PLAQUE_HEIGHT = 26;
  private static final float GAP = 7;
  private static final float WIDEST_SHAPE = 1.9f;

  private final Painter painter;
  private final CardPicture picture;
  private final boolean earned;
  private final Runnable open;
  private final String label;
  private final String riddle;
  private final ClickListener clicks;
  private final Rectangle box = new Rectangle();

  CardFrame(Painter painter, Mechanism mechanism, boolean earned, Runnable open) {
    this.painter = painter;
    this.earned = earned;
    this.open = open;
    picture = new CardPicture(painter, mechanism);
    label =
        earned
            ? mechanism.text("name")
            : Texts.get("cards.try", Texts.get("level.build-" + mechanism.level() + ".title"));
    riddle = mechanism.text("riddle");
    setName("frame." + mechanism.key());
    clicks = new TapListener(this::press);
    addListener(clicks);
  }

  @Override
  public boolean press() {
    if (earned) {
      open.run();
    }
    return earned;
  }

  @Override
  public boolean takesFocus() {
    return earned;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    float height = getHeight() - PLAQUE_HEIGHT - GAP;
    float width = Math.min(getWidth(), WIDEST_SHAPE * height);
    float middle = getX() + getWidth() / 2;
    box.set(middle - width / 2, getY() + PLAQUE_HEIGHT + GAP, width, height);
    boolean lit = earned && clicks.isOver();
    if (earned) {
      painter
          .colour(MuseumColours.LAMPLIGHT, lit ? 0.8f : 0.55f)
          .glow(middle, box.y + height / 2, 0.5f * width + 20, 0.5f * height + 30);
    }
    painter.colour(Color.BLACK, 0.25f).rounded(box.x + 2, box.y - 5, width + 2, height + 2, 4);
    float moulding = height > 150 ? 4 : 2.5f;
    drawMoulding(DARK_GILT, moulding / 2);
    drawMoulding(lit ? PALE_GILT : earned ? GILT : DARK_GILT, 1.5f * moulding);
    drawMoulding(earned ? PALE_GILT : GILT, moulding / 2);
    drawMoulding(DARK_GILT, moulding / 2);
    if (earned) {
      picture.draw(box, 0);
    } else {
      drawRiddle(middle);
    }
    drawPlaque(middle);
  }

  /** Fills the box, and then shrinks it. */
  private void drawMoulding(Color colour, float thickness) {
    painter.colour(colour).rounded(box.x, box.y, box.width, box.height, 2);
    box.set(
        box.x + thickness,
        box.y + thickness,
        box.width - 2 * thickness,
        box.height - 2 * thickness);
  }

  private void drawRiddle(float middle) {
    painter.colour(CLOTH).rect(box.x, box.y, box.width, box.height);
    boolean roomy = box.height > 140;
    TextStyle type = TextStyle.regular(roomy ? 17 : 14);
    List<String> lines = painter.metrics().wrap(riddle, type, box.width - (roomy ? 44 : 16));
    float y = box.y + (box.height + (lines.size() - 1) * type.lineHeight()) / 2 - (roomy ? 22 : 0);
    if (roomy) {
      painter.colour(GILT).text("?", TextStyle.heavy(36), middle, y + 44, Align.center);
    }
    painter.colour(PLAQUE);
    for (int line = 0; line < lines.size(); line++) {
      painter.text(lines.get(line), type, middle, y - line * type.lineHeight(), Align.center);
    }
  }

  private void drawPlaque(float middle) {
    TextStyle type = earned ? TextStyle.LABEL : TextStyle.regular(14);
    float width = painter.width(label, type) + 32;
    painter
        .colour(earned ? PALE_GILT : PLAQUE)
        .rounded(middle - width / 2, getY(), width, PLAQUE_HEIGHT, 3);
    float y = getY() + PLAQUE_HEIGHT / 2;
    painter.colour(DARK_GILT).circle(middle - width / 2 + 7, y, 1.8f);
    painter.circle(middle + width / 2 - 7, y, 1.8f);
    painter.ink(ThemeColour.DARK).text(label, type, middle, y, Align.center);
  }
}
