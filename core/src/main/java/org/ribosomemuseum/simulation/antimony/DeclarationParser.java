package org.ribosomemuseum.simulation.antimony;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.text.Texts;

/** Reads what is said of names: their kinds, compartments, values and rules. */
final class DeclarationParser {
  private final TokenCursor tokens;
  private final Declarations names;

  DeclarationParser(TokenCursor tokens, Declarations names) {
    this.tokens = tokens;
    this.names = names;
  }

  boolean isNext() {
    return isKind() || Stream.of("=", ":=", "in", "has").anyMatch(tokens::comes);
  }

  void read() {
    Set<String> kinds = new HashSet<>();
    while (isKind()) {
      kinds.add(tokens.take().text());
    }
    do {
      boolean boundary = tokens.accept("$");
      Token name = tokens.name("model.want.name");
      Declarations.Entry entry = names.of(name);
      if (kinds.contains("species") || kinds.contains("substanceOnly")) {
        entry.species = true;
        entry.substanceOnly = kinds.contains("substanceOnly");
      }
      entry.species |= boundary;
      entry.compartment |= kinds.contains("compartment");
      entry.fixed =
          boundary
              || kinds.contains("const")
              || kinds.contains("ext")
              || (entry.fixed && !kinds.contains("var"));
      if (tokens.peek().is(".") && tokens.peek(1).is("sboTerm")) {
        skipWhile(token -> !token.is(","));
      }
      home().ifPresent(home -> entry.home = home);
      if (tokens.accept("has")) {
        skipUnit();
      }
      if (tokens.peek().is("'")) {
        throw ModelException.unsupported(name.place(), "rate-rule", name.text());
      }
      boolean rule = tokens.accept(":=");
      if (rule || tokens.accept("=")) {
        if (tokens.peek().is(";")) {
          entry.clear(rule);
        } else {
          entry.give(FormulaParser.read(tokens), rule);
        }
      } else if (kinds.isEmpty() && tokens.comes("=")) {
        throw tokens.expected(Texts.get("model.quoted", "="));
      }
    } while (continues());
  }

  /** Reads "in C", if that comes next. */
  Optional<String> home() {
    if (!tokens.accept("in")) {
      return Optional.empty();
    }
    Token home = tokens.name("model.want.name");
    names.of(home).compartment = true;
    return Optional.of(home.text());
  }

  private boolean continues() {
    boolean more = tokens.accept(",");
    if (more) {
      tokens.skipLineEnds();
    }
    return more;
  }

  private boolean isKind() {
    Token next = tokens.peek(1);
    return Vocabulary.DECLARATIONS.contains(tokens.peek().text())
        || (Vocabulary.RARE_DECLARATIONS.contains(tokens.peek().text())
            && (next.is("$")
                || (next.type() == Token.Type.NAME && !next.is("in") && !next.is("has"))));
  }

  private void skipUnit() {
    if (tokens.peek().endsStatement()) {
      throw tokens.expected(Texts.get("model.want.name"));
    }
    skipWhile(token -> Stream.of(",", "=", ":=", "->").noneMatch(token::is));
  }

  private void skipWhile(Predicate<Token> test) {
    while (!tokens.peek().endsStatement() && test.test(tokens.peek())) {
      tokens.take();
    }
  }
}
