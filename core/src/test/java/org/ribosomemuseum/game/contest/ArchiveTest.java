package org.ribosomemuseum.game.contest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ribosomemuseum.game.contest.Classes.join;
import static org.ribosomemuseum.game.contest.Classes.score;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.text.Spreadsheet;

class ArchiveTest {
  @TempDir Path folder;

  @Test
  void aCopyOfTheFilesTakenMidRoundResumesPausedWithEverything() throws IOException {
    Classes classes = new Classes(folder.resolve("O'Brien's files #1 100%"));
    try (Contest contest = classes.open(2, "museum-4")) {
      Member ada = join(contest, "李");
      contest.advance(Status.Phase.LOBBY);
      score(contest, ada, 1);
      classes.millis.addAndGet(45_000);
      contest.keepTime();
      Path copy = Files.createDirectories(folder.resolve("copy/classes"));
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(each -> each.toString().contains(".sqlite")).toList()) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
      }

      Classes later = new Classes(folder.resolve("copy"));
      try (Contest resumed = later.archive.resume(contest.id())) {
        later.millis.addAndGet(999_000);
        assertThat(resumed.keys()).isEqualTo(contest.keys());
        assertThat(resumed.roster().holder(ada.token())).isEqualTo(ada);
        assertThat(resumed.clock().status().left()).isEqualTo(75_000);
        assertThat(sheets(resumed.record(), ',').tries())
            .hasLineCount(2)
            .isEqualTo(sheets(contest.record(), ',').tries());
      }
    }
  }

  @Test
  void aVersion1FileOpensWhole() throws IOException {
    sample("class-1.sqlite");
    try (Contest contest = new Classes(folder).archive.resume("old");
        InputStream tries = getClass().getResourceAsStream("/formats/class-1-tries.csv")) {
      assertThat(sheets(contest.record(), ',').tries())
          .isEqualToNormalizingNewlines(new String(tries.readAllBytes(), StandardCharsets.UTF_8));
      assertThat(contest.plan())
          .extracting(Plan::minutes, Plan::tries, Plan::teams)
          .containsExactly(2.5, 4, 2);
      assertThat(contest.round(2).level().text("title")).isEqualTo("Café crowd");
      assertThat(contest.roster().all())
          .extracting(Member::removed)
          .containsExactly(false, false, true);
      assertThat(contest.clock().status().flags())
          .containsExactlyInAnyOrder(Status.Flag.PAUSED, Status.Flag.HIDDEN);
    }
  }

  @Test
  void aVersion1FileIsChangedOnlyByResumingAndThenKeepsItsPoints() throws IOException {
    Path file = sample("class-1.sqlite");
    Archive archive = new Classes(folder).archive;
    archive.list();
    String results = sheets(archive.read("old"), ',').results();
    assertThat(userVersion(file)).isEqualTo(1);
    try (InputStream released = getClass().getResourceAsStream("/formats/class-1-results.csv")) {
      assertThat(results)
          .isEqualToNormalizingNewlines(
              new String(released.readAllBytes(), StandardCharsets.UTF_8));
    }

    try (Contest contest = archive.resume("old")) {
      assertThat(sheets(contest.record(), ',').results()).isEqualTo(results);
      contest.clock().set(Status.Flag.PAUSED, false);
      int round = contest.clock().status().round();
      ScoredTry untouched = contest.score(join(contest, "Late"), round, Map.of());
      assertThat(untouched.points()).isEqualTo(contest.round(round).points(untouched.attempt()));
    }
    assertThat(userVersion(file)).isEqualTo(2);
    assertThat(archive.read("old").plan().rules()).isEqualTo(PointRules.VERSION_1);
  }

  @Test
  void aVersion2FileOpensWhole() throws IOException {
    sample("class-2.sqlite");
    try (Contest contest = new Classes(folder).archive.resume("old");
        InputStream stored = getClass().getResourceAsStream("/formats/class-2.csv")) {
      ResultSheets sheets = sheets(contest.record(), ',');
      assertThat(sheets.results() + sheets.tries() + sheets.votes())
          .isEqualToNormalizingNewlines(new String(stored.readAllBytes(), StandardCharsets.UTF_8));
      assertThat(contest.plan().tasks())
          .extracting(RoundTask::kind)
          .containsAll(List.of(RoundTask.Kind.values()));
      assertThat(contest.clock().status().step()).isEqualTo(Status.Step.TALK);
      assertThat(contest.roster().all()).extracting(Member::joined).containsExactly(0, 0, 2);
      assertThat(PlanText.write(contest.siteOf(contest.roster().all().get(0), 2)))
          .isEqualTo("a1=cat a2=cat");
      assertThat(contest.task(3).title()).isEqualTo("Café queue");
    }
  }

  @Test
  void aClassThatIsOpenCanBeNeitherResumedNorDeletedAndThenLeavesNoTrace() {
    Classes classes = new Classes(folder);
    Contest contest = classes.open(0, "museum-1");
    assertThatThrownBy(() -> classes.archive.resume(contest.id()))
        .isInstanceOf(InUseException.class);
    assertThatThrownBy(() -> classes.archive.delete(contest.id()))
        .isInstanceOf(InUseException.class);
    assertThat(join(contest, "Ada").id()).isEqualTo(1);
    contest.close();

    assertThat(classes.archive.list())
        .extracting(Archive.Listing::detail)
        .containsExactly("1 player, 0 of 1 round begun");
    classes.archive.delete(contest.id());
    assertThat(folder.resolve("classes")).isEmptyDirectory();
  }

  @Test
  void damagedAndNewerFilesAreListedAndLeftAlone() throws Exception {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    Files.writeString(classes.resolve("a.sqlite"), "This is no database, whatever its name says.");
    Files.createFile(classes.resolve("b.sqlite"));
    try (Connection newer =
            DriverManager.getConnection("jdbc:sqlite:" + classes.resolve("c.sqlite"));
        Statement statement = newer.createStatement()) {
      statement.execute("PRAGMA user_version = 3");
    }
    byte[] before = Files.readAllBytes(classes.resolve("c.sqlite"));

    List<Archive.Listing> listed = new Classes(folder).archive.list();
    assertThat(listed).allMatch(each -> each.state() == Archive.State.UNREADABLE);
    assertThat(listed.toString())
        .containsSubsequence("newer version", "holds no class", "cannot be opened");
    assertThat(classes.resolve("c.sqlite")).hasBinaryContent(before);
  }

  @Test
  void exportsKeepNamesAsTextInEitherKindOfExcel() {
    List<String> names = List.of("=1+A1", "@home", "007", "Mar 3", "Diaz; \"Jo\", Jr", "李");
    try (Contest contest = new Classes(folder).open(0, "museum-4")) {
      contest.advance(Status.Phase.LOBBY);
      names.forEach(name -> score(contest, join(contest, name), 1));
      for (Locale locale : List.of(Locale.US, Locale.GERMANY)) {
        char separator = Spreadsheet.usualIn(locale).separator();
        ResultSheets sheets = sheets(contest.record(), separator);
        for (String csv : List.of(sheets.results(), sheets.tries())) {
          assertThat(csv).startsWith("\uFEFF");
          assertThat(rows(csv, separator).map(row -> row.getField("name")))
              .containsExactlyInAnyOrder(
                  "'=1+A1", "'@home", "'007", "'Mar 3", "Diaz; \"Jo\", Jr", "李");
        }
        assertThat(rows(sheets.tries(), separator).map(row -> row.getField("error_fraction")))
            .allMatch(cell -> cell.startsWith(locale.equals(Locale.US) ? "0." : "0,"));
      }
    }
  }

  private Path sample(String name) throws IOException {
    Path copy = Files.createDirectories(folder.resolve("classes")).resolve("old.sqlite");
    try (InputStream sample = getClass().getResourceAsStream("/formats/" + name)) {
      Files.copy(sample, copy);
    }
    return copy;
  }

  /** SQLite keeps it at this place in the file's header. */
  private static int userVersion(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).getInt(60);
  }

  private static ResultSheets sheets(ClassRecord record, char separator) {
    return new ResultSheets(record, new Spreadsheet(separator));
  }

  private static Stream<NamedCsvRecord> rows(String csv, char separator) {
    return CsvReader.builder().fieldSeparator(separator).ofNamedCsvRecord(csv).stream();
  }
}
