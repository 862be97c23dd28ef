package org.ribosomemuseum.view.screens.lab;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.lab.Protocol;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.simulation.small.BirthDeath;
import org.ribosomemuseum.simulation.small.Bursting;
import org.ribosomemuseum.simulation.small.DoubleWell;
import org.ribosomemuseum.simulation.small.GeneSwitch;
import org.ribosomemuseum.simulation.small.RandomWalk;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.ChartCard;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.SegmentedControl;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.kit.widget.ValueField;
import org.ribosomemuseum.view.scenes.experiment.LabWording;
import org.ribosomemuseum.view.screens.common.SceneScreen;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Free play with a small system: every setting is live, and the theory is on show. */
public final class LabSandboxScreen extends SceneScreen {
  private final Experiment experiment;
  private final SmallSystem system;
  private final LivePlots plots;
  private final Consumer<String> complain;
  private final Table readings = Layouts.column(new Table());
  private List<Quantity> read = List.of();
  private SmallModel model;
  private Protocol protocol;

  public LabSandboxScreen(
      Painter painter,
      ExperimentPresenter presenter,
      Runnable back,
      Consumer<String> complain,
      Consumer<Subject> workshop) {
    super(painter, presenter, back);
    this.complain = complain;
    experiment = presenter.experiment();
    model = experiment.model();
    protocol = experiment.trial().protocol();
    system = model.system();
    plots = new LivePlots(experiment);
    String key = "sandbox." + Texts.keyOf(system);
    ScreenHeader header =
        new ScreenHeader(
            painter, () -> Texts.get(key + ".title"), () -> Texts.get(key + ".subtitle"), back);
    if (Protocol.sizes(system).size() > 1) {
      header.add(sizes()).size(228, 38);
    }
    Table panel =
        build(
            header
                .withWorkshop(painter, () -> workshop.accept(new Subject.Small(model)))
                .withGlossary(painter, Texts.get(key + ".term")),
            presenter.over(plots.all().stream().map(each -> new ChartCard(painter, each)).toList()),
            true);
    Button restart =
        Button.of(painter, "lab.restart", TextStyle.LABEL, () -> apply(model))
            .style(Button.Style.LINK)
            .padding(0);
    panel
        .add(
            Layouts.ends(
                new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("lab.settings")), restart))
        .height(32)
        .row();
    panel.add(presets()).height(32).pad(4, 0, 4, 0).row();
    sliders().forEach(slider -> panel.add(row(slider.getKey(), slider.getValue())).padTop(7).row());
    panel.add(DrawnWidget.rule(painter)).height(18).row();
    panel
        .add(
            Layouts.ends(
                new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("level.so-far")),
                new LiveLabel(painter, TextStyle.SMALL, this::settling).ink(ThemeColour.MUTED)))
        .row();
    panel.add(readings).row();
    panel
        .add(
            new LiveLabel(painter, TextStyle.regular(14), Texts.get(key + ".tip"))
                .ink(ThemeColour.MUTED)
                .wrapped()
                .linked())
        .expandY()
        .top()
        .padTop(12);
    showReadings();
  }

  public SmallSystem system() {
    return system;
  }

  private List<Map.Entry<String, Scale>> sliders() {
    Map.Entry<String, Scale> making = Map.entry(BirthDeath.KS, Scale.log(0.02, 20));
    Map.Entry<String, Scale> clearing = Map.entry(BirthDeath.KD, Scale.log(0.002, 0.5));
    return switch (system) {
      case DOUBLE_WELL ->
          List.of(
              Map.entry(DoubleWell.LEFT, Scale.log(0.1, 10)),
              Map.entry(DoubleWell.RIGHT, Scale.log(0.1, 10)));
      case RANDOM_WALK ->
          List.of(
              Map.entry(RandomWalk.TAU, Scale.log(0.1, 10)),
              Map.entry(RandomWalk.RIGHT, new Scale(0, 1, false, 100)));
      case BIRTH_DEATH ->
          List.of(
              making,
              clearing,
              Map.entry(BirthDeath.START, Scale.whole(0, 200)),
              Map.entry(BirthDeath.DIVISION, new Scale(0, 200, false, 40)));
      case BURSTING ->
          List.of(
              Map.entry(Bursting.ON, Scale.log(0.002, 1)),
              Map.entry(Bursting.OFF, Scale.log(0.01, 2)),
              making,
              clearing);
      case SWITCH ->
          List.of(
              Map.entry(GeneSwitch.HALF, Scale.linear(10, 30)),
              Map.entry(GeneSwitch.HIGH, Scale.linear(20, 60)),
              clearing,
              Map.entry(GeneSwitch.SEASON, new Scale(0, 2000, false, 40)));
    };
  }

  private Table row(String name, Scale scale) {
    DoubleConsumer set = value -> apply(model.with(name, value));
    Consumer<String> type =
        typed -> {
          try {
            set.accept(Numbers.parseLocal(name, typed));
          } catch (BadInputException e) {
            complain.accept(e.getMessage());
          }
        };
    ValueField field =
        new ValueField(
            painter,
            "field." + name,
            TextStyle.BODY,
            () -> LabWording.value(system, name, model.value(name)),
            type);
    Table ends =
        Layouts.ends(
            new LiveLabel(painter, TextStyle.LABEL, Texts.get(LabWording.key(system, name))),
            field);
    ends.getCell(field).width(112);
    Table row = Layouts.column(new Table());
    row.add(ends).row();
    row.add(
        new Slider(
            painter,
            "slider." + name,
            scale,
            () -> model.value(name),
            value -> type.accept(Numbers.local(value))));
    return row;
  }

  private SegmentedControl presets() {
    SegmentedControl presets = new SegmentedControl(painter, TextStyle.SMALL_BOLD);
    for (String name : system.presets()) {
      SmallModel preset = system.preset(name);
      presets.addChoice(
          "preset." + name,
          Texts.get("preset." + name),
          () -> preset.values().equals(model.values()),
          () -> apply(preset));
    }
    return presets;
  }

  private SegmentedControl sizes() {
    SegmentedControl sizes = new SegmentedControl(painter, TextStyle.bold(14));
    for (int size : Protocol.sizes(system)) {
      Runnable choose =
          () -> {
            protocol = protocol.withSize(size);
            apply(model);
          };
      sizes.addChoice(
          "size." + size,
          Texts.get(system.countsMolecules() ? "lab.cells" : "lab.beads", size),
          () -> protocol.size() == size,
          choose);
    }
    return sizes;
  }

  private void apply(SmallModel changed) {
    model = changed;
    soon(
        () -> {
          experiment.restart(model, protocol);
          showReadings();
        });
  }

  private void showReadings() {
    List<Quantity> wanted = EstimateReadout.usualFor(model);
    if (!wanted.equals(read)) {
      read = wanted;
      readings.clearChildren();
      for (Quantity quantity : wanted) {
        LiveLabel note =
            new LiveLabel(painter, TextStyle.SMALL_BOLD, () -> exactWords(quantity))
                .ink(ThemeColour.EXACT);
        readings
            .add(
                new EstimateReadout(
                    painter,
                    quantity,
                    () -> experiment.trial().estimate(quantity, plots.span(quantity)),
                    note))
            .padTop(7)
            .row();
      }
    }
  }

  private String exactWords(Quantity quantity) {
    boolean shocked = experiment.trial().toll().isPresent();
    if (shocked ? quantity != Quantity.SURVIVAL : quantity == Quantity.SURVIVAL) {
      return "";
    }
    String key = system.countsMolecules() && !shocked ? "lab.settles-at" : "sandbox.exact";
    return plots
        .exact(quantity)
        .filter(each -> Double.isFinite(each.y(0)))
        .map(each -> Texts.get(key, LabWording.value(quantity, each.y(0))))
        .orElse("");
  }

  private String settling() {
    return system.countsMolecules()
        ? Texts.get(
            experiment.trial().main().notebook().hasSettled() ? "lab.settled" : "lab.settling")
        : "";
  }
}
