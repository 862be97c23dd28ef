package org.ribosomemuseum.view.screens.workshop;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.playback.EventFile;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.TickAccumulator;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.game.workshop.Showing;
import org.ribosomemuseum.simulation.kinetics.Scheme;
import org.ribosomemuseum.simulation.network.Reaction;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.plot.ChartCard;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.screens.common.ScenePresenter;

/** A run of a user's model with its legend and vessel, live or from a file. */
public final class ModelRunPresenter implements ScenePresenter {
  private static final float CAPTION_SECONDS = 1.2f;
  private static final int MOST_CHANGES_TOLD = 3;

  private final Showing showing;
  private final Runnable tick;
  private final Optional<Supplier<EventFile>> events;
  private final ShownReadings shownReadings = new ShownReadings();
  private final ReactionVessel vessel;
  private final ReadingsLegend legend;
  private final TickAccumulator ticks = new TickAccumulator();
  private String caption = "";
  private long told;
  private float sinceTold = CAPTION_SECONDS;

  /** The tick moves the showing on. The seed jiggles the molecules, and has no part in the run. */
  public ModelRunPresenter(
      Painter painter,
      Showing showing,
      Runnable tick,
      Optional<Supplier<EventFile>> events,
      long seed) {
    this.showing = showing;
    this.tick = tick;
    this.events = events;
    shownReadings.follow(showing.reel().readings());
    vessel = new ReactionVessel(painter, shownReadings, showing, seed);
    legend = new ReadingsLegend(painter, shownReadings, showing);
  }

  public ShownReadings shownReadings() {
    return shownReadings;
  }

  /** The legend, over the vessel and some charts, two to a row. */
  public Table with(List<ChartCard> charts) {
    charts.forEach(chart -> chart.steadyWhile(() -> showing.pace() == Pace.FAST));
    Table whole = new Table().padRight(Accessibility.isCompact() ? 10 : 0);
    whole
        .add(legend)
        .colspan(Accessibility.isEnlarged() ? 1 : 2)
        .growX()
        .minWidth(0)
        .prefWidth(0)
        .row();
    List<Actor> parts = new ArrayList<>(charts);
    parts.add(0, vessel);
    for (int i = 0; i < parts.size(); i++) {
      Cell<Actor> cell = whole.add(parts.get(i)).grow().padTop(8);
      if (Accessibility.isEnlarged()) {
        cell.height(Accessibility.isCompact() ? 220 : 240).row();
      } else if (cell.uniformX().padLeft(i % 2 * 8).getColumn() == 1) {
        whole.row();
      }
    }
    return whole;
  }

  /** Call it once a frame, before anything is drawn. */
  public void advance(float seconds) {
    ticks.addFrame(seconds);
    while (ticks.takeTick()) {
      tick.run();
      follow();
      vessel.tick();
    }
    sinceTold += seconds;
    if (showing.events() != told && (sinceTold > CAPTION_SECONDS || showing.isPaused())) {
      told = showing.events();
      sinceTold = 0;
      boolean many = showing.eventsASecond() > 4;
      caption =
          many
              ? Texts.get("caption.many", Numbers.brief(showing.eventsASecond(), 2))
              : showing.last().stream()
                  .mapToObj(
                      last -> Texts.get("workshop.caption", BadInputException.quote(nameOf(last))))
                  .findFirst()
                  .orElse("");
      if (!many && !caption.isEmpty()) {
        vessel.fire(new SoundEvent(Sound.BIND));
      }
    }
  }

  /** Keeps up with a model that has just been changed. */
  void follow() {
    shownReadings.follow(showing.reel().readings());
  }

  @Override
  public Showing playhead() {
    return showing;
  }

  @Override
  public float night() {
    return 1;
  }

  @Override
  public String clock() {
    return Texts.get("workshop.clock", Numbers.significant(showing.time(), 3));
  }

  @Override
  public String caption() {
    return caption;
  }

  @Override
  public long events() {
    return showing.events();
  }

  @Override
  public String unit() {
    return Texts.get("workshop.unit");
  }

  @Override
  public String nameOf(int event) {
    Scheme scheme = showing.reel().scheme();
    return event < scheme.blueprint().reactions().size()
        ? scheme.blueprint().reactions().get(event).label()
        : scheme.happenings().get(event);
  }

  @Override
  public String outcomeOf(int event) {
    Scheme scheme = showing.reel().scheme();
    Reaction reaction = scheme.reactions().get(event);
    String changes =
        IntStream.range(0, scheme.species().size())
            .filter(species -> reaction.change(species) != 0)
            .limit(MOST_CHANGES_TOLD)
            .mapToObj(
                species ->
                    Texts.get(
                        "workshop.change",
                        scheme.species().get(species),
                        showing.read(species),
                        showing.read(species) + reaction.change(species)))
            .collect(Collectors.joining(" "));
    return changes.isEmpty() ? Texts.get("workshop.no-change") : changes;
  }

  @Override
  public String overtaking() {
    return Texts.get("workshop.overtaken");
  }

  @Override
  public Optional<EventFile> eventFile() {
    return events.map(Supplier::get);
  }

  @Override
  public void dispose() {
    vessel.dispose();
  }
}
