package org.ribosomemuseum.view.title;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Map;
import java.util.function.Consumer;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.cast.View;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;
import org.ribosomemuseum.view.scene.TheatreActor;
import org.ribosomemuseum.view.theatre.Theatre;
import org.ribosomemuseum.view.widget.Button;
import org.ribosomemuseum.view.widget.Card;
import org.ribosomemuseum.view.widget.Rows;
import org.ribosomemuseum.view.widget.Screen;
import org.ribosomemuseum.view.widget.Text;

/** The name and the ways in, over a scene that keeps turning from ribosome to museum and back. */
public final class TitleScreen extends Screen {
  private static final float SECONDS_PER_VIEW = 13;
  private static final int OPENING_CHAIN = 24;

  /** Lively enough that residues, rejections and the odd error all come within a glance. */
  private static final Map<String, Double> RATES =
      Map.of("kc_on", 2.0, "kc_off", 1.0, "mhc", 2.0, "lc_off", 1.0, "kaddC", 1.5);

  private final Theatre theatre;
  private final Runnable play;
  private float seconds;

  public TitleScreen(Painter painter, long seed, Consumer<Level> openLevel, Runnable openSandbox) {
    Playback playback =
        new Playback(
            new RibosomeModel(Preset.CLASSIC.settings().with(RATES)), seed, Pace.EVERY_EVENT);
    playback.skipTo(OPENING_CHAIN);
    theatre = new Theatre(playback, View.RIBOSOME, seed);
    play = () -> openLevel.accept(Campaign.levels().get(0));
    Card menu = Rows.column(new Card(painter, Ink.CARD));
    menu.pad(26, 28, 28, 28)
        .add(new Text(painter, Type.heavy(50), Texts.get("title.first-word")).ink(Ink.CORRECT))
        .height(56)
        .row();
    menu.add(new Text(painter, Type.heavy(50), Texts.get("title.second-word"))).height(56).row();
    menu.add(new Text(painter, Type.regular(17), Texts.get("title.pitch")).ink(Ink.MUTED).wrapped())
        .padTop(10)
        .row();
    menu.add(Button.of(painter, "title.play", Type.heavy(22), play).style(Button.Style.PRIMARY))
        .height(60)
        .padTop(22)
        .row();
    menu.add(
            Button.of(painter, "title.sandbox", Type.heavy(17), openSandbox)
                .style(Button.Style.SECONDARY))
        .height(50)
        .padTop(12)
        .row();
    Table levels = new Table();
    levels.add(new Text(painter, Type.LABEL, Texts.get("title.levels")).ink(Ink.MUTED)).growX();
    for (Level level : Campaign.levels()) {
      String number = String.valueOf(Campaign.number(level));
      levels
          .add(
              Button.of(
                      painter,
                      level.id(),
                      () -> number,
                      Type.heavy(17),
                      () -> openLevel.accept(level))
                  .style(Button.Style.SECONDARY))
          .size(44)
          .padLeft(8);
    }
    menu.add(levels).padTop(18);
    add(menu).width(340).padLeft(32).padRight(24);
    TheatreActor scene = TheatreActor.backdrop(painter, theatre);
    add(scene).grow().pad(48, 0, 48, 24);
    scene.toBack();
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    seconds += delta;
    if (seconds > SECONDS_PER_VIEW) {
      seconds = 0;
      theatre.setView(theatre.view().other());
    }
  }

  @Override
  public float night() {
    return theatre.night();
  }

  @Override
  public void onKey(int key) {
    if (key == Input.Keys.ENTER) {
      play.run();
    }
  }

  @Override
  public void dispose() {
    theatre.dispose();
  }
}
