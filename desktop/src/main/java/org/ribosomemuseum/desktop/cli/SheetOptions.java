package org.ribosomemuseum.desktop.cli;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.homework.AnswerSheet;
import org.ribosomemuseum.game.homework.CodeReader;
import org.ribosomemuseum.game.homework.Grader;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Spreadsheet;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.TableSource;
import picocli.CommandLine.Option;

/** The options of {@code score --from}, and the grading that they ask for. */
final class SheetOptions {
  @Option(names = "--from", paramLabel = "FILE", descriptionKey = "cli.from")
  private @Nullable Path input;

  @Option(names = "--out", paramLabel = "FILE", descriptionKey = "cli.out-grades")
  private @Nullable Path output;

  @Option(names = "--column", paramLabel = "NAME", descriptionKey = "cli.column")
  private @Nullable String column;

  @Option(names = "--sheet", paramLabel = "NAME", descriptionKey = "cli.sheet")
  private @Nullable String sheetName;

  @Option(names = "--encoding", paramLabel = "NAME", descriptionKey = "cli.encoding")
  private @Nullable String encoding;

  @Option(names = "--semicolons", descriptionKey = "cli.semicolons")
  private boolean semicolons;

  boolean isGiven() {
    return input != null;
  }

  boolean isMisused(boolean json) {
    return isGiven()
        ? json
        : output != null || column != null || sheetName != null || encoding != null || semicolons;
  }

  void grade(CodeReader known, OptionalInt variant, Subcommand command) {
    Path answers = Objects.requireNonNull(input);
    List<String> warnings = new ArrayList<>();
    AnswerSheet sheet =
        AnswerSheet.read(
            new TableSource(answers, sheetName, codePage(), warnings::add), column, known);
    Optional<OutputFile> target =
        Optional.ofNullable(output).map(path -> new OutputFile(path, ".csv").notOver(answers));
    Grader grader = new Grader(known, variant, semicolons ? ';' : ',');
    String csv = grader.grade(sheet);
    if (grader.graded() == 0) {
      throw new BadInputException(
          "error.sheet.nobody",
          Names.few(sheet.codeColumns().stream().map(sheet.heading()::get).toList()),
          grader.commonestComplaint().orElse(""));
    }
    warnings.forEach(command::warn);
    if (grader.flagged() > 0) {
      command.warn(Texts.get("warning.flagged", grader.flagged()));
    }
    if (target.isPresent()) {

      target
          .get()
          .write(
              stream ->
                  stream.write(
                      (Spreadsheet.BYTE_ORDER_MARK + csv).getBytes(StandardCharsets.UTF_8)));
    } else {
      command.out().print(csv);
      command.out().flush();
    }
    command.err().println(Texts.get("cli.graded", grader.graded(), grader.ungraded()));
  }

  private @Nullable Charset codePage() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "error.encoding", BadInputException.quote(String.valueOf(encoding)));
    }
  }
}
