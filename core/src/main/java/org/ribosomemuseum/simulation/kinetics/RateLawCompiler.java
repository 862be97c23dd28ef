package org.ribosomemuseum.simulation.kinetics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.Operator;
import org.ribosomemuseum.simulation.formula.TabulatingCompiler;
import org.ribosomemuseum.simulation.network.Reaction;

/** Turns a resolved rate into one of the engine's reactions. */
final class RateLawCompiler {
  private double constant = 1;
  private final List<Integer> species = new ArrayList<>();
  private final int counted;

  private RateLawCompiler(int counted) {
    this.counted = counted;
  }

  /**
   * The commonest law, a constant times a count or two, is given a form that is quick to work out.
   */
  static Reaction reaction(
      String name,
      Formula rate,
      Map<Integer, Integer> change,
      int counted,
      TabulatingCompiler compiler) {
    RateLawCompiler product = new RateLawCompiler(counted);
    if (product.takes(rate) && product.species.size() <= 2 && Double.isFinite(product.constant)) {
      return Reaction.massAction(name, product.constant, product.species, change);
    }
    Set<Integer> reads = new TreeSet<>();
    rate.forEachPart(
        part -> {
          if (part instanceof Formula.Slot slot) {
            reads.add(slot.index());
          }
        });
    return Reaction.reading(name, compiler.compile(rate), reads, change);
  }

  private boolean takes(Formula factor) {
    if (factor instanceof Formula.Constant number) {
      constant *= number.value();
      return true;
    }
    if (factor instanceof Formula.Slot slot && slot.index() < counted) {
      return species.add(slot.index());
    }
    if (!(factor instanceof Formula.Call call)) {
      return false;
    }
    if (call.operator() == Operator.DIVIDE
        && call.arguments().get(1) instanceof Formula.Constant divisor) {
      boolean taken = takes(call.arguments().get(0));
      constant /= divisor.value();
      return taken;
    }
    return call.operator() == Operator.TIMES && call.arguments().stream().allMatch(this::takes);
  }
}
