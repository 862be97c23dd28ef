package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Focusable;
import org.ribosomemuseum.view.kit.widget.TapListener;

/** The QR code of the address on show: dark on white, whatever the screen's colours. */
final class QrSquare extends Widget implements Focusable {
  /** The clear margin that a QR code needs, in its own squares. */
  private static final int QUIET = 3;

  private final Painter painter;
  private final HostSession session;
  private @Nullable Runnable pressed;

  QrSquare(Painter painter, HostSession session, String name) {
    this.painter = painter;
    this.session = session;
    setName(name);
  }

  QrSquare whenPressed(Runnable action) {
    pressed = action;
    addListener(new TapListener(action));
    return this;
  }

  @Override
  public boolean takesFocus() {
    return pressed != null;
  }

  @Override
  public boolean press() {
    if (pressed != null) {
      pressed.run();
    }
    return pressed != null;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    List<String> rows = session.invitation().qr();
    float side = Math.min(getWidth(), getHeight());
    float square = side / (rows.size() + 2 * QUIET);
    float left = getX() + (getWidth() - square * rows.size()) / 2;
    float top = getY() + (getHeight() + square * rows.size()) / 2;
    painter
        .ink(ThemeColour.WHITE)
        .rounded(left - QUIET * square, top + QUIET * square - side, side, side, 10);
    painter.ink(ThemeColour.DARK);
    for (int y = 0; y < rows.size(); y++) {
      for (int x = 0; x < rows.size(); x++) {
        if (rows.get(y).charAt(x) == '1') {
          painter.rect(left + x * square, top - (y + 1) * square, square, square);
        }
      }
    }
  }
}
