package org.ribosomemuseum.simulation.sbml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.Operator;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.sbml.jsbml.ASTNode;

/** Carries formulas to and from JSBML's trees. */
final class MathMl {
  private static final String SYMBOLS = "http://www.sbml.org/sbml/symbols/";
  private static final Pattern STRUCTURE =
      Pattern.compile(
          "apply|ci|cn|csymbol|sep|piece|otherwise|lambda|bvar|degree|logbase|semantics|true|false|pi|exponentiale|infinity|notanumber");
  private static final Map<ASTNode.Type, Operator> OPERATORS =
      EnumSet.complementOf(EnumSet.of(Operator.NEGATE)).stream()
          .collect(Collectors.toMap(MathMl::typeOf, each -> each));

  private MathMl() {}

  static boolean knows(String element) {
    return STRUCTURE.matcher(element).matches()
        || OPERATORS.values().stream().anyMatch(each -> Texts.keyOf(each).equals(element));
  }

  /** An attribute's value, unless it asks for what is not supported. */
  static String validated(String attribute, String value) {
    if (value.equals(SYMBOLS + "delay")) {
      throw Sbml.unsupported("delay");
    }
    boolean known =
        attribute.equals("type")
            ? value.matches("real|e-notation|rational")
            : value.equals(SYMBOLS + "time") || value.equals(SYMBOLS + "avogadro");
    if (!known) {
      throw Sbml.unsupported("math", BadInputException.quote(value.replace(SYMBOLS, "")));
    }
    return value;
  }

  /** Names pass through a function, which gives each its Antimony name. */
  static Formula read(ASTNode node, UnaryOperator<String> names) {
    List<Formula> arguments =
        new ArrayList<>(node.getChildren().stream().map(child -> read(child, names)).toList());
    Operator operator =
        OPERATORS.get(
            node.getType() == ASTNode.Type.POWER ? ASTNode.Type.FUNCTION_POWER : node.getType());
    if (operator == null) {
      return switch (node.getType()) {
        case NAME -> new Formula.Name(names.apply(String.valueOf(node.getName())), Place.NOWHERE);
        case FUNCTION ->
            new Formula.Use(names.apply(String.valueOf(node.getName())), arguments, Place.NOWHERE);
        case NAME_TIME -> new Formula.Time();
        case NAME_AVOGADRO -> new Formula.Name("avogadro", Place.NOWHERE);
        default -> new Formula.Constant(number(node));
      };
    }
    if (arguments.size() == 1 && (operator == Operator.LOG || operator == Operator.ROOT)) {
      arguments.add(0, new Formula.Constant(operator == Operator.LOG ? 10 : 2));
    } else if (arguments.size() == 1 && operator == Operator.MINUS) {
      operator = Operator.NEGATE;
    }
    if (!operator.takes(arguments.size())) {
      throw Sbml.fault("model.arguments", Texts.keyOf(operator), arguments.size());
    }
    return operator.of(arguments);
  }

  static ASTNode write(Formula formula) {
    ASTNode node;
    if (formula instanceof Formula.Constant constant) {
      node = new ASTNode(constant.value());
    } else if (formula instanceof Formula.Name name) {
      node = new ASTNode(name.name());
    } else if (formula instanceof Formula.Use use) {
      node = new ASTNode(ASTNode.Type.FUNCTION);
      node.setName(use.function());
    } else {
      node =
          new ASTNode(
              formula instanceof Formula.Call call
                  ? typeOf(call.operator())
                  : ASTNode.Type.NAME_TIME);
    }
    for (Formula argument : formula.arguments()) {
      node.addChild(write(argument));
    }
    return node;
  }

  private static double number(ASTNode node) {
    return switch (node.getType()) {
      case REAL, INTEGER -> node.getReal();
      case RATIONAL -> (double) node.getNumerator() / node.getDenominator();
      // JSBML multiplies by a power of ten, which can miss the nearest number.
      case REAL_E ->
          Double.parseDouble(
              BigDecimal.valueOf(node.getMantissa())
                  .scaleByPowerOfTen(node.getExponent())
                  .toString());
      case CONSTANT_TRUE -> 1;
      case CONSTANT_FALSE -> 0;
      case CONSTANT_PI -> Math.PI;
      case CONSTANT_E -> Math.E;
      default -> throw Sbml.unsupported("math", Texts.keyOf(node.getType()));
    };
  }

  private static ASTNode.Type typeOf(Operator operator) {
    return operator == Operator.POWER
        ? ASTNode.Type.FUNCTION_POWER
        : ASTNode.Type.getTypeFor(
            Texts.keyOf(operator == Operator.NEGATE ? Operator.MINUS : operator));
  }
}
