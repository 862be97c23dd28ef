package org.ribosomemuseum.simulation.antimony;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Texts;

/**
 * A model's text as Antimony's own reader takes it. This reader is more lenient: it takes typeset
 * signs, and some keywords as names.
 *
 * @param renamed each name that is one of Antimony's keywords, and what it became
 */
@Internal
public record StandardAntimony(String text, Map<String, String> renamed) {
  private static final Map<String, String> SIGNS = Map.of("and", "&&", "or", "||", "not", "!");

  /** Comments and layout are kept. Throws {@link ModelException} if the text cannot be read. */
  public static StandardAntimony of(String typed) {
    Blueprint blueprint = Antimony.read(typed);
    List<Token> tokens = Lexer.split(typed);
    Map<String, String> renamed = renamings(blueprint, tokens);
    StringBuilder text = new StringBuilder();
    Token before = new Token(Token.Type.LINE_END, "", Place.NOWHERE);
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      typed
          .substring(before.place().end(), token.place().start())
          .chars()
          .forEach(blank -> text.append(blank < 128 ? (char) blank : ' '));
      String source = typed.substring(token.place().start(), token.place().end());
      Token after = tokens.get(i + 1);
      boolean builtIn =
          before.is(".")
              || before.is("unit")
              || (after.is("(")
                  && !blueprint.functions().containsKey(token.text())
                  && !token.is(blueprint.name()));
      text.append(
          switch (token.type()) {
            case NAME ->
                renamed.containsKey(token.text()) && !builtIn
                    ? renamed.get(token.text())
                    : word(before, token, after);
            case NUMBER -> token.text().replace(',', '.');
            case SIGN -> source.equals("=>") || source.equals("<==>") ? source : token.text();
            case STRING ->
                source.startsWith("```")
                    ? source
                    : '"' + source.substring(1, source.length() - 1) + '"';
            case LINE_END -> "\n";
            case COMMENT, END -> source;
          });
      before = token;
    }
    return new StandardAntimony(text.toString(), renamed);
  }

  /** What was renamed, in words, if anything was. */
  public Optional<String> notice() {
    return renamed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Texts.get(
                "model.renamed",
                Names.few(
                    renamed.entrySet().stream()
                        .map(each -> each.getKey() + " → " + each.getValue())
                        .toList())));
  }

  private static String word(Token before, Token token, Token after) {
    String word = token.text();
    boolean follows =
        before.is(")")
            || before.type() == Token.Type.NUMBER
            || (before.type() == Token.Type.NAME
                && !before.is("at")
                && !before.is("after")
                && !SIGNS.containsKey(before.text()));
    if (SIGNS.containsKey(word) && (follows || !after.is("("))) {
      return SIGNS.get(word);
    }
    boolean opens = before.endsStatement() || before.is(":");
    boolean keyword =
        (word.equals("At") && after.is("("))
            || (word.equalsIgnoreCase("end")
                && before.endsStatement()
                && (after.endsStatement() || after.type() == Token.Type.COMMENT))
            || (word.equalsIgnoreCase("model")
                && after.type() == Token.Type.NAME
                && !Vocabulary.isReserved(after.text()));
    return opens && keyword ? word.toLowerCase(Locale.ROOT) : word;
  }

  private static Map<String, String> renamings(Blueprint blueprint, List<Token> tokens) {
    Set<String> own = blueprint.names();
    blueprint.functions().values().forEach(each -> own.addAll(each.parameters()));
    own.add(blueprint.name());
    Set<String> taken =
        tokens.stream().map(Token::text).collect(Collectors.toCollection(HashSet::new));
    Map<String, String> renamed = new LinkedHashMap<>();
    for (String name : own) {
      Blueprint.Symbol symbol = blueprint.symbols().get(name);
      boolean posesAsCompartment =
          name.equals("default_compartment")
              && (symbol == null || symbol.role() != Blueprint.Role.COMPARTMENT);
      if (posesAsCompartment || (Vocabulary.isKeyword(name) && !Vocabulary.isReserved(name))) {
        renamed.put(name, Names.unused(name + "_", taken::add));
      }
    }
    return Collections.unmodifiableMap(renamed);
  }
}
