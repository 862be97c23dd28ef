package org.ribosomemuseum.view.screens.raincoats;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.kiosk.Shift;
import org.ribosomemuseum.game.kiosk.ShiftReview;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.scenes.museum.MuseumColours;
import org.ribosomemuseum.view.screens.common.CaptionedScene;

/**
 * One attendant's room: a queue of raincoats, the painting, a stopwatch and the ticket holders. A
 * tap on the visitor gives the ticket.
 */
public final class AttendantRoom extends Widget {
  private static final float WIDTH = 610;
  private static final float HEIGHT = 450;

  private static final float STRIP = 96;
  private static final float SIZE = 2.7f;
  private static final float HOLDER_SIZE = 1.1f;
  private static final float APPROACH = 210;
  private static final float QUEUE_PITCH = 112;
  private static final float LEAVING_SECONDS = 0.7f;

  /** How far from the visitor's middle a tap counts. It stops short of the next in the queue. */
  private static final float REACH = 140;

  private static final float STOPWATCH_LEFT = 96;
  private static final float STOPWATCH_WIDTH = 190;

  /** A guest on the way out, or to a place among the ticket holders, counted from 0. */
  private static final class LeavingVisitor {
    private final int look;
    private final int place;
    private float age;

    LeavingVisitor(int look, int place) {
      this.look = look;
      this.place = place;
    }
  }

  private final Painter painter;
  private final Shift shift;
  private final int attendant;
  private final List<LeavingVisitor> leavers = new ArrayList<>();
  private int lastToLeave = -1;
  private int lastToArrive = -1;
  private String caption = "";

  private AttendantRoom(Painter painter, Shift shift, int attendant) {
    this.painter = painter;
    this.shift = shift;
    this.attendant = attendant;
    setName("visitor." + attendant);
    addListener(
        new InputListener() {
          // Not on lifting: a passer-by may be gone by then.
          @Override
          public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
            shift.offer(attendant);
            return true;
          }
        });
  }

  /** Every attendant's room side by side, under a bar of the time that is left. */
  public static Table all(Painter painter, Shift shift) {
    Table rooms = new Table();
    for (int player = 0; player < shift.attendants(); player++) {
      AttendantRoom room = new AttendantRoom(painter, shift, player);
      // What became of the last guest stays while the next is looking, so that it can be read.
      rooms
          .add(
              new CaptionedScene(
                  painter,
                  new ScaledToFit(painter, room, WIDTH, HEIGHT).growing(),
                  () -> room.caption))
          .grow()
          .uniformX()
          .padLeft(player > 0 ? 20 : 0);
    }
    Table body = Layouts.column(new Table());
    body.add(new DrawnWidget(box -> drawTimeLeft(painter, shift, box)))
        .height(14)
        .padBottom(8)
        .row();
    body.add(rooms).growY();
    return body;
  }

  private static void drawTimeLeft(Painter painter, Shift shift, Rectangle box) {
    painter.ink(ThemeColour.CHIP).rounded(box.x, box.y, box.width, box.height, 7);
    painter
        .ink(ThemeColour.ACCENT)
        .rounded(
            box.x, box.y, box.width * (float) (shift.secondsLeft() / Shift.SECONDS), box.height, 7);
  }

  @Override
  public void act(float delta) {
    leavers.forEach(leaver -> leaver.age += delta / LEAVING_SECONDS);
    leavers.removeIf(leaver -> leaver.age >= 1);
    int number = shift.guest().number();
    if (shift.watched() >= 0 && number > lastToArrive) {
      lastToArrive = number;
      fire(new SoundEvent(Sound.BIND));
    }
    if (!isPresent() && number > lastToLeave) {
      lastToLeave = number;
      boolean ticketed = shift.whereabouts(attendant) == Shift.Whereabouts.TICKETED;
      caption = Texts.get(ticketed ? "kiosk.shift.ticketed" : "kiosk.shift.left", number + 1);
      if (ticketed) {
        // It sounds the same for either kind, as the coat is still on.
        fire(new SoundEvent(Sound.TICKET));
      }
      leavers.add(new LeavingVisitor(number, ticketed ? shift.tickets(attendant).size() - 1 : -1));
    }
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    painter.clip(0, STRIP + 10, getWidth(), getHeight() - STRIP - 10);
    drawRoom();
    drawQueue();
    leavers.stream().filter(leaver -> leaver.place < 0).forEach(this::drawBored);
    painter.restore();
    drawHolders();
    if (shift.whereabouts(attendant) == Shift.Whereabouts.LOOKING) {
      drawStopwatch();
      if (shift.watched() > ShiftReview.STUCK_AFTER_SECONDS) {
        drawTag(Texts.get("kiosk.shift.stuck"), ThemeColour.WHITE);
      }
    } else if (shift.wasOfferedEarly(attendant)) {
      drawTag(Texts.get("kiosk.shift.early"), ThemeColour.WARNING);
    }
  }

  /** Only the visitor and their stopwatch take a tap. */
  @Override
  public @Nullable Actor hit(float x, float y, boolean touchable) {
    boolean near =
        x > guestX() - REACH && x < guestX() + STOPWATCH_LEFT + STOPWATCH_WIDTH && y > STRIP;
    return near ? super.hit(x, y, touchable) : null;
  }

  /** How much of the way in the guest has come, from 0 to 1. */
  private float walked() {
    return MathUtils.clamp(1 + (float) (shift.watched() / Shift.WALK_SECONDS), 0, 1);
  }

  private float guestX() {
    return middle() - APPROACH * (1 - Interpolation.smooth.apply(walked()));
  }

  private boolean isPresent() {
    Shift.Whereabouts where = shift.whereabouts(attendant);
    return where == Shift.Whereabouts.ARRIVING || where == Shift.Whereabouts.LOOKING;
  }

  private float middle() {
    return getWidth() / 2;
  }

  private float standingY() {
    return STRIP + 128;
  }

  private void drawRoom() {
    float floor = STRIP + 10;
    float skirting = floor + 140;
    float wall = getHeight() - skirting;
    painter.colour(MuseumColours.WOOD).rounded(0, floor, getWidth(), 170, 16);
    painter.colour(MuseumColours.RED_PAPER).rounded(0, skirting, getWidth(), wall, 16);
    painter.rect(0, skirting, getWidth(), 20);
    painter.colour(Color.BLACK, 0.25f).rect(0, skirting, getWidth(), 8);
    painter.colour(MuseumColours.SEAM);
    for (int plank = 1; plank < 5; plank++) {
      painter.rect(0, floor + 28 * plank, getWidth(), 1.5f);
      for (float x = plank * 83 % 200; x < getWidth(); x += 220) {
        painter.rect(x, floor + 28 * plank, 1.5f, 28);
      }
    }
    painter
        .colour(MuseumColours.LAMPLIGHT, 0.22f)
        .glow(middle(), skirting + wall / 2, 230, wall / 2);
    painter.colour(MuseumColours.LAMPLIGHT, 0.9f).glow(middle(), floor + 40, 150, 40);
    float y = skirting + wall / 2 + 20;
    painter.ink(ThemeColour.WHITE).still("museum/painting-0", middle(), y, 1.7f);
    for (int side = -1; side <= 1 && getWidth() > 1.6f * WIDTH; side += 2) {
      painter.still("museum/painting-" + (2 + side), middle() + 440 * side, y + 14, 1.3f);
    }
    painter.still("museum/plant", getWidth() - 50, skirting + 16, 1.7f);
  }

  /** Everyone steps up one place as the guest walks in. */
  private void drawQueue() {
    float walked = walked();
    float eased = Interpolation.smooth.apply(walked);
    float swing = MathUtils.sin(walked * 3 * MathUtils.PI);
    int number = shift.guest().number();
    float head = middle() - APPROACH;
    for (int back = (int) (head / QUEUE_PITCH) + 2; back >= 1; back--) {
      float x = head - QUEUE_PITCH * (back - eased);
      RaincoatRenderer.draw(
          painter, number + back, x, standingY() + 22, 0.75f * SIZE, 0.6f * swing, 1);
    }
    if (isPresent()) {
      RaincoatRenderer.draw(
          painter,
          number,
          guestX(),
          standingY() + 22 * (1 - eased),
          SIZE * MathUtils.lerp(0.75f, 1, eased),
          swing,
          1);
    }
  }

  private void drawBored(LeavingVisitor leaver) {
    float x = middle() + 300 * Interpolation.pow2Out.apply(leaver.age);
    float opacity = Math.min(1, 3 * (1 - leaver.age));
    RaincoatRenderer.draw(
        painter,
        leaver.look,
        x,
        standingY(),
        SIZE,
        MathUtils.sin(leaver.age * 4 * MathUtils.PI),
        opacity);
  }

  private void drawHolders() {
    painter.ink(ThemeColour.CARD).rounded(0, 0, getWidth(), STRIP, 16);
    List<Shift.Guest> holders = shift.tickets(attendant);
    painter.ink(ThemeColour.WHITE).sprite("museum/ticket", 46, STRIP / 2, 2, 12);
    painter
        .ink(ThemeColour.TEXT)
        .text(String.valueOf(holders.size()), TextStyle.heavy(40), 112, STRIP / 2, Align.center);
    float pitch = Math.min(56, (getWidth() - 200) / Math.max(1, holders.size()));
    for (int place = 0; place < holders.size(); place++) {
      int sought = place;
      float age =
          leavers.stream()
              .filter(leaver -> leaver.place == sought)
              .findFirst()
              .map(leaver -> leaver.age)
              .orElse(1f);
      float flown = Accessibility.isCalm() ? 1 : Interpolation.smooth.apply(age);
      float x = MathUtils.lerp(middle(), 180 + pitch * place, flown);
      float y =
          MathUtils.lerp(standingY(), STRIP / 2, flown) + 70 * MathUtils.sin(flown * MathUtils.PI);
      float size = MathUtils.lerp(SIZE, HOLDER_SIZE, flown);
      RaincoatRenderer.draw(painter, holders.get(place).number(), x, y, size, 0, 1);
      painter
          .ink(ThemeColour.WHITE)
          .sprite("museum/ticket", x + 12 * size, y - 8 * size, 0.9f * size, 20);
    }
  }

  private void drawTag(String words, ThemeColour fill) {
    TextStyle type = TextStyle.heavy(28);
    float width = painter.metrics().width(words, type) + 40;
    float y = standingY() + 140;
    painter.ink(fill).rounded(guestX() - width / 2, y - 26, width, 52, 26);
    painter.circle(guestX(), y - 30, 8);
    painter.ink(ThemeColour.DARK).text(words, type, guestX(), y, Align.center);
  }

  private void drawStopwatch() {
    float x = middle() + STOPWATCH_LEFT;
    float y = standingY() + 20;
    painter.ink(ThemeColour.CARD).rounded(x, y - 34, STOPWATCH_WIDTH, 68, 34);
    painter.ink(ThemeColour.WHITE).sprite("kiosk/stopwatch", x + 36, y + 2, 1.2f, 0);
    String seconds = String.format(Texts.language().locale(), "%.1f", shift.watched());
    painter
        .ink(ThemeColour.TEXT)
        .text(Texts.get("time.seconds", seconds), TextStyle.heavy(34), x + 68, y, Align.left);
  }
}
