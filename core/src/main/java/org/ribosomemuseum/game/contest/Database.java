package org.ribosomemuseum.game.contest;

import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;

/**
 * One SQLite file, which no other process can open meanwhile. Writes that arrive together share one
 * commit, so a slow disk delays a crowd little more than it does one.
 */
final class Database implements AutoCloseable {
  /** A statement and its values, which never become part of its text. */
  record Change(String sql, List<?> values) {
    static Change of(String sql, Object... values) {
      return new Change(sql, List.of(values));
    }
  }

  /** Reads the row that a result is at. */
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Opens one. */
  interface Opener {
    Database open() throws SQLException;
  }

  private record Job(List<Change> changes, CompletableFuture<Boolean> done) {}

  private final Connection connection;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();
  private final Lock turn = new ReentrantLock();

  /** Has a thread only while there is something to write. */
  private final Executor writer =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  private final Queue<Job> waiting = new ConcurrentLinkedQueue<>();

  Database(Path path) throws SQLException {
    this(path.toUri());
  }

  Database(URI file) throws SQLException {
    this(nameOf(file));
  }

  private Database(String name) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(0);
    // This also keeps the log's index out of shared memory, which a network folder lacks.
    config.setLockingMode(SQLiteConfig.LockingMode.EXCLUSIVE);
    connection = config.createConnection("jdbc:sqlite:" + name);
  }

  static Database inMemory() throws SQLException {
    return new Database(":memory:");
  }

  /**
   * A URI, or a question mark in a folder's name would start the options. SQLite refuses one with a
   * host, so a network folder's server goes into the path.
   */
  static String nameOf(URI file) {
    String server = file.getRawAuthority();
    return "file://" + (server == null ? "" : "//" + server) + file.getRawPath();
  }

  /** From here on, a commit survives a power cut. */
  void makeDurable() throws SQLException {
    try (Statement statement = connection.createStatement()) {
      // A Mac's usual sync leaves the data in the drive's own cache.
      statement.execute("PRAGMA fullfsync = ON");
      statement.execute("PRAGMA checkpoint_fullfsync = ON");
      statement.execute("PRAGMA journal_mode = WAL");
      statement.execute("PRAGMA synchronous = FULL");
      statement.execute("PRAGMA secure_delete = ON");
    }
  }

  <T> List<T> read(String sql, RowReader<T> reader) throws SQLException {
    turn.lock();
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      List<T> all = new ArrayList<>();
      while (rows.next()) {
        all.add(reader.read(rows));
      }
      return all;
    } finally {
      turn.unlock();
    }
  }

  /** Reads the file as it would be after some changes, which are then undone. */
  <T> T readAsIf(List<Change> changes, Supplier<T> reading) throws SQLException {
    turn.lock();
    try {
      run(Change.of("BEGIN"));
      try {
        for (Change change : changes) {
          run(change);
        }
        return reading.get();
      } finally {
        run(Change.of("ROLLBACK"));
      }
    } finally {
      turn.unlock();
    }
  }

  /** Returns once all the changes are on disk. If it throws, none of them is. */
  void write(List<Change> changes) {
    Job job = new Job(changes, new CompletableFuture<>());
    waiting.add(job);
    // Were each caller to take the lock in turn, a crowd would wait for one wake-up after another.
    writer.execute(this::commitWaiting);
    try {
      job.done.join();
    } catch (CompletionException e) {
      throw new RefusedException(
          RefusedException.Reason.NOT_STORED,
          String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
    }
  }

  @Override
  public void close() {
    turn.lock();
    try {
      connection.close();
    } catch (SQLException ignored) {
      // Every commit is in the log already, and the next opening finds it there.
    } finally {
      turn.unlock();
    }
  }

  private void commitWaiting() {
    turn.lock();
    try {
      List<Job> jobs = Stream.generate(waiting::poll).takeWhile(Objects::nonNull).toList();
      if (!jobs.isEmpty()) {
        commit(jobs);
      }
    } finally {
      turn.unlock();
    }
  }

  private void commit(List<Job> jobs) {
    try {
      run(Change.of("BEGIN IMMEDIATE"));
      for (Job job : jobs) {
        for (Change change : job.changes) {
          run(change);
        }
      }
      run(Change.of("COMMIT"));
      jobs.forEach(job -> job.done.complete(true));
    } catch (SQLException | RuntimeException e) {
      try {
        run(Change.of("ROLLBACK"));
      } catch (SQLException rolledBackAlready) {
        e.addSuppressed(rolledBackAlready);
      }
      jobs.forEach(job -> job.done.completeExceptionally(e));
    }
  }

  private void run(Change change) throws SQLException {
    if (change.values.isEmpty()) {
      try (Statement statement = connection.createStatement()) {
        statement.execute(change.sql);
      }
      return;
    }
    PreparedStatement statement = prepared.remove(change.sql);
    statement = statement == null ? connection.prepareStatement(change.sql) : statement;
    for (int i = 0; i < change.values.size(); i++) {
      statement.setObject(i + 1, change.values.get(i));
    }
    statement.execute();
    // One that failed is not kept, as the driver may have closed it.
    prepared.put(change.sql, statement);
  }
}
