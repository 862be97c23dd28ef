package org.ribosomemuseum.game.kiosk;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.naming.Nicknames;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.game.storage.FolderStorage;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.text.BadInputException;

/** The stand's days, each in a file that is on the disk before any change is shown. */
public final class Ledger {
  private static final Pattern NAME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)\\.json");

  private final Storage storage;
  private final Supplier<LocalDate> calendar;
  private final ErrorLog errors;
  private final Random random = new Random();
  private Day day;
  private boolean saved = true;

  public Ledger(DataFolder data, Supplier<LocalDate> calendar, ErrorLog errors) {
    this(new FolderStorage(data), calendar, errors);
  }

  @Internal
  public Ledger(Storage storage, Supplier<LocalDate> calendar, ErrorLog errors) {
    this.storage = storage;
    this.calendar = calendar;
    this.errors = errors;
    day = open(calendar.get());
  }

  /** A new day starts a new board. */
  public Day today() {
    LocalDate date = calendar.get();
    if (!date.equals(day.date())) {
      day = open(date);
    }
    return day;
  }

  /** Today, and up to so many days before it on which the stand was used, newest first. */
  public List<Day> latest(int earlier) {
    Stream<Day> before =
        storage.list(Storage.KIOSK, ".json").stream()
            .sorted(Comparator.reverseOrder())
            .flatMap(
                file ->
                    dateOf(file)
                        .filter(today().date()::isAfter)
                        .flatMap(date -> DayFile.read(storage, file, date))
                        .stream())
            .limit(earlier);
    return Stream.concat(Stream.of(today()), before).toList();
  }

  public void begin(int players) {
    save(today().withGame(players));
  }

  /** Puts points on the board, under a nickname that nobody on it has while any is free. */
  public Day.Score score(int points) {
    Set<Integer> taken =
        today().board().stream().map(Day.Score::nickname).collect(Collectors.toSet());
    int all = Nicknames.count();
    int first = random.nextInt(all);
    int nickname =
        IntStream.range(first, first + all)
            .map(each -> each % all)
            .filter(each -> !taken.contains(each))
            .findFirst()
            .orElse(first);
    Day.Score score = new Day.Score(nickname, points);
    save(day.with(score));
    return score;
  }

  /** Empties the board and keeps the counts. The old board stays in a file of its own. */
  public void reset() {
    try {
      DayFile.write(storage, aside(today().date(), "reset"), day);
    } catch (IOException e) {
      errors.add(e);
    }
    save(day.cleared());
  }

  /** Whether the last change reached the disk. If not, the day goes on in memory. */
  public boolean isSaved() {
    return saved;
  }

  private Day open(LocalDate date) {
    String file = fileOf(date);
    Optional<Day> read = DayFile.read(storage, file, date);
    if (read.isEmpty() && storage.exists(file)) {
      String aside = aside(date, "unread");
      errors.add(new BadInputException("error.kiosk.day", storage.describe(aside)));
      try {
        storage.rename(file, aside);
      } catch (IOException e) {
        errors.add(e);
      }
    }
    return read.orElse(Day.empty(date));
  }

  private void save(Day changed) {
    day = changed;
    try {
      DayFile.write(storage, fileOf(day.date()), day);
      saved = true;
    } catch (IOException e) {
      saved = false;
      errors.add(e);
    }
  }

  private static String fileOf(LocalDate date) {
    return Storage.KIOSK + "/" + date + ".json";
  }

  private String aside(LocalDate date, String why) {
    return storage.firstFree(copy -> Storage.KIOSK + "/" + date + "." + why + "-" + copy + ".json");
  }

  private static Optional<LocalDate> dateOf(String file) {
    Matcher name = NAME.matcher(Storage.fileName(file));
    try {
      return name.matches() ? Optional.of(LocalDate.parse(name.group(1))) : Optional.empty();
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
