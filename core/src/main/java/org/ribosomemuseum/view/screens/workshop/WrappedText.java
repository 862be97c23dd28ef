package org.ribosomemuseum.view.screens.workshop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.view.kit.paint.TextMetrics;
import org.ribosomemuseum.view.kit.paint.TextStyle;

/** A text broken into rows that fit a width, and the way between places in it and on the screen. */
final class WrappedText {
  static final TextStyle TYPE = TextStyle.regular(15);
  private static final char LAST_LATIN = 0x17f;
  private static final float INDENT = 14;
  private static final float WORD_GAP = 2;

  /** The line is 0 for a row that continues the one above. */
  record Row(int start, int end, int line) {
    float indent() {
      return line == 0 ? INDENT : 0;
    }
  }

  private final Map<Integer, Float> advances = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private @Nullable TextMetrics metrics;
  private String text = "";
  private float width;

  /** Returns whether anything has changed. */
  boolean fit(TextMetrics measure, String latest, float room) {
    if (measure.equals(metrics) && latest.equals(text) && room == width) {
      return false;
    }
    if (!measure.equals(metrics)) {
      advances.clear();
    }
    metrics = measure;
    text = latest;
    width = room;
    rows.clear();
    int line = 1;
    for (int start = 0; start <= text.length(); ) {
      int number = start == 0 || text.charAt(start - 1) == '\n' ? line++ : 0;
      int end = rowEnd(start, number == 0 ? room - INDENT : room);
      rows.add(new Row(start, end, number));
      start = end == text.length() || text.charAt(end) == '\n' ? end + 1 : end;
    }
    return true;
  }

  List<Row> rows() {
    return rows;
  }

  /**
   * Beyond Latin, a character may come from another typeface. It is drawn by itself, as are two
   * signs that need air.
   */
  static boolean standsAlone(int letter) {
    return letter > LAST_LATIN || letter == '/' || letter == '*';
  }

  int rowOf(int place) {
    int found =
        Collections.binarySearch(
            rows, new Row(place, place, 0), Comparator.comparingInt(Row::start));
    return found >= 0 ? found : -found - 2;
  }

  float xOf(Row row, int place) {
    float x = row.indent();
    for (int at = row.start(); at < Math.min(place, row.end()); at = next(at)) {
      x += advance(at);
    }
    return x;
  }

  int placeAt(int rowIndex, float x) {
    if (rowIndex < 0 || rowIndex >= rows.size()) {
      return rowIndex < 0 ? 0 : text.length();
    }
    Row row = rows.get(rowIndex);
    boolean wrapped = rowIndex + 1 < rows.size() && rows.get(rowIndex + 1).line() == 0;
    int at = row.start();
    for (float left = row.indent();
        at < row.end() && left + advance(at) / 2 < x && !(wrapped && next(at) == row.end());
        at = next(at)) {
      left += advance(at);
    }
    return at;
  }

  private int rowEnd(int start, float room) {
    int gap = 0;
    float used = 0;
    int at = start;
    for (; at < text.length() && text.charAt(at) != '\n'; at = next(at)) {
      used += advance(at);
      if (used > room && at > start && text.charAt(at - 1) == ' ') {
        return at;
      }
      if (used > room && at > start) {
        return gap > 0 ? gap : at;
      }
      gap = text.charAt(at) == ' ' ? at + 1 : gap;
    }
    return at;
  }

  private int next(int place) {
    return place + Character.charCount(text.codePointAt(place));
  }

  private float advance(int place) {
    TextMetrics measure = Objects.requireNonNull(metrics);
    return advances.computeIfAbsent(
        text.codePointAt(place),
        letter ->
            standsAlone(letter)
                ? measure.width(Character.toString(letter), TYPE) + 4
                : measure.width("|" + Character.toString(letter) + "|", TYPE)
                    - measure.width("||", TYPE)
                    + (Character.isSpaceChar(letter) ? WORD_GAP : 0));
  }
}
