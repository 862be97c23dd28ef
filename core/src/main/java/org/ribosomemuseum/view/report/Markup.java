package org.ribosomemuseum.view.report;

import java.util.List;
import java.util.stream.Collectors;

/** A piece of HTML. Words get into one only through {@link #text}, which escapes them. */
final class Markup {
  static final Markup NONE = new Markup("");

  private final String html;

  private Markup(String html) {
    this.html = html;
  }

  static Markup text(String words) {
    return new Markup(
        words
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
  }

  /** The opening is a tag's name and any attributes, and never holds a user's words. */
  static Markup tag(String opening, List<Markup> inside) {
    String name = opening.split(" ", 2)[0];
    return new Markup("<" + opening + ">" + joined("", inside) + "</" + name + ">");
  }

  static Markup tag(String opening, Markup... inside) {
    return tag(opening, List.of(inside));
  }

  static Markup tag(String opening, String words) {
    return tag(opening, text(words));
  }

  static Markup joined(String between, List<Markup> pieces) {
    return new Markup(
        pieces.stream().map(Markup::toString).collect(Collectors.joining(text(between).html)));
  }

  /** A name keeps its own direction of writing, and leaves that of its neighbours alone. */
  static Markup name(String name) {
    return tag("bdi", name);
  }

  @Override
  public String toString() {
    return html;
  }
}
