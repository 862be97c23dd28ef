package org.ribosomemuseum.view.protocol;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Keys;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.game.playback.Reel;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.engine.DirectMethod;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Tally;
import org.ribosomemuseum.simulation.ribosome.Transition;

/**
 * A museum at some settings, as the host simulated it: events to play, and a rough count.
 *
 * @param tastesDiffer whether passers-by leave sooner than art lovers
 * @param tickets how many the count is over
 * @param floorPlan for the page; a host of the first release sends none
 * @param routes for each of the reel's events, which of the plan's routes it takes
 */
public record RecordedRun(
    int stages,
    boolean tastesDiffer,
    Reel reel,
    long tickets,
    List<MeasureText> count,
    @Nullable PageFloorPlan floorPlan,
    @Nullable List<Integer> routes) {
  private static final int TICKETS = 300;
  private static final int MOST_EVENTS = 150_000;

  /**
   * The same settings always get the same count, so asking again tells nobody more, and everyone
   * the same. Each part has other events.
   */
  public static RecordedRun of(Try attempt, Keys keys, long part) {
    Level level = attempt.level();
    RibosomeModel model = attempt.exact().model();
    String subject = level.key() + Arrays.toString(attempt.values());
    Tally tally = count(model, keys.seedFor(subject));
    Reel reel = Reel.of(model, keys.seedFor(subject + part), level.pace());
    RibosomeMuseum museum = new RibosomeMuseum(model);
    PageFloorPlan plan = PageFloorPlan.of(model.settings());
    return new RecordedRun(
        model.settings().stages(),
        !museum.traits().boredKinds().isEmpty(),
        reel,
        tally.residues(),
        level.measures().stream()
            .map(each -> MeasureText.counted(level, each, each.observed(tally, model.settings())))
            .toList(),
        plan,
        reel.beats().stream()
            .map(beat -> plan.routeOf(museum.move(beat.step(), beat.from(), beat.to())))
            .toList());
  }

  private static Tally count(RibosomeModel model, long seed) {
    DirectMethod ssa = new DirectMethod(model.graph(), Site.EMPTY, Seeds.stream(seed, 0));
    Tally tally = new Tally(model, Site.EMPTY);
    int tickets = 0;
    for (int event = 0;
        event < MOST_EVENTS && tickets < TICKETS && Double.isFinite(ssa.nextWait());
        event++) {
      tally.pass(ssa.nextWait());
      Transition transition = model.transitions().get(ssa.fire());
      tally.record(transition);
      tickets += transition.step() == Step.ADD ? 1 : 0;
    }
    return tally;
  }
}
