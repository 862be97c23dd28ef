package org.ribosomemuseum.game.scorm;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.LevelCatalog;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.links.Destination;
import org.ribosomemuseum.game.links.Fragments;
import org.ribosomemuseum.game.links.LinkReader;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;

/**
 * What an instructor has set.
 *
 * @param title empty for the usual one, in each student's language
 * @param variant 0 leaves each level as it was written
 * @param levels each in that variant, if it has variants, and each once
 */
public record Assignment(String title, int variant, List<Challenge<?>> levels) {
  /** The best answers to so many fit in {@link SuspendData#LONGEST} characters. */
  public static final int MOST_LEVELS = 60;

  public static final int LONGEST_TITLE = 60;

  private static final int FORMAT = 1;

  public Assignment {
    title = oneLine(title);
    Map<String, Challenge<?>> distinct = new LinkedHashMap<>();
    for (Challenge<?> level : levels) {
      Challenge<?> varied = variant == 0 ? level : level.varied(variant);
      distinct.putIfAbsent(varied.key(), varied);
    }
    levels = List.copyOf(distinct.values());
    if (levels.isEmpty()) {
      throw new BadInputException("error.homework.no-levels");
    }
    if (levels.size() > MOST_LEVELS) {
      throw new BadInputException("error.homework.many", levels.size(), MOST_LEVELS);
    }
    if (title.length() > LONGEST_TITLE) {
      throw new BadInputException("error.homework.title", LONGEST_TITLE);
    }
  }

  /** Reads what {@link #toText} wrote. */
  public static Assignment parse(String text, LevelCatalog catalog) {
    String[] parts = text.strip().split(";", -1);
    if (parts[0].matches("[0-9]{1,4}") && Integer.parseInt(parts[0]) > FORMAT) {
      throw new BadInputException("error.homework.newer");
    }
    if (parts.length != 4 || !parts[0].equals(String.valueOf(FORMAT))) {
      throw damaged();
    }
    LinkReader links = new LinkReader(catalog);
    List<Challenge<?>> levels = new ArrayList<>();
    for (String fragment : parts[3].split(",", -1)) {
      if (!(links.read(fragment) instanceof Destination.ToLevel named)) {
        throw damaged();
      }
      levels.add(named.level());
    }
    String title;
    try {
      title = URLDecoder.decode(parts[1], StandardCharsets.UTF_8);
    } catch (IllegalArgumentException badEscape) {
      throw damaged();
    }
    return new Assignment(title, Level.parseVariant(parts[2]), levels);
  }

  /** On one line, with no character that an HTML attribute would need escaped. */
  public String toText() {
    return String.join(
        ";",
        String.valueOf(FORMAT),
        URLEncoder.encode(title, StandardCharsets.UTF_8),
        String.valueOf(variant),
        levels.stream().map(Fragments::ofLevel).collect(Collectors.joining(",")));
  }

  public String shownTitle() {
    return title.isEmpty() ? Texts.get("homework.usual-title") : title;
  }

  public int mostStars() {
    return Challenge.MOST_STARS * levels.size();
  }

  /** XML cannot hold a control character or half of a pair, even escaped. */
  private static String oneLine(String typed) {
    char[] letters =
        new String(typed.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8).toCharArray();
    for (int at = 0; at < letters.length; at++) {
      if (Character.isISOControl(letters[at]) || letters[at] >= 0xfffe) {
        letters[at] = ' ';
      }
    }
    return new String(letters).strip();
  }

  private static BadInputException damaged() {
    return new BadInputException("error.homework.damaged");
  }
}
