package org.ribosomemuseum.simulation.antimony;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.text.BadInputException;

/** Units, which are no part of the mathematics, but may hide a slip or show a model in moles. */
@Internal
public final class Units {
  private static final Pattern MOLAR =
      Pattern.compile(
          "(?i:(milli|micro|nano|pico|femto|[munpfµμ])?(moles?|mol|molar))|[munpfµμ]?M");
  private static final Pattern OTHER =
      Pattern.compile(
          "(item|molecule|second|sec|minute|min|hour|day|lit(re|er)|met(re|er)|gram|kelvin)s?|dimensionless|[munµμ]?[sLlmg]|h|per_\\w+");
  private static final Pattern AVOGADRO = Pattern.compile("6([.,]0\\d*)?[eE]\\+?23");

  private Units() {}

  /** The first unit of moles or of concentration in a model that does not convert them itself. */
  public static Optional<Token> molar(String text) {
    List<Token> tokens = new TokenCursor(text, Map.of()).all();
    if (tokens.stream().anyMatch(Units::isAvogadros)) {
      return Optional.empty();
    }
    Set<Token> declared = declared(tokens);
    return IntStream.range(1, tokens.size())
        .filter(
            i ->
                tokens.get(i).type() == Token.Type.NAME
                    && MOLAR.matcher(tokens.get(i).text()).matches())
        .filter(
            i ->
                declared.contains(tokens.get(i))
                    || (tokens.get(i - 1).type() == Token.Type.NUMBER && isInValue(tokens, i)))
        .mapToObj(tokens::get)
        .findFirst();
  }

  /** Antimony takes any word after a number for a unit, so "2 A" would quietly be 2. */
  static void requireNoProducts(TokenCursor tokens, Set<String> names) {
    Set<String> declared =
        declared(tokens.all()).stream().map(Token::text).collect(Collectors.toSet());
    Set<String> anyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.addAll(names);
    Set<Integer> numberEnds =
        tokens.all().stream()
            .filter(each -> each.type() == Token.Type.NUMBER)
            .map(each -> each.place().end())
            .collect(Collectors.toSet());
    for (Token unit : tokens.units()) {
      String word = unit.text();
      boolean known =
          declared.contains(word) || MOLAR.matcher(word).matches() || OTHER.matcher(word).matches();
      if (known
          ? names.contains(word)
          : anyCase.contains(word) || numberEnds.contains(unit.place().start())) {
        throw new ModelException(unit.place(), "model.no-operator", BadInputException.quote(word));
      }
    }
  }

  /** The words that follow "unit" or "has". */
  private static Set<Token> declared(List<Token> tokens) {
    Set<Token> words = new HashSet<>();
    boolean within = false;
    for (Token token : tokens) {
      if (within && token.type() == Token.Type.NAME) {
        words.add(token);
      }
      within =
          token.is("unit")
              || token.is("has")
              || (within && !token.endsStatement() && !token.is(","));
    }
    return words;
  }

  /** Not so "2 M" in a reaction, where M is a species. */
  private static boolean isInValue(List<Token> tokens, int at) {
    for (int i = at; i >= 0 && !tokens.get(i).endsStatement(); i--) {
      if (tokens.get(i).is("=")) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAvogadros(Token token) {
    return token.is("avogadro")
        || (token.type() == Token.Type.NUMBER && AVOGADRO.matcher(token.text()).matches());
  }
}
