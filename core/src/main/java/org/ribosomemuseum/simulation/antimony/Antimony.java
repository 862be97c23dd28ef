package org.ribosomemuseum.simulation.antimony;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.text.Texts;

/** Reads the reaction subset of Antimony (Smith et al., Bioinformatics 25:2452, 2009). */
public final class Antimony {
  public static final int MOST_KILOBYTES = 1024;
  private static final Pattern PYTHON =
      Pattern.compile("\\.load(a|AntimonyModel) *\\(|import +tellurium");

  private final TokenCursor tokens;
  private final Declarations names = new Declarations();
  private final DeclarationParser declarations;
  private final ReactionAndEventParser processes;
  private final MetadataSkipper metadata;
  private final Set<String> arguments = new HashSet<>();
  private final Map<String, Blueprint.Definition> functions = new LinkedHashMap<>();
  private @Nullable Token model;
  private int close = -1;
  private boolean begun;

  private Antimony(String text, Map<String, String> spellings) {
    tokens = new TokenCursor(text, spellings);
    declarations = new DeclarationParser(tokens, names);
    processes = new ReactionAndEventParser(tokens, names, declarations);
    metadata = new MetadataSkipper(tokens);
  }

  /** Throws {@link ModelException} at the first fault. */
  public static Blueprint read(String text) {
    requireSmall(text);
    try {
      Antimony first = new Antimony(text, Map.of());
      Blueprint blueprint = first.blueprint();
      Map<String, String> spellings = first.spellingsOfConstants();
      return spellings.isEmpty() ? blueprint : new Antimony(text, spellings).blueprint();
    } catch (ModelException fault) {
      Matcher python = PYTHON.matcher(text);
      throw python.find() && !isCommented(text, python.start())
          ? new ModelException(new Place(python.start(), python.end()), "model.python")
          : fault;
    }
  }

  public static String requireSmall(String text) {
    if (text.length() > MOST_KILOBYTES * 1024) {
      throw new ModelException(Place.NOWHERE, "model.large", MOST_KILOBYTES);
    }
    return text;
  }

  private static boolean isCommented(String text, int at) {
    return text.substring(text.lastIndexOf('\n', at) + 1, at).matches("(?s).*(#|//).*");
  }

  /** Only the whole text shows whether a word such as True is a name of the model's own. */
  private Map<String, String> spellingsOfConstants() {
    Map<String, String> spellings = new HashMap<>(Vocabulary.SPELLINGS);
    spellings
        .keySet()
        .retainAll(tokens.all().stream().map(Token::text).collect(Collectors.toSet()));
    spellings.keySet().removeAll(ownNames());
    return spellings;
  }

  private Set<String> ownNames() {
    Set<String> own = names.all();
    own.addAll(arguments);
    return own;
  }

  private Blueprint blueprint() {
    for (tokens.skipBlanks(); tokens.peek().type() != Token.Type.END; tokens.skipBlanks()) {
      statement();
    }
    if (model != null && close < 0) {
      throw new ModelException(model.place(), "model.no-end");
    }
    Units.requireNoProducts(tokens, ownNames());
    List<Blueprint.Step> reactions = processes.reactions();
    return new Blueprint(
        model == null ? "" : model.text(),
        names.symbols(),
        reactions,
        processes.events(),
        Collections.unmodifiableMap(functions),
        close < 0 ? tokens.peek().place().start() : close);
  }

  private void statement() {
    Token first = tokens.peek();
    Token second = tokens.peek(1);
    if (first.is("import") || first.is("delete")) {
      throw ModelException.unsupported(first.place(), first.text());
    } else if (metadata.skip()) {
      return;
    } else if (first.is("function")) {
      function();
    } else if (first.is("module")
        || (first.text().equalsIgnoreCase("model")
            && (second.type() == Token.Type.NAME || second.is("*") || second.endsStatement()))) {
      open();
      return;
    } else if (first.text().equalsIgnoreCase("end")
        && second.endsStatement()
        && model != null
        && close < 0) {
      close = tokens.take().place().start();
    } else if (close >= 0) {
      throw new ModelException(first.place(), "model.after-end");
    } else {
      begun = true;
      body();
    }
    if (!tokens.peek().endsStatement()) {
      throw tokens.expected(Texts.get("model.want.line-end"));
    }
  }

  private void body() {
    Token label = null;
    Optional<String> home = Optional.empty();
    if (tokens.peek().is("constraint") && tokens.peek(2).is(":") && !tokens.comes("->")) {
      throw ModelException.unsupported(tokens.peek().place(), "constraint");
    }
    if (!tokens.peek().is("at")
        && (tokens.peek(1).is(":") || (tokens.peek(1).is("in") && tokens.peek(3).is(":")))) {
      label = tokens.name("model.want.name");
      home = declarations.home();
      tokens.take();
    }
    Token first = tokens.peek();
    if (tokens.comes("<->")) {
      throw new ModelException(first.place(), "model.two-way");
    } else if (first.is("at") || (first.is("At") && tokens.peek(1).is("("))) {
      processes.event(label);
    } else if (tokens.comes("->")) {
      processes.reaction(label, home);
    } else if (processes.interactionIsNext()) {
      processes.interaction();
    } else if (first.type() == Token.Type.NUMBER && tokens.peek(1).is("=")) {
      throw ModelException.unsupported(first.place(), "algebraic-rule");
    } else if (label == null && declarations.isNext()) {
      declarations.read();
    } else {
      throw refusal(label);
    }
  }

  /** Names the feature, where a statement is Antimony that is not supported. */
  private ModelException refusal(@Nullable Token label) {
    Token first = tokens.peek();
    Token second = tokens.peek(1);
    if ((label != null && label.is("constraint"))
        || Stream.of("<", "<=", ">", ">=", "!=").anyMatch(tokens::comes)) {
      return ModelException.unsupported(first.place(), "constraint");
    }
    if (label != null && second.is("(")) {
      return ModelException.unsupported(first.place(), "submodel");
    }
    if (second.is("is") || tokens.peek(3).is("is")) {
      return ModelException.unsupported(first.place(), "synonym");
    }
    if (second.is("-") && (first.is("-") || tokens.peek(2).is("-"))) {
      return ModelException.unsupported(first.place(), "strand");
    }
    return new ModelException(first.place(), "model.statement");
  }

  private void open() {
    Token keyword = tokens.take();
    if (model != null) {
      throw ModelException.unsupported(keyword.place(), "submodel");
    }
    if (begun) {
      throw new ModelException(keyword.place(), "model.before-start");
    }
    tokens.accept("*");
    // Public models are named after their papers' whole titles.
    boolean lengthy =
        tokens.peek().type() == Token.Type.NAME
            && tokens.peek().text().length() > Vocabulary.LONGEST_NAME;
    model =
        tokens.peek().endsStatement()
            ? keyword
            : lengthy ? tokens.take() : tokens.name("model.want.name");
    if (tokens.peek().is("(")) {
      parameters();
    }
  }

  private void function() {
    tokens.take();
    Token name = tokens.name("model.want.name");
    if (Vocabulary.isFixedFunction(name.text())) {
      throw new ModelException(name.place(), "model.reserved", name.text());
    }
    List<String> parameters = parameters();
    arguments.addAll(parameters);
    tokens.skipBlanks();
    Formula body = FormulaParser.read(tokens).formula();
    tokens.skipBlanks();
    tokens.expect("end");
    functions.put(names.claim(name), new Blueprint.Definition(parameters, body));
  }

  private List<String> parameters() {
    tokens.expect("(");
    Set<String> parameters = new LinkedHashSet<>();
    if (!tokens.peek().is(")")) {
      do {
        tokens.accept("$");
        Token name = tokens.name("model.want.name");
        if (!parameters.add(name.text())) {
          throw new ModelException(name.place(), "model.twice", name.text());
        }
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    return List.copyOf(parameters);
  }
}
