package org.ribosomemuseum.view.screens.lab;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.experiment.LabWording;

/** One measured number with its 95% interval, and a note beside its name. */
public final class EstimateReadout extends Table {
  private static final float REFRESH_SECONDS = 0.2f;

  private final Supplier<Optional<Estimate>> source;
  private Optional<Estimate> estimate = Optional.empty();
  private BooleanSupplier hidden = () -> false;
  private float age = REFRESH_SECONDS;

  public EstimateReadout(
      Painter painter, Quantity quantity, Supplier<Optional<Estimate>> source, LiveLabel note) {
    this.source = source;
    Layouts.column(this);
    add(Layouts.ends(
            new LiveLabel(painter, TextStyle.bold(14), LabWording.name(quantity))
                .ink(ThemeColour.MUTED)
                .linked(),
            note))
        .row();
    add(
        Layouts.ends(
            new LiveLabel(
                painter,
                TextStyle.HEADING,
                () ->
                    estimate
                        .map(each -> LabWording.value(quantity, each.value()))
                        .orElse(Texts.get("number.none"))),
            new LiveLabel(
                    painter,
                    TextStyle.SMALL,
                    () ->
                        estimate
                            .map(each -> LabWording.interval(quantity, each))
                            .orElse(
                                Texts.get(hidden.getAsBoolean() ? "lab.hidden" : "lab.too-few")))
                .ink(ThemeColour.MUTED)));
  }

  public EstimateReadout hiddenWhile(BooleanSupplier condition) {
    hidden = condition;
    return this;
  }

  /** The numbers that say most about a model. */
  public static List<Quantity> usualFor(SmallModel model) {
    return switch (model.system()) {
      case DOUBLE_WELL -> List.of(Quantity.MEAN_WAIT, Quantity.SHORT_WAITS);
      case RANDOM_WALK -> List.of(Quantity.SPREAD);
      case BIRTH_DEATH, BURSTING -> List.of(Quantity.MEAN, Quantity.FANO);
      case SWITCH ->
          model.upheaval().isPresent()
              ? List.of(Quantity.LIT, Quantity.SURVIVAL)
              : List.of(Quantity.LIT, Quantity.MEAN);
    };
  }

  @Override
  public void act(float delta) {
    age += delta;
    if (age > REFRESH_SECONDS) {
      age = 0;
      estimate = hidden.getAsBoolean() ? Optional.empty() : source.get();
    }
    super.act(delta);
  }
}
