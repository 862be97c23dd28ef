package org.ribosomemuseum.view.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ribosomemuseum.text.Texts;

/** Finds the glossary's words in running text. The bundle lists the entries and their spellings. */
public final class Terms {
  /** A glossary word, between two positions in a line. */
  record Mention(String term, int start, int end) {}

  public static final List<String> ALL = List.of(Texts.get("glossary.entries").split(" ", -1));

  private static final Pattern WORDS =
      Pattern.compile(
          ALL.stream()
              .map(term -> "(" + Texts.get("term." + term + ".words") + ")")
              .collect(Collectors.joining("|", "\\b(?:", ")\\b")),
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);

  private Terms() {}

  static List<Mention> in(String line) {
    List<Mention> mentions = new ArrayList<>();
    Matcher words = WORDS.matcher(line);
    while (words.find()) {
      int group = 1;
      while (words.group(group) == null) {
        group++;
      }
      mentions.add(new Mention(ALL.get(group - 1), words.start(), words.end()));
    }
    return mentions;
  }
}
