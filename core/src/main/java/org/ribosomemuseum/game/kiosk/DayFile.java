package org.ribosomemuseum.game.kiosk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.JsonObject;

/** A day at the stand as JSON. docs/formats.md describes it. */
final class DayFile {
  static final int FORMAT = 1;

  private static final int MOST_KILOBYTES = 512;

  private DayFile() {}

  /** Nothing, if the file is damaged, unreadable or from a newer version. */
  static Optional<Day> read(Storage storage, String file, LocalDate date) {
    try {
      JsonObject json =
          JsonObject.parse(
                  storage.readText(file, MOST_KILOBYTES).text().getBytes(StandardCharsets.UTF_8))
              .orElseThrow();
      List<Day.Score> board = new ArrayList<>();
      for (Object item : json.get("board", List.class).orElseThrow()) {
        if (!(item instanceof JsonObject score)) {
          return Optional.empty();
        }
        board.add(new Day.Score(count(score, "nickname"), count(score, "points")));
      }
      return Optional.of(
              new Day(
                  date, count(json, "begun"), count(json, "finished"), count(json, "duels"), board))
          .filter(day -> (int) json.number("format", 0) == FORMAT);
    } catch (BadInputException | NoSuchElementException e) {
      return Optional.empty();
    }
  }

  static void write(Storage storage, String file, Day day) throws IOException {
    JsonObject json = new JsonObject().put("format", FORMAT);
    json.put("begun", day.begun()).put("finished", day.finished()).put("duels", day.duels());
    json.put(
        "board",
        day.board().stream()
            .map(
                score ->
                    new JsonObject()
                        .put("nickname", score.nickname())
                        .put("points", score.points()))
            .toList());
    storage.write(file, json.toBytes(false));
  }

  private static int count(JsonObject json, String key) {
    return json.get(key, Integer.class).filter(count -> count >= 0).orElseThrow();
  }
}
