package org.ribosomemuseum.game.contest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;

/** The classes in a data folder, one file each. */
public final class Archive {
  /** Whether a class can be gone on with. */
  public enum State {
    UNFINISHED,
    CLOSED,
    IN_USE,
    UNREADABLE
  }

  /** A class in the list. The detail says what it was, or what is wrong with it. */
  public record Listing(String id, State state, String title, String detail) {}

  private static final DateTimeFormatter ID =
      DateTimeFormatter.ofPattern("'class-'yyyy-MM-dd-HHmmss-SSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private final Path folder;
  private final LongSupplier millis;

  public Archive(DataFolder data) {
    this(data, () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
  }

  /** With a clock of one's own, which counts milliseconds from any start. */
  public Archive(DataFolder data, LongSupplier millis) {
    folder = data.classes();
    this.millis = millis;
  }

  /** Opens a new class. Takes up to a few seconds a round. */
  public Contest create(Plan plan) {
    Random random = new SecureRandom();
    Programme programme = Programme.drawn(plan, random);
    Instant now =
        Stream.iterate(Instant.now(), each -> each.plusMillis(1))
            .filter(each -> !Files.exists(pathFor(each)))
            .findFirst()
            .orElseThrow();
    ClassRecord opening =
        new ClassRecord(now, programme.plan(), Status.OPENING, List.of(), List.of());
    makeFolder();
    return new Contest(
        ClassFile.create(pathFor(now), Keys.fresh(random), opening), opening, programme, millis);
  }

  /** Opens a class where it left off. Takes up to a few seconds a round. */
  public Contest resume(String id) {
    ClassFile file = ClassFile.open(find(id));
    try {
      ClassRecord stored = file.read();
      Contest contest = new Contest(file, stored, Programme.of(stored.plan()), millis);
      file.upgrade();
      file.save(contest.clock().status());
      return contest;
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Newest first. */
  public List<Listing> list() {
    return newestFirst().map(Archive::listing).toList();
  }

  public Optional<Listing> newest() {
    return newestFirst().findFirst().map(Archive::listing);
  }

  public ClassRecord read(String id) {
    try (ClassFile file = ClassFile.open(find(id))) {
      return file.read();
    }
  }

  /** Erases a class, and with it all that is stored about its students. */
  public void delete(String id) {
    Path path = find(id);
    if (listing(path).state() == State.IN_USE) {
      throw new InUseException(path);
    }
    try {
      for (String ending : List.of("-wal", "-shm", "")) {
        Files.deleteIfExists(path.resolveSibling(path.getFileName() + ending));
      }
    } catch (IOException e) {
      throw new BadInputException("error.class.not-deleted", path, e.getClass().getSimpleName());
    }
  }

  private Stream<Path> newestFirst() {
    return DataFolder.list(folder, ClassFile.EXTENSION).stream().sorted(Comparator.reverseOrder());
  }

  private Path pathFor(Instant opened) {
    return folder.resolve(ID.format(opened) + ClassFile.EXTENSION);
  }

  /** Looked up, so that no id can name a file elsewhere. */
  private Path find(String id) {
    return newestFirst()
        .filter(path -> ClassFile.idOf(path).equals(id))
        .findFirst()
        .orElseThrow(
            () -> new BadInputException("error.class.unknown", BadInputException.quote(id)));
  }

  /** For this user alone, where the system can say so: the files hold names and the secret. */
  private void makeFolder() {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
        if (Files.getFileStore(folder).supportsFileAttributeView("posix")) {
          Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
      }
    } catch (IOException e) {
      if (!Files.isDirectory(folder)) {
        throw new BadInputException("error.class.folder", folder, e.getClass().getSimpleName());
      }
    }
  }

  private static Listing listing(Path path) {
    String id = ClassFile.idOf(path);
    try (ClassFile file = ClassFile.open(path)) {
      ClassRecord record = file.outline();
      Status status = record.status();
      return new Listing(
          id,
          status.is(Status.Flag.CLOSED) ? State.CLOSED : State.UNFINISHED,
          DateTimeFormatter.ofPattern(Texts.get("past.when"), Texts.language().locale())
              .format(record.opened().atZone(ZoneId.systemDefault())),
          Texts.get(
              "past.detail",
              record.members().stream().filter(member -> !member.removed()).count(),
              status.round(),
              record.plan().tasks().size()));
    } catch (InUseException e) {
      return new Listing(id, State.IN_USE, id, Texts.get("past.in-use"));
    } catch (BadInputException | RefusedException e) {
      return new Listing(id, State.UNREADABLE, id, String.valueOf(e.getMessage()));
    }
  }
}
