package org.ribosomemuseum.view.map;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Align;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.view.cast.View;
import org.ribosomemuseum.view.glossary.Pictures;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;

/** One level on the map: its number, a picture of its idea, its title and the stars won. */
final class LevelTile extends Widget {
  private final Painter painter;
  private final Supplier<Level> level;
  private final Profile profile;
  private final ClickListener clicks;
  private int stars;
  private boolean isNext;

  LevelTile(Painter painter, Supplier<Level> level, Profile profile, Consumer<Level> open) {
    this.painter = painter;
    this.level = level;
    this.profile = profile;
    setName(level.get().id());
    clicks =
        new ClickListener() {
          @Override
          public void clicked(InputEvent event, float x, float y) {
            open.accept(level.get());
          }
        };
    addListener(clicks);
    refresh();
  }

  void refresh() {
    stars = profile.stars(level.get());
    isNext = stars == 0 && level.get().id().equals(profile.nextLevel(level.get().variant()).id());
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    Level shown = level.get();
    boolean cell = shown.presentation().asRibosome();
    float x = getX();
    float y = getY();
    float middle = x + getWidth() / 2;
    float top = y + getHeight();
    if (isNext || clicks.isOver()) {
      painter.ink(Ink.PRIMARY).rounded(x - 3, y - 3, getWidth() + 6, getHeight() + 6, 17);
    }
    painter.setNight(cell ? 1 : 0);
    painter.ink(Ink.CARD).rounded(x, y, getWidth(), getHeight(), 14);
    float room = getHeight() - 66;
    Pictures.draw(
        painter,
        shown.text("picture"),
        cell ? View.RIBOSOME : View.MUSEUM,
        middle,
        top - 8 - room / 2,
        Math.min(0.9f, 0.95f * room / Pictures.HEIGHT));
    painter
        .ink(stars > 0 ? Ink.ACCENT : isNext ? Ink.PRIMARY : Ink.TRACK)
        .circle(x + 22, top - 22, 14);
    painter
        .ink(stars > 0 || isNext ? Ink.WHITE : Ink.TEXT)
        .text(
            String.valueOf(Campaign.number(shown)), Type.heavy(14), x + 22, top - 22, Align.center);
    String title = shown.text("title");
    painter
        .ink(Ink.TEXT)
        .text(
            title,
            painter.ruler().fit(title, Type.LABEL, getWidth() - 16),
            middle,
            y + 45,
            Align.center);
    for (int star = 0; star < Par.MAX_STARS; star++) {
      painter
          .ink(star < stars ? Ink.STAR : Ink.TRACK)
          .still("icon/star", middle + 24 * (star - 1), y + 20, 0.95f);
    }
    painter.setNight(0);
  }
}
