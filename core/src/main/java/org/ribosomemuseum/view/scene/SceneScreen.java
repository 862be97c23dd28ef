package org.ribosomemuseum.view.scene;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.theatre.Theatre;
import org.ribosomemuseum.view.widget.Button;
import org.ribosomemuseum.view.widget.Card;
import org.ribosomemuseum.view.widget.Rows;
import org.ribosomemuseum.view.widget.Screen;

/** A screen with a running scene, its transport bar and a panel at the side. */
public abstract class SceneScreen extends Screen {
  /** A dragged slider redraws the look-ahead at most this often, so that the cast can keep up. */
  private static final float SECONDS_BETWEEN_CHANGES = 0.12f;

  private static final float PANEL_WIDTH = 320;

  protected final Painter painter;
  protected final Theatre theatre;
  private final Runnable back;
  private final Transport transport;
  private @Nullable RibosomeModel pending;
  private float sinceChange = SECONDS_BETWEEN_CHANGES;

  protected SceneScreen(Painter painter, Theatre theatre, Runnable back) {
    this.painter = painter;
    this.theatre = theatre;
    this.back = back;
    transport = new Transport(painter, theatre);
  }

  /** Lays the screen out, and returns its empty panel. */
  protected final Card build(
      Supplier<String> title, Supplier<String> subtitle, ToDoubleFunction<Transition> flux) {
    Table stage = Rows.column(new Table());
    stage
        .add(new Header(painter, title, subtitle, back).withSwitch(painter, theatre))
        .height(Header.HEIGHT)
        .row();
    TheatreActor scene = TheatreActor.annotated(painter, theatre, flux);
    stage.add(scene).grow().row();
    scene.toBack();
    stage.add(transport).height(74);
    add(stage).grow().minWidth(0).prefWidth(0).padLeft(20).padRight(18);
    Card panel = Rows.column(new Card(painter, Ink.CARD));
    panel.pad(14, 22, 18, 22);
    add(panel).width(PANEL_WIDTH).growY().minHeight(0).prefHeight(0).pad(14, 0, 14, 16);
    return panel;
  }

  protected final void addToTransport(Button button) {
    transport.add(button).padLeft(14);
  }

  protected final void run(RibosomeModel model) {
    pending = model;
  }

  @Override
  public void act(float delta) {
    sinceChange += delta;
    if (pending != null && sinceChange >= SECONDS_BETWEEN_CHANGES) {
      theatre.setModel(pending);
      pending = null;
      sinceChange = 0;
    }
    super.act(delta);
  }

  @Override
  public final float night() {
    return theatre.night();
  }

  @Override
  public void onKey(int key) {
    Playback playback = theatre.playback();
    switch (key) {
      case Input.Keys.SPACE -> playback.setPaused(!playback.isPaused());
      case Input.Keys.PERIOD -> playback.step();
      case Input.Keys.V -> theatre.setView(theatre.view().other());
      case Input.Keys.ESCAPE -> back.run();
      default -> {}
    }
  }

  @Override
  public final void dispose() {
    theatre.dispose();
  }
}
