package org.ribosomemuseum.simulation.antimony;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** A parser's position among the tokens. */
final class TokenCursor {
  private final List<Token> all = new ArrayList<>();
  private final Set<String> functions = new HashSet<>();
  private final Set<String> labels = new HashSet<>();
  private final List<Token> units = new ArrayList<>();
  private int next;

  /** Some words may be read as others. */
  TokenCursor(String text, Map<String, String> spellings) {
    for (Token token : Lexer.split(text)) {
      String words = token.text();
      boolean open =
          token.type() == Token.Type.COMMENT
              ? words.startsWith("/*") && !words.substring(2).endsWith("*/")
              : words.startsWith("```") && !words.substring(3).endsWith("```");
      if (open) {
        throw new ModelException(
            new Place(token.place().start(), token.place().start() + 2), "model.open-comment");
      }
      if (token.type() != Token.Type.COMMENT) {
        all.add(
            token.type() == Token.Type.NAME && spellings.containsKey(words)
                ? new Token(token.type(), spellings.get(words), token.place())
                : token);
      }
    }
    for (int i = 1; i < all.size(); i++) {
      if (all.get(i - 1).is("function")) {
        functions.add(all.get(i).text());
      } else if (all.get(i).is(":")) {
        labels.add(all.get(i - 1).text());
      }
    }
  }

  List<Token> all() {
    return Collections.unmodifiableList(all);
  }

  /** Whether the text, earlier or later, defines a function of a name. */
  boolean definesFunction(String name) {
    return functions.contains(name);
  }

  /** Whether the text, earlier or later, puts a name before a colon. */
  boolean hasLabel(String name) {
    return labels.contains(name);
  }

  /** Takes the word after a number. Only the whole model shows whether it is really a unit. */
  void takeUnit() {
    units.add(take());
  }

  List<Token> units() {
    return Collections.unmodifiableList(units);
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return all.get(Math.min(next + ahead, all.size() - 1));
  }

  Token take() {
    Token token = peek();
    next = Math.min(next + 1, all.size() - 1);
    return token;
  }

  /** From a token through the last one taken. */
  Place since(Token first) {
    return first.place().through(all.get(Math.max(0, next - 1)).place());
  }

  boolean accept(String text) {
    boolean there = peek().is(text);
    if (there) {
      take();
    }
    return there;
  }

  void expect(String sign) {
    if (!accept(sign)) {
      throw expected(Texts.get("model.quoted", sign));
    }
  }

  /** Whether a sign comes before the statement ends. */
  boolean comes(String sign) {
    return comes(sign, 0);
  }

  boolean comes(String sign, int from) {
    for (int ahead = from; !peek(ahead).endsStatement(); ahead++) {
      if (peek(ahead).is(sign)) {
        return true;
      }
    }
    return false;
  }

  /** Takes a name that a model may give to something of its own. */
  Token name(String wantedKey) {
    Token token = peek();
    if (token.type() != Token.Type.NAME) {
      throw expected(Texts.get(wantedKey));
    }
    if (Vocabulary.isReserved(token.text())) {
      throw new ModelException(token.place(), "model.reserved", token.text());
    }
    if (token.text().length() > Vocabulary.LONGEST_NAME
        || token.text().chars().anyMatch(letter -> letter > 127)) {
      throw new ModelException(
          token.place(),
          "model.name",
          BadInputException.quote(token.text()),
          Vocabulary.LONGEST_NAME);
    }
    return take();
  }

  double number() {
    Token token = take();
    try {
      return Numbers.parse(Texts.get("model.this-value"), token.text());
    } catch (BadInputException e) {
      throw new ModelException(token.place(), "error.plain", e.getMessage());
    }
  }

  void skipLineEnds() {
    while (peek().type() == Token.Type.LINE_END) {
      take();
    }
  }

  void skipBlanks() {
    while (peek().endsStatement() && peek().type() != Token.Type.END) {
      take();
    }
  }

  ModelException expected(String wanted) {
    Token found = peek();
    if (found.type() == Token.Type.LINE_END || found.type() == Token.Type.END) {
      return new ModelException(found.place(), "model.ends-early", wanted);
    }
    return new ModelException(
        found.place(), "model.expected", wanted, BadInputException.quote(found.text()));
  }
}
