package org.ribosomemuseum.view.screens.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;

class RateEquationTableTest {
  @Test
  void itIsWithinATenthOfACopyOfTheSolverEarlyAndLate() {
    for (String preset : SmallSystem.SWITCH.presets()) {
      SmallModel model = SmallSystem.SWITCH.preset(preset);
      double span = model.horizon();
      RateEquationTable table = new RateEquationTable(model, span);
      for (double spans : new double[] {0, 0.0137, 1.7, 3.3, 5000}) {
        double[] times =
            Arrays.stream(Curve.evenly(span, 240)).map(time -> time + spans * span).toArray();
        assertThat(table.at(times)).containsExactly(model.rateEquation(times), within(0.1));
      }
    }
  }
}
