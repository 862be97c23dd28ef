package org.ribosomemuseum.desktop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.LevelFile;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Shelf;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "score")
final class ScoreCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "LEVEL|CODE", descriptionKey = "cli.scored")
  private @Nullable String subject;

  @Option(names = "--code", paramLabel = "CODE", descriptionKey = "cli.code")
  private @Nullable String code;

  @Option(names = "--level", paramLabel = "FILE", descriptionKey = "cli.level-file")
  private List<Path> levelFiles = new ArrayList<>();

  @Mixin private final LevelOptions levels = new LevelOptions();
  @Mixin private final SettingOptions settings = new SettingOptions();
  @Mixin private final SheetOptions sheet = new SheetOptions();
  @Mixin private final Report report = new Report();

  @Override
  public void run() {
    boolean subjectIsCode = subject != null && isCodeLike(subject);
    String typedCode = code == null && subjectIsCode ? subject : code;
    long navigation =
        Stream.of(sheet.isGiven(), typedCode != null, !settings.isEmpty())
            .filter(given -> given)
            .count();
    if (navigation > 1
        || (subject == null && typedCode == null && !sheet.isGiven())
        || sheet.isMisused(report.isJson())) {
      throw new BadInputException("error.score.usage");
    }
    Optional<Answer> answer =
        typedCode != null
            ? SolutionCode.readPuzzle(typedCode)
            : Optional.ofNullable(subject).flatMap(levels::findPuzzle).map(settings::answer);
    if (sheet.isGiven()) {
      sheet.grade(known(answer.isPresent() ? null : subject), levels.variant(), this);
    } else if (answer.isPresent()) {
      report.print(out(), PuzzleReports.score(answer.get()));
    } else if (typedCode != null) {
      print(
          SolutionCode.read(typedCode, known(subjectIsCode ? null : subject))
              .requireVariant(levels.variant()));
    } else {
      Level level = levels.find(Objects.requireNonNull(subject));
      print(new Try(level, settings.knobValues(level)));
    }
  }

  /** A mistyped code should be called that, rather than an unknown level. */
  private static boolean isCodeLike(String typed) {
    return !LevelOptions.namesFile(typed)
        && !typed.matches("(?i)b\\w+[-_]\\d")
        && (SolutionCode.isCode(typed) || typed.matches("(?i)[ab]\\w{3}[- ]?\\w{4}.*"));
  }

  /** The levels that a code may be for: those named, those bundled and those on the shelf. */
  private List<Level> known(@Nullable String named) {
    List<Level> known = new ArrayList<>(levelFiles.stream().map(LevelFile::read).toList());
    if (named != null) {
      known.add(levels.find(named));
    }
    known.addAll(new Shelf(data()).withCampaign(this::warn));
    return known;
  }

  private void print(Try scored) {
    Par par = Par.of(scored.level());
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("level", scored.level().id());
    values.put("variant", scored.level().variant());
    values.put("knobs", scored.byName());
    values.put("stars", par.stars(scored));
    values.put("limits_met", scored.meetsLimits());
    values.put("par", par.value());
    values.put("tickets_per_minute", scored.measure(Measure.SPEED));
    Report.putMeasures(values, scored.exact());
    SolutionCode.of(scored).ifPresent(found -> values.put("code", found));
    report.print(out(), values);
  }
}
