package org.ribosomemuseum.simulation.antimony;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.ribosomemuseum.game.workshop.Examples;
import org.ribosomemuseum.simulation.formula.Evaluator;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Operator;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.simulation.kinetics.Reactor;
import org.ribosomemuseum.simulation.kinetics.Runs;
import org.ribosomemuseum.simulation.kinetics.Scheme;
import org.ribosomemuseum.simulation.sbml.Sbml;

/** These hold for every input, so there are no false alarms. */
@Tag("slow")
class AntimonyPropertiesTest {
  private static final List<String> PIECES =
      List.of(
          "A",
          "B",
          "k",
          "f",
          "time",
          "2",
          "0.5",
          "1e400",
          "0,5",
          " -> ",
          "; ",
          "\n",
          " = ",
          " := ",
          " + ",
          "-",
          "*",
          "/",
          "^",
          "(",
          ")",
          ",",
          ":",
          "$",
          "at ",
          " > ",
          "&&",
          "model ",
          "end",
          "function ",
          "species ",
          " in ",
          "#",
          "/*",
          "\"",
          "'",
          "→",
          "²",
          "max(",
          "\\",
          "\ud83d");

  @Provide
  Arbitrary<Formula> formulas() {
    Arbitrary<Formula> leaves =
        Arbitraries.oneOf(
            Arbitraries.of(0.0, 1.0, 2.0, -3.0, 0.1, 1e-7, 6.02e23).map(Formula.Constant::new),
            Arbitraries.of("A", "k").map(name -> new Formula.Name(name, Place.NOWHERE)),
            Arbitraries.just(new Formula.Time()));
    return Arbitraries.recursive(
        () -> leaves,
        inner ->
            Arbitraries.oneOf(
                leaves,
                Combinators.combine(Arbitraries.of(Operator.class), inner.list().ofSize(3))
                    .as(
                        (operator, parts) ->
                            operator.of(
                                parts.subList(
                                    0, operator.takes(3) ? 3 : operator.takes(2) ? 2 : 1)))),
        1,
        4);
  }

  @Provide
  Arbitrary<String> mangled() {
    return Combinators.combine(
            Arbitraries.of(Examples.IDS),
            Arbitraries.integers().between(0, 400),
            Arbitraries.integers().between(0, 30),
            Arbitraries.of(PIECES).list().ofMaxSize(12))
        .as(
            (id, at, cut, pieces) -> {
              StringBuilder text = new StringBuilder(Examples.text(id));
              return text.replace(
                      at % text.length(), at % text.length() + cut, String.join("", pieces))
                  .toString();
            });
  }

  @Property(seed = "1", tries = 1500)
  void aFormulaKeepsItsValueThroughAntimonyAndSbml(@ForAll("formulas") Formula formula) {
    String text = "species A = 3; k = 0.25; x := " + FormulaWriter.write(formula);
    double expected = valueAtStart(formula);

    assertThat(Runs.ending(text, 0).get("x") + 0.0)
        .as(text)
        .isEqualTo(Double.valueOf(expected + 0.0));
    assertThat(Runs.ending(Sbml.toAntimony(Sbml.write(Antimony.read(text))), 0).get("x") + 0.0)
        .as(text)
        .isEqualTo(Double.valueOf(expected + 0.0));
  }

  @Property(seed = "1", tries = 5000)
  void anyTextRunsOrIsRefusedInOneLineAtAPlaceInIt(@ForAll("mangled") String text) {
    try {
      Reactor reactor = new Reactor(new Scheme(text), 1, 0);
      reactor.advanceTo(10, 200);
      assertThat(reactor.time()).isBetween(0.0, 10.0);
    } catch (ModelException fault) {
      assertThat(fault.within(text)).hasLineCount(1);
      assertThat(fault.place().end()).isBetween(fault.place().start(), text.length());
    }
  }

  private static double valueAtStart(Formula formula) {
    if (formula instanceof Formula.Call call) {
      return Evaluator.valueOf(
          call.operator()
              .of(
                  call.arguments().stream()
                      .<Formula>map(part -> new Formula.Constant(valueAtStart(part)))
                      .toList()));
    }
    return formula instanceof Formula.Name name
        ? (name.name().equals("A") ? 3 : 0.25)
        : formula instanceof Formula.Constant number ? number.value() : 0;
  }
}
