package org.ribosomemuseum.simulation.kinetics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.workshop.Sandboxes;
import org.ribosomemuseum.simulation.antimony.FormulaWriter;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.trajectory.Subject;

class NetRateFinderTest {
  private static final String VALUES =
      "\nspecies A, B, G; kf = 2; kr = 1; K = 4; V = 3; N = 50; p = 0.25; A = 20\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A -> B; kf*A - kr*B | kf*A | kr*B",
        "A -> B; -kr*B + kf*A | kf*A | kr*B",
        "A -> B; kf*(A - B/K) | kf*A | kf*B/K",
        "A -> B; kf*(A - B); B -> ; B | kf*A | kf*B",
        "A -> B; (kf*A - kr*B)*V | kf*A*V | kr*B*V",
        "A -> B; -(kr*B - kf*A) | kf*A | kr*B",
        "A -> B; kf*A*(1 - B/(K*A)) | kf*A | kf*B/K",
        "A -> B; V*(A - B/K)/(N + A + B) | V*A/(N + A + B) | V*B/(K*(N + A + B))",
        "A -> B; kf*A + m*B; m = -1 | kf*A | -m*B",
        "A -> B; v; v := kf*A - kr*B | kf*A | kr*B",
        "function f(a, b) 2*a - b end; A -> B; V*f(A, B) | V*2*A | V*B",
        "J: A -> B; ; J = kf*A - kr*B | kf*A | kr*B",
        "A -> B; max(0, kf*A - kr*B) | kf*A | kr*B",
        "A -> B; piecewise(kf*A - kr*B, kf*A > kr*B, 0) | kf*A | kr*B",
        "A -> B; piecewise(A - B, time > 1, A) | piecewise(A, time > 1, A) | piecewise(B, time > 1, 0)",
        "2 A -> B; kf*A*(A - 1)/2 - kr*B | kf*A*(A - 1)/2 | kr*B",
        "A -> B; kf*A*(N - B) - kr*B | kf*A*(N - B) | kr*B",
        "-> A; N - kr*A; A -> B; A | N | kr*A",
        "-> A; kr*(N - A); A -> B; A | kr*N | kr*A",
        "A -> ; kr*(A - N) | kr*A | kr*N",
        "$S -> A; kf*(S - A); S = 30; A -> ; A | kf*S | kf*A",
        "A -> 2 A; kf*A*(1 - A/N) | kf*A | kf*A*A/N",
        "A -> 2 A; (kf - kr)*A | kf*A | kr*A",
        "A -> 2 A; kf*A - kr*A | kf*A | kr*A"
      })
  void aNetRateIsFoundAndSplitHoweverItIsFactored(String text, String forward, String back) {
    Scheme net = new Scheme(text + VALUES);
    assertThat(net.cautions()).hasSize(1);
    Scheme two = split(net);
    List<Blueprint.Step> steps = two.blueprint().reactions();
    assertThat(FormulaWriter.write(steps.get(0).rate().formula())).isEqualTo(forward);
    assertThat(FormulaWriter.write(steps.get(1).rate().formula())).isEqualTo(back);
    assertThat(steps.get(1).reactants()).isEqualTo(steps.get(0).products());
    assertThat(steps.get(1).products()).isEqualTo(steps.get(0).reactants());
    assertThat(two.cautions()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 A -> B; kf*A*(A - 1)/2",
        "3 A -> B; A*(A - 1)*(A - 2)/6",
        "2 A -> B; kf*(A^2 - A)",
        "2 A -> B; kf*A*(A - 1/K)",
        "A -> B; (1 - p)*kf*A",
        "A -> ; (1 - p)*A",
        "-> A; kf*(1 - G)",
        "-> A; kf*(1 - p*G)",
        "-> G; kf*(1 - G); G -> ; G",
        "A -> B; kf*A*(N - B); B -> ; B",
        "A -> B; kf*A*free; free := N - B; B -> A; B",
        "-> A; V*(1 - A/(K + A))",
        "-> A; kr + (kf - kr)*A^2/(K + A^2)",
        "-> A; (kf - kr)*B",
        "-> A; 1 - exp(-A)",
        "-> A; kf*(N - A); A -> ; A",
        "A -> ; max(0, A - 10)",
        "-> A; (A - B)^2",
        "A -> B; kf*A - 0*B",
        "A -> B; kf*A*K^-1",
        "$S -> $P; S - P"
      })
  void otherSubtractionsAreLeftAlone(String text) {
    assertThat(new Scheme(text + VALUES).cautions()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A -> B; min(1000, A - B)",
        "A -> B; (A - B)^3",
        "A -> B; A*ln(A/(B + 1))",
        "A -> B; kf*A - kr",
        "-> G; kf*A - kr*B"
      })
  void aNetRateThatTwoReactionsCannotReplaceIsOnlyWarnedOf(String text) {
    assertThat(new Scheme(text + VALUES).cautions())
        .hasSize(1)
        .allMatch(each -> each.remedy().isEmpty());
  }

  @Test
  void twoHalvesOfOneNetRateAreWarnedOfButNotSplit() {
    assertThat(new Scheme("A -> B; max(0, A - B)\nB -> A; max(0, B - A)").cautions())
        .hasSize(2)
        .allMatch(each -> each.remedy().isEmpty());
  }

  @Test
  void splittingKeepsTheRestOfTheTextAndWhatAReactionsNameMeans() {
    assertThat(
            split(
                    new Scheme(
                        "model m\n  J: A -> B; A - B # swap\n  flux := 2*J\n  B -> C; B - C\nend"))
                .text())
        .isEqualTo(
            "model m\n  J: A -> B; A\n  J_back: B -> A; B # swap\n  flux := 2*(J - J_back)\n  B -> C; B\n  C -> B; C\nend");
  }

  @Test
  void noBuiltInModelIsWarnedOf() {
    for (String name : Subject.NAMES) {
      assertThat(new Scheme(Sandboxes.antimony(Subject.named(name, null))).cautions())
          .as(name)
          .isEmpty();
    }
  }

  private static Scheme split(Scheme net) {
    return new Scheme(net.cautions().get(0).remedy().orElseThrow().applyTo(net.text()));
  }
}
