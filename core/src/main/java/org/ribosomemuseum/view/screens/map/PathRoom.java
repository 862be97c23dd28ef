package org.ribosomemuseum.view.screens.map;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.MainPath;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.game.progress.PathProgress;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.museum.MuseumColours;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;
import org.ribosomemuseum.view.screens.glossary.Illustrations;

/** One step of the main path. Winning it hangs its picture, and each star brings a visitor. */
final class PathRoom extends MapRoom {
  private static final Color CARPET = Color.valueOf("b3261e");
  private static final Color FRAME = Color.valueOf("c79a34");
  private static final Color CANVAS = Color.valueOf("f6efe0");
  private static final float FILLING_SECONDS = 1.1f;

  private final int number;
  private final String title;
  private final String picture;
  private final Color paper;
  private final boolean starred;
  private final int stars;
  private final boolean done;
  private final boolean next;
  private float filled;
  private float seconds;

  /** The room that the player has just come from fills as they watch. */
  PathRoom(
      Painter painter,
      String step,
      PathProgress progress,
      Color paper,
      boolean next,
      boolean justLeft,
      Runnable open) {
    super(painter, step, open);
    this.paper = paper;
    this.next = next;
    number = MainPath.STEPS.indexOf(step) + 1;
    title = Texts.get("level." + step + ".title");
    picture = Texts.get("level." + step + ".picture");
    starred = progress.level(step).isPresent();
    stars = progress.stars(step);
    done = progress.isDone(step);
    filled = done && (!justLeft || Accessibility.isCalm()) ? 1 : 0;
  }

  @Override
  public void act(float delta) {
    seconds += delta;
    if (done && filled == 0) {
      fire(new SoundEvent(Sound.ROOM_RISES));
    }
    filled = done ? Math.min(1, filled + Math.max(delta, 1e-3f) / FILLING_SECONDS) : 0;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    float eased = Interpolation.smooth.apply(filled);
    if (next) {
      painter.ink(ThemeColour.STAR).rect(getX() - 4, getY() - 4, getWidth() + 8, getHeight() + 8);
    }
    drawShell(paper, eased);
    // A doorway leads in from the room before, and the carpet runs on through it.
    if ((number - 1) % MainPath.STEPS_IN_A_WING > 0) {
      painter
          .colour(done ? MuseumColours.WOOD : BARE_FLOOR)
          .rect(getX() - 9, getY(), 10, FLOOR - 8);
    }
    if (eased > 0) {
      painter.colour(CARPET).rect(getX() - 8, getY() + 1, eased * (getWidth() + 8), 7);
    }
    drawPicture();
    drawName(title, 36, 26);
    painter
        .ink(done ? ThemeColour.ACCENT : next ? ThemeColour.PRIMARY : ThemeColour.MUTED)
        .circle(getX() + 18, getY() + 26, 12);
    painter
        .ink(ThemeColour.WHITE)
        .text(String.valueOf(number), TextStyle.heavy(13), getX() + 18, getY() + 26, Align.center);
    drawWinnings();
    if (next) {
      drawNextSign();
    }
    for (int spark = 0; spark < 5 && filled > 0 && filled < 1; spark++) {
      painter
          .ink(ThemeColour.WHITE)
          .sprite(
              "icon/sparkle",
              getX() + eased * getWidth() + spark % 2 * 8,
              getY() + getHeight() * (spark + 0.5f) / 5,
              0.8f,
              200 * filled);
    }
  }

  private void drawPicture() {
    float height = Math.min(84, getHeight() - FLOOR - 14);
    float width = Math.min(1.7f * height, getWidth() / 2);
    float x = getX() + 10;
    float y = getY() + (FLOOR + getHeight() - height) / 2 + 1;
    painter.colour(done ? FRAME : MuseumColours.CORRIDOR).rect(x, y, width, height);
    painter
        .colour(done || next ? CANVAS : MuseumColours.TILE)
        .rect(x + 3, y + 3, width - 6, height - 6);
    painter.setOpacity(done || next ? 1 : 0.4f);
    Illustrations.draw(
        painter,
        picture,
        ViewMode.MUSEUM,
        x + width / 2,
        y + height / 2,
        Math.min((height - 10) / Illustrations.HEIGHT, width / 146));
    painter.setOpacity(1);
  }

  private void drawWinnings() {
    float middle = getX() + 0.77f * getWidth();
    int visitors = starred ? stars : done ? 2 : 0;
    for (int star = 0; star < Challenge.MOST_STARS && starred && !next; star++) {
      painter
          .ink(star < stars ? ThemeColour.STAR : ThemeColour.WHITE, star < stars ? 1 : 0.5f)
          .still("icon/star", middle + 22 * (star - 1), getTop() - 15, star < stars ? 0.9f : 0.6f);
    }
    for (int visitor = 0; visitor < visitors; visitor++) {
      VisitorRenderer.drawStanding(
          painter,
          RibosomeMuseum.kind(Kind.CORRECT),
          number + 2 * visitor,
          middle + 26 * (visitor - (visitors - 1) / 2f),
          getY() + FLOOR + 13,
          0.5f,
          filled * filled);
    }
  }

  private void drawNextSign() {
    String words = Texts.get("map.next");
    float width = painter.metrics().width(words, TextStyle.heavy(14)) + 20;
    float x = getX() + 0.77f * getWidth();
    // It settles before the map goes idle.
    float y =
        getY()
            + (FLOOR + getHeight()) / 2
            + 6
            + 5 * Accessibility.sway() * Math.max(0, 1 - seconds / 3) * MathUtils.sin(7 * seconds);
    painter.ink(ThemeColour.PRIMARY).rounded(x - width / 2, y - 14, width, 28, 14);
    painter.sprite("icon/arrowhead", x, y - 18, 0.9f, -90);
    painter.ink(ThemeColour.WHITE).text(words, TextStyle.heavy(14), x, y, Align.center);
  }
}
