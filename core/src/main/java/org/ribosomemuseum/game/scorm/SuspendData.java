package org.ribosomemuseum.game.scorm;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What the LMS keeps between sittings: the solution code of the best try at each level. It holds no
 * stars, which are worked out again.
 *
 * @param codes by their levels' keys
 * @param whole whether all of the text could be read
 */
record SuspendData(Map<String, String> codes, boolean whole) {
  /** SCORM 1.2's limit, in characters. */
  static final int LONGEST = 4096;

  private static final String FORMAT = "1";

  static SuspendData parse(String text) {
    Map<String, String> codes = new LinkedHashMap<>();
    String[] parts = text.strip().split(";", -1);
    if (!parts[0].equals(FORMAT)) {
      return new SuspendData(codes, text.isBlank());
    }
    boolean whole = true;
    for (int at = 1; at < parts.length; at++) {
      String[] pair = parts[at].split(":", -1);
      if (pair.length == 2) {
        codes.put(pair[0], pair[1]);
      } else {
        whole = false;
      }
    }
    return new SuspendData(codes, whole);
  }

  static String write(Map<String, String> codes) {
    StringBuilder text = new StringBuilder(FORMAT);
    codes.forEach(
        (key, code) -> text.append(';').append(key).append(':').append(code.replace("-", "")));
    return text.toString();
  }
}
