package org.ribosomemuseum.game.contest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.homework.AnswerSheet;
import org.ribosomemuseum.game.homework.CodeReader;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.TableSource;

/** Hands in a whole sheet of names and solution codes. */
public final class CodeSheet {
  private static final int MOST_NAMED = 4;
  private static final Pattern NAME_HEADING =
      Pattern.compile("(?iu)\\b(name|student|player|nombre|nome?|naam|alumn[oa])\\b");

  private static final Pattern PART_HEADING =
      Pattern.compile("(?i)(first|given|last|family|sur)[ _]?name|^\\s*(nombres?|apellidos?)\\s*$");

  private CodeSheet() {}

  /** Returns what to tell the instructor: how many were taken, and who was not and why. */
  public static String handIn(Contest contest, String text) {
    return handIn(contest, AnswerSheet.parse(text, null), List.of());
  }

  /** The same from a file of any kind of table. */
  @Internal
  public static String handIn(Contest contest, Path file) {
    List<String> warnings = new ArrayList<>();
    AnswerSheet sheet =
        AnswerSheet.read(new TableSource(file, warnings::add), null, known(contest));
    return handIn(contest, sheet, warnings);
  }

  private static CodeReader known(Contest contest) {
    return RoundCatalog.codesFor(contest.plan().tasks());
  }

  private static String handIn(Contest contest, AnswerSheet sheet, List<String> warnings) {
    List<Integer> names = nameColumns(sheet);
    List<List<AnswerSheet.Entry>> entries = sheet.entries(known(contest));
    List<String> faults = new ArrayList<>();
    int taken = 0;
    for (int student = 0; student < entries.size(); student++) {
      List<String> row = sheet.rows().get(student);
      String name = names.stream().map(row::get).collect(Collectors.joining(" ")).strip();
      // A sheet may have a column for each round: one code of a row that fits is enough.
      List<AnswerSheet.Entry> codes =
          entries.get(student).stream()
              .sorted(Comparator.comparing(entry -> entry.code().isBlank()))
              .toList();
      List<String> refusals = new ArrayList<>();
      for (AnswerSheet.Entry entry : codes) {
        try {
          if (!entry.complaint().isEmpty()) {
            throw new BadInputException("error.plain", entry.complaint());
          }
          contest.handIn(name, entry.code());
          taken++;
        } catch (BadInputException | RefusedException e) {
          refusals.add(e.getMessage());
        }
      }
      if (refusals.size() == codes.size()) {
        faults.add(Texts.get("codes.fault", BadInputException.quote(name), refusals.get(0)));
      }
    }
    return Stream.of(
            Stream.of(Texts.get("codes.taken", taken, faults.size())),
            faults.stream().limit(MOST_NAMED),
            warnings.stream())
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n"));
  }

  /** First and last names go together, or two students might be taken for one. */
  private static List<Integer> nameColumns(AnswerSheet sheet) {
    List<Integer> parts =
        IntStream.range(0, sheet.heading().size())
            .filter(column -> PART_HEADING.matcher(sheet.heading().get(column)).find())
            .boxed()
            .toList();
    return parts.size() == 2 ? parts : List.of(nameColumn(sheet));
  }

  /** The column headed as a name, or else the first that has letters in it. */
  private static int nameColumn(AnswerSheet sheet) {
    List<Integer> others =
        IntStream.range(0, sheet.heading().size())
            .filter(column -> !sheet.codeColumns().contains(column))
            .boxed()
            .toList();
    return Stream.concat(
            others.stream()
                .filter(column -> NAME_HEADING.matcher(sheet.heading().get(column)).find()),
            others.stream()
                .filter(
                    column ->
                        sheet.rows().stream()
                            .anyMatch(row -> row.get(column).matches("\\s*\\p{L}.*"))))
        .findFirst()
        .orElseThrow(() -> new BadInputException("error.class.no-names"));
  }
}
