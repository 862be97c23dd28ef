package org.ribosomemuseum.game.contest;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ribosomemuseum.game.contest.Database.Change;
import org.ribosomemuseum.text.BadInputException;
import org.sqlite.SQLiteErrorCode;

/** A class on disk. The tables are described in docs/formats.md. */
final class ClassFile implements AutoCloseable {
  static final int FORMAT = 2;
  static final String EXTENSION = ".sqlite";

  private static final List<String> VERSION_1 =
      List.of(
          "CREATE TABLE class (code TEXT, secret TEXT, opened INTEGER, port INTEGER, minutes REAL,"
              + " tries INTEGER, teams INTEGER, nicknames INTEGER, variation INTEGER, phase TEXT,"
              + " round INTEGER, length_ms INTEGER, elapsed_ms INTEGER, flags TEXT)",
          "CREATE TABLE rounds (round INTEGER PRIMARY KEY, level TEXT, variant INTEGER, toml TEXT)",
          "CREATE TABLE players (id INTEGER PRIMARY KEY, name TEXT, token TEXT, team INTEGER,"
              + " removed INTEGER)",
          "CREATE TABLE tries (round INTEGER, player INTEGER, number INTEGER, elapsed_ms INTEGER,"
              + " knobs TEXT, points INTEGER, stars INTEGER, by_code INTEGER,"
              + " PRIMARY KEY (round, player, number))");

  /** Makes version 2 of version 1. Its defaults are also what a version 1 file is read with. */
  private static final List<String> VERSION_2 =
      List.of(
          "ALTER TABLE class ADD point_rules INTEGER DEFAULT 1",
          "ALTER TABLE class ADD step TEXT DEFAULT 'none'",
          "ALTER TABLE rounds ADD kind TEXT DEFAULT 'tune'",
          "ALTER TABLE players ADD joined INTEGER DEFAULT 0",
          "ALTER TABLE tries ADD plan TEXT DEFAULT ''",
          "CREATE TABLE votes (round INTEGER, player INTEGER, again INTEGER, choice INTEGER,"
              + " PRIMARY KEY (round, player, again))",
          "CREATE TABLE sites (round INTEGER, player INTEGER, plan TEXT,"
              + " PRIMARY KEY (round, player))",
          "PRAGMA user_version = 2");

  private final Path path;
  private final Database database;

  private ClassFile(Path path, Database.Opener opener) {
    this.path = path;
    try {
      database = opener.open();
    } catch (SQLException e) {
      throw complaint(path, e);
    }
  }

  static ClassFile create(Path path, Keys keys, ClassRecord opening) {
    return new ClassFile(path, () -> new Database(path)).filled(keys, opening);
  }

  static ClassFile inMemory(Keys keys, ClassRecord opening) {
    return new ClassFile(Path.of("scratch"), Database::inMemory).filled(keys, opening);
  }

  private ClassFile filled(Keys keys, ClassRecord opening) {
    List<Change> changes = new ArrayList<>();
    changes.addAll(changes(VERSION_1));
    changes.addAll(changes(VERSION_2));
    changes.add(
        Change.of(
            "INSERT INTO class (code, secret, opened, port) VALUES (?, ?, ?, 0)",
            keys.code(),
            keys.secret(),
            opening.opened().toEpochMilli()));
    changes.addAll(ClassRows.of(opening.plan()));
    changes.add(ClassRows.of(opening.status()));
    return prepared(file -> {}, changes);
  }

  /** One that is open elsewhere, damaged or from a later release is refused, and left alone. */
  static ClassFile open(Path path) {
    return new ClassFile(path, () -> new Database(path))
        .prepared(ClassFile::requireKnownFormat, List.of());
  }

  static String idOf(Path path) {
    return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  String id() {
    return idOf(path);
  }

  Keys keys() {
    return one(
        "SELECT code, secret FROM class", row -> new Keys(row.getString(1), row.getString(2)));
  }

  int port() {
    return one("SELECT port FROM class", row -> row.getInt(1));
  }

  /** All but the tries, votes and sites, which take longest to read. */
  ClassRecord outline() {
    return readAsLatest(this::readOutline);
  }

  ClassRecord read() {
    return readAsLatest(
        () -> {
          ClassRecord outline = readOutline();
          return new ClassRecord(
              outline.opened(),
              outline.plan(),
              outline.status(),
              outline.members(),
              all(
                  "SELECT * FROM tries ORDER BY round, player, number",
                  ClassRows.tries(outline.plan())),
              all("SELECT * FROM votes", ClassRows::vote),
              all("SELECT * FROM sites", ClassRows::site));
        });
  }

  /** Brings the file to the latest version, which it must have before anything is saved. */
  void upgrade() {
    database.write(upgrades());
  }

  void save(Status status) {
    database.write(List.of(ClassRows.of(status)));
  }

  void save(List<Member> members) {
    database.write(members.stream().map(ClassRows::of).toList());
  }

  void save(Plan plan, List<Member> members) {
    database.write(
        Stream.concat(ClassRows.of(plan).stream(), members.stream().map(ClassRows::of)).toList());
  }

  void save(ScoredTry scored) {
    database.write(List.of(ClassRows.of(scored)));
  }

  void save(Vote vote) {
    database.write(List.of(ClassRows.of(vote)));
  }

  void save(PlanInProgress site) {
    database.write(List.of(ClassRows.of(site)));
  }

  void savePort(int port) {
    database.write(List.of(Change.of("UPDATE class SET port = ?", port)));
  }

  @Override
  public void close() {
    database.close();
  }

  private ClassFile prepared(Consumer<ClassFile> check, List<Change> changes) {
    try {
      check.accept(this);
      database.makeDurable();
      database.write(changes);
      return this;
    } catch (SQLException e) {
      close();
      throw complaint(path, e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private ClassRecord readOutline() {
    List<RoundTask> tasks = all("SELECT * FROM rounds ORDER BY round", ClassRows::task);
    List<Member> members = all("SELECT * FROM players ORDER BY id", ClassRows::member);
    return one("SELECT * FROM class", row -> ClassRows.outline(row, tasks, members));
  }

  /** Looking at an older file does not change it, so the release that wrote it still opens it. */
  private ClassRecord readAsLatest(Supplier<ClassRecord> reading) {
    try {
      return database.readAsIf(upgrades(), reading);
    } catch (SQLException e) {
      throw complaint(path, e);
    }
  }

  private List<Change> upgrades() {
    return format() < FORMAT ? changes(VERSION_2) : List.of();
  }

  private int format() {
    return one("PRAGMA user_version", row -> row.getInt(1));
  }

  private void requireKnownFormat() {
    int format = format();
    if (format < 1 || format > FORMAT) {
      throw new BadInputException(
          format > FORMAT ? "error.class.newer" : "error.class.empty", path);
    }
  }

  private <T> T one(String sql, Database.RowReader<T> reader) {
    return all(sql, reader).stream()
        .findFirst()
        .orElseThrow(() -> new BadInputException("error.class.empty", path));
  }

  private <T> List<T> all(String sql, Database.RowReader<T> reader) {
    try {
      return database.read(sql, reader);
    } catch (SQLException e) {
      throw complaint(path, e);
    }
  }

  private static RuntimeException complaint(Path path, SQLException cause) {
    return cause.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code
        ? new InUseException(path)
        : new BadInputException("error.class.unreadable", path, String.valueOf(cause.getMessage()));
  }

  private static List<Change> changes(List<String> statements) {
    return statements.stream().map(Change::of).toList();
  }
}
