package org.ribosomemuseum.simulation.antimony;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Operator;
import org.ribosomemuseum.text.BadInputException;

/** Reads a formula by recursive descent, from the loosest operator to the tightest. */
final class FormulaParser {
  static final int MOST_NESTED = 50;
  private static final Map<String, Operator> LOGIC =
      Map.of("&&", Operator.AND, "and", Operator.AND, "||", Operator.OR, "or", Operator.OR);
  private static final Map<String, Operator> COMPARISONS =
      Map.of(
          "<",
          Operator.LT,
          "<=",
          Operator.LEQ,
          ">",
          Operator.GT,
          ">=",
          Operator.GEQ,
          "==",
          Operator.EQ,
          "!=",
          Operator.NEQ);
  private static final Map<String, Operator> SUMS = Map.of("+", Operator.PLUS, "-", Operator.MINUS);
  private static final Map<String, Operator> PRODUCTS =
      Map.of("*", Operator.TIMES, "/", Operator.DIVIDE, "%", Operator.REM);

  private final TokenCursor tokens;
  private int nested;

  private FormulaParser(TokenCursor tokens) {
    this.tokens = tokens;
  }

  static Blueprint.Written read(TokenCursor tokens) {
    Token first = tokens.peek();
    Formula formula = new FormulaParser(tokens).logic();
    return new Blueprint.Written(formula, tokens.since(first));
  }

  /** Programs differ on which of "and" and "or" binds first, so a mixture needs brackets. */
  private Formula logic() {
    List<Formula> terms = new ArrayList<>(List.of(comparison()));
    Operator joining = null;
    for (Operator next = among(LOGIC); next != null; next = among(LOGIC)) {
      if (joining != null && joining != next) {
        throw new ModelException(tokens.peek().place(), "model.brackets");
      }
      joining = next;
      tokens.take();
      terms.add(comparison());
    }
    return joining == null ? terms.get(0) : joining.of(terms);
  }

  private Formula comparison() {
    Formula left = sum();
    List<Formula> pairs = new ArrayList<>();
    for (Operator next = among(COMPARISONS); next != null; next = among(COMPARISONS)) {
      tokens.take();
      Formula right = sum();
      pairs.add(bounded(next.of(left, right)));
      left = right;
    }
    return pairs.isEmpty() ? left : bounded(Operator.AND.of(pairs));
  }

  private Formula sum() {
    return series(SUMS, () -> series(PRODUCTS, this::signed));
  }

  /** A run of sums, or of products, stays one call, however long it is. */
  private Formula series(Map<String, Operator> signs, Supplier<Formula> term) {
    List<Formula> terms = new ArrayList<>(List.of(term.get()));
    Operator open = Operator.PLUS;
    for (Operator next = among(signs); next != null; next = among(signs)) {
      if (terms.size() > 1 && (next != open || !open.takes(terms.size() + 1))) {
        terms = new ArrayList<>(List.of(bounded(open.of(terms))));
      }
      open = next;
      tokens.take();
      terms.add(term.get());
    }
    return bounded(open.of(terms));
  }

  private Formula signed() {
    if (++nested > MOST_NESTED) {
      throw new ModelException(tokens.peek().place(), "model.deep", MOST_NESTED);
    }
    Formula formula;
    if (tokens.accept("-")) {
      formula = Operator.NEGATE.of(signed());
    } else if (tokens.accept("!") || tokens.accept("not")) {
      formula = Operator.NOT.of(signed());
    } else {
      formula = tokens.accept("+") ? signed() : power();
    }
    nested--;
    return formula;
  }

  /** Programs differ on a^b^c too. */
  private Formula power() {
    Formula base = atom();
    if (!tokens.accept("^")) {
      return base;
    }
    boolean negative = !tokens.accept("+") && tokens.accept("-");
    Formula exponent = negative ? Operator.NEGATE.of(atom()) : atom();
    if (tokens.peek().is("^")) {
      throw new ModelException(tokens.peek().place(), "model.brackets");
    }
    return Operator.POWER.of(base, exponent);
  }

  private Formula atom() {
    Token token = tokens.peek();
    Formula formula;
    if (token.type() == Token.Type.NUMBER) {
      formula = new Formula.Constant(tokens.number());
      if (isOwnWord(tokens.peek()) && !tokens.peek(1).is("(")) {
        tokens.takeUnit();
      }
    } else if (tokens.accept("(")) {
      formula = logic();
      tokens.expect(")");
    } else if (tokens.accept("time")) {
      formula = new Formula.Time();
    } else if (token.type() == Token.Type.NAME && tokens.peek(1).is("(")) {
      formula = call();
    } else if (token.type() == Token.Type.NAME && Vocabulary.constant(token.text()).isPresent()) {
      formula = new Formula.Constant(Vocabulary.constant(tokens.take().text()).orElseThrow());
    } else {
      tokens.accept("$");
      Token name = tokens.name("model.want.value");
      formula = new Formula.Name(name.text(), name.place());
    }
    Token next = tokens.peek();
    if (next.is("(") || next.type() == Token.Type.NUMBER || isOwnWord(next)) {
      throw new ModelException(
          next.place(), "model.no-operator", BadInputException.quote(next.text()));
    }
    return formula;
  }

  private static boolean isOwnWord(Token token) {
    return token.type() == Token.Type.NAME && !Vocabulary.isReserved(token.text());
  }

  private Formula call() {
    Token name = tokens.take();
    tokens.take();
    List<Formula> arguments = new ArrayList<>();
    if (!tokens.peek().is(")")) {
      do {
        arguments.add(logic());
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    if (name.is("delay")) {
      throw ModelException.unsupported(name.place(), "delay");
    }
    Operator operator = Vocabulary.function(name.text()).orElse(null);
    if (operator == null || tokens.definesFunction(name.text())) {
      return new Formula.Use(name.text(), List.copyOf(arguments), name.place());
    }
    int given = arguments.size();
    switch (name.text()) {
      case "sqr" -> arguments.add(new Formula.Constant(2));
      case "sqrt" -> arguments.add(0, new Formula.Constant(2));
      case "log10" -> arguments.add(0, new Formula.Constant(10));
      // As in Antimony, and unlike MathML, whose base is 10.
      case "log" -> operator = given == 1 ? Operator.LN : operator;
      default -> {}
    }
    if (!operator.takes(arguments.size())) {
      throw new ModelException(name.place(), "model.arguments", name.text(), given);
    }
    return bounded(operator.of(arguments));
  }

  private @Nullable Operator among(Map<String, Operator> signs) {
    return signs.get(tokens.peek().text());
  }

  private Formula bounded(Formula formula) {
    if (formula.depth() > Formula.DEEPEST || formula.size() > Formula.MOST_PARTS) {
      throw new ModelException(
          tokens.peek().place(), "model.long", Formula.MOST_PARTS, Formula.DEEPEST);
    }
    return formula;
  }
}
