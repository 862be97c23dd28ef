package org.ribosomemuseum.game.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.EventFile;
import org.ribosomemuseum.simulation.network.Population;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.network.Upheaval;
import org.ribosomemuseum.simulation.small.GeneSwitch;
import org.ribosomemuseum.simulation.small.Replicates;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.simulation.trajectory.TapeCursor;
import org.ribosomemuseum.simulation.trajectory.TrajectoryWriter;
import org.ribosomemuseum.text.Texts;

/** One setting of a model under way: its specimens, any twin's, and what has been seen of them. */
public final class Trial {
  /** Some specimens, and the notes on them. */
  public record Group(SmallModel model, Specimens specimens, Notebook notebook) {}

  /** Each repeat, and each twin, has a block of random streams of its own. */
  private static final long STREAMS = 1024;

  private static final double MOST_SETTLING_EVENTS = 3e6;

  private final Protocol protocol;
  private final long seed;
  private final double span;
  private final List<Group> groups = new ArrayList<>();
  private final int upheaval;
  private @Nullable Toll toll;
  private @Nullable InducerSeries inducerSeries;
  private long repeats;
  private long events;
  private int struck;

  Trial(SmallModel model, Protocol protocol, long seed) {
    this.protocol = protocol;
    this.seed = seed;
    span = protocol.span() > 0 ? protocol.span() : model.horizon();
    upheaval = model.network().reactions().size();
    for (SmallModel each : Stream.concat(Stream.of(model), model.twin().stream()).toList()) {
      Population cells = each.populate(seed, STREAMS * groups.size(), protocol.size());
      groups.add(new Group(each, cells, new Notebook(each, span, cells)));
    }
    if (model instanceof GeneSwitch gene) {
      toll = gene.shocks().map(shocks -> new Toll(shocks, protocol.size())).orElse(null);
    }
    double affordable = MOST_SETTLING_EVENTS / (model.eventsPerUnit() * protocol.size());
    // The notebook averages over whole cycles only, so one must have passed.
    double ready =
        model
            .upheaval()
            .map(each -> each.period() * (Math.ceil(model.settlingTime() / each.period()) + 1.4))
            .orElse(model.settlingTime());
    advanceTo(protocol.settled() ? Math.min(ready, affordable) : 0, Specimens.Observer.NONE);
  }

  /** A recording, from where its cursor stands. */
  Trial(SmallModel model, TapeCursor cursor, double span) {
    protocol = new Protocol(1, span, false, false);
    seed = 0;
    this.span = span;
    upheaval = model.network().reactions().size();
    groups.add(new Group(model, cursor, new Notebook(model, span, cursor)));
  }

  public Group main() {
    return groups.get(0);
  }

  /** The same specimens with a steady gene, or with regular steps. */
  public Optional<Group> twin() {
    return groups.size() > 1 ? Optional.of(groups.get(1)) : Optional.empty();
  }

  public Protocol protocol() {
    return protocol;
  }

  public double span() {
    return span;
  }

  public Optional<Toll> toll() {
    return Optional.ofNullable(toll);
  }

  /** How many times the specimens have started afresh. */
  public long repeats() {
    return repeats;
  }

  /** The events of the main specimens so far. */
  public long events() {
    return events;
  }

  /** What has been measured of a quantity that is not a single number. */
  public Curve curve(Quantity quantity, double until) {
    if (quantity != Quantity.INDUCTION) {
      return main().notebook().curve(quantity, until);
    }
    if (inducerSeries == null && Theory.tryOf(quantity, main().model(), 0).isPresent()) {
      inducerSeries = new InducerSeries(main().model(), seed);
    }
    return inducerSeries == null ? Curve.EMPTY : inducerSeries.points();
  }

  public Curve twinCurve(Quantity quantity, double until) {
    return twin().map(group -> group.notebook().curve(quantity, until)).orElse(Curve.EMPTY);
  }

  /** What has been measured of a single number, once there is enough to go on. */
  public Optional<Estimate> estimate(Quantity quantity, double until) {
    return quantity == Quantity.SURVIVAL
        ? toll().flatMap(Toll::survival)
        : main().notebook().estimate(quantity, until);
  }

  /** The followed specimen's events since it last started. */
  public EventFile eventFile() {
    SmallModel model = main().model();
    int size = model.upheaval().filter(Upheaval::joinsCells).isPresent() ? protocol.size() : 1;
    double now = main().specimens().time();
    double end = Math.min(now, EventFile.MOST_EVENTS / model.eventsPerUnit());
    Population again = model.populate(seed, firstStream(), size);
    return new EventFile(
        Texts.keyOf(model.system()),
        stream -> {
          TrajectoryWriter writer =
              new TrajectoryWriter(stream, new Subject.Small(model), OptionalLong.empty(), 1);
          Replicates.Log log = writer.log();
          log.write(0, 0, Replicates.Log.START, again, 0);
          again.advanceTo(
              end,
              (specimen, time, event, before) -> {
                if (specimen == 0) {
                  log.write(0, time, event, again, 0);
                }
              });
          log.write(0, end, Replicates.Log.END, again, 0);
          writer.finish();
        },
        end < now);
  }

  boolean isDueToRepeat() {
    return protocol.repeats() && main().specimens().time() >= span;
  }

  void repeat() {
    repeats++;
    for (int index = 0; index < groups.size(); index++) {
      Group group = groups.get(index);
      Population fresh =
          group.model().populate(seed, firstStream() + STREAMS * index, protocol.size());
      group.notebook().repeatWith(fresh);
      groups.set(index, new Group(group.model(), fresh, group.notebook()));
    }
  }

  void stepInducerSeries() {
    if (inducerSeries != null) {
      inducerSeries.step();
    }
  }

  /** The audience hears of the first specimen's events, and of every upheaval's. */
  void advanceTo(double time, Specimens.Observer audience) {
    double end = protocol.repeats() ? Math.min(time, span) : time;
    Specimens.Observer observer =
        (specimen, when, event, before) -> {
          events++;
          struck += event == upheaval ? 1 : 0;
          if (specimen == 0) {
            main().notebook().sawEvent(when, before);
          }
          if (specimen == 0 || event == upheaval) {
            audience.saw(specimen, when, event, before);
          }
        };
    double stop;
    do {
      double sample = main().notebook().nextSampleTime();
      double shock = toll == null ? Double.POSITIVE_INFINITY : toll.nextTime();
      stop = Math.min(end, Math.min(sample, shock));
      for (Group group : groups) {
        group
            .specimens()
            .advanceTo(stop, group.equals(main()) ? observer : Specimens.Observer.NONE);
        if (stop == sample) {
          group.notebook().sample();
        }
      }
      if (toll != null && stop == shock) {
        toll.record(struck);
        struck = 0;
      }
    } while (stop < end);
  }

  private long firstStream() {
    return 2 * STREAMS * repeats;
  }
}
