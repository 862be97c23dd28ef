package org.ribosomemuseum.simulation.antimony;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.text.Texts;

/** Passes over the statements that have no part in a run: units, annotations and layout. */
final class MetadataSkipper {
  /** Whoever writes "A.init = 10" means a value, and would not want it passed over. */
  private static final Pattern VALUE =
      Pattern.compile("(?i)init.*|start|value|amount|count|conc.*|rate");

  private final TokenCursor tokens;

  MetadataSkipper(TokenCursor tokens) {
    this.tokens = tokens;
  }

  /** Returns whether the next statement was one. */
  boolean skip() {
    if (tokens.peek().is("annotate") && isName(1) && tokens.peek(2).endsStatement()) {
      while (!tokens.accept("end")) {
        if (tokens.take().type() == Token.Type.END) {
          throw tokens.expected(Texts.get("model.quoted", "end"));
        }
      }
      return true;
    }
    int at = tokens.peek().is("$") ? 1 : 0;
    boolean remark =
        tokens.peek().is("unit")
            || (isName(at) && (isAnnotation(at) || isAttribute(at) || isObjective()));
    if (remark) {
      skipStatement();
    }
    return remark;
  }

  /** As in {@code A is "a"}, or {@code model creator1.givenName "Ana"}. */
  private boolean isAnnotation(int at) {
    return isName(at + 1)
        && (tokens.peek(at + 2).type() == Token.Type.STRING
            || (tokens.peek(at + 2).is(".")
                && !Vocabulary.isReserved(tokens.peek(at + 1).text())
                && !Vocabulary.DECLARATIONS.contains(tokens.peek(at).text())
                && !tokens.comes("=")
                && !tokens.comes("->")));
  }

  /** As in {@code A.position = {5, 5}}, or {@code model.layout = on}. */
  private boolean isAttribute(int at) {
    if (!tokens.peek(at + 1).is(".") || tokens.comes("->")) {
      return false;
    }
    Token attribute = tokens.peek(at + 2);
    if (attribute.is("conversionFactor")) {
      throw ModelException.unsupported(attribute.place(), "conversion-factor");
    }
    if (VALUE.matcher(attribute.text()).matches() && tokens.peek(at + 3).is("=")) {
      throw new ModelException(attribute.place(), "model.dotted", tokens.peek(at).text());
    }
    return true;
  }

  /** What a flux balance would optimise. */
  private boolean isObjective() {
    int at = tokens.peek(1).is(":") ? 2 : 0;
    return (tokens.peek(at).is("maximize") || tokens.peek(at).is("minimize"))
        && !tokens.peek(at + 1).endsStatement()
        && Stream.of("->", "=", ":=", "in", "has", ":").noneMatch(sign -> tokens.comes(sign, at));
  }

  /** A list may run on after a comma, or inside braces. */
  private void skipStatement() {
    while (!tokens.peek().endsStatement()) {
      Token token = tokens.take();
      if (token.is("{")) {
        skipBraces(token);
      } else if (token.is(",") && tokens.peek().endsStatement()) {
        tokens.skipBlanks();
        if (tokens.peek().type() != Token.Type.STRING) {
          throw tokens.expected(Texts.get("model.quoted", "\""));
        }
      }
    }
  }

  private void skipBraces(Token opening) {
    for (int depth = 1; depth > 0; ) {
      Token token = tokens.take();
      if (token.type() == Token.Type.END || token.is(";") || token.is("=")) {
        throw new ModelException(
            opening.place(), "model.ends-early", Texts.get("model.quoted", "}"));
      }
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
    }
  }

  private boolean isName(int ahead) {
    return tokens.peek(ahead).type() == Token.Type.NAME;
  }
}
