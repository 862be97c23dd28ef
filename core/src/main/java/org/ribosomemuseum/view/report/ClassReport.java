package org.ribosomemuseum.view.report;

import static org.ribosomemuseum.view.report.Markup.tag;
import static org.ribosomemuseum.view.report.Markup.text;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.contest.ClassRecord;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.Standings;
import org.ribosomemuseum.game.contest.VoteCount;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.TextFile;
import org.ribosomemuseum.text.Texts;

/** One printable page on how a class went. It has no script, and needs no other file. */
public final class ClassReport {
  private static final int LEADERS = 3;

  /** With more rounds than this, the type is smaller. */
  private static final int ROOMY_ROUNDS = 5;

  private final ClassRecord record;
  private final Attendance attendance;
  private final List<RoundOutcome> outcomes = new ArrayList<>();

  private ClassReport(ClassRecord record, IntFunction<Submission<?>> pars) {
    this.record = record;
    attendance = new Attendance(record);
    Set<Integer> ids = attendance.players().stream().map(Member::id).collect(Collectors.toSet());
    for (int round = 1; round <= record.status().round(); round++) {
      outcomes.add(
          record.plan().task(round) instanceof RoundTask.Ask asked
              ? new QuestionOutcome(round, asked.question(), VoteCount.of(record, round))
              : LevelOutcome.of(record, round, pars.apply(round), ids));
    }
  }

  /** In the language of the moment. It finds each par again, in up to a few seconds a round. */
  public static String html(ClassRecord record) {
    return html(record, round -> parOf(record.plan().task(round).level().orElseThrow()));
  }

  /** The same for an open class, which has its pars already. */
  public static String html(Contest contest) {
    return html(contest.record(), round -> contest.levelRound(round).par());
  }

  /** The same, given the par of each round that has begun and is no question. */
  public static String html(ClassRecord record, IntFunction<Submission<?>> pars) {
    return new ClassReport(record, pars).page();
  }

  private static <A> Submission<A> parOf(Challenge<A> level) {
    return new Submission<>(level, level.findPar().finish());
  }

  private String page() {
    String when =
        DateTimeFormatter.ofPattern(Texts.get("past.when"), Texts.language().locale())
            .format(record.opened().atZone(ZoneId.systemDefault()));
    List<RoundOutcome> finished = outcomes.subList(0, record.status().roundsRevealed());
    List<Markup> body = new ArrayList<>(List.of(header(when, finished)));
    outcomes.forEach(outcome -> body.add(section(outcome)));
    unplayed().ifPresent(body::add);
    if (!finished.isEmpty()) {
      body.add(HelpList.of(attendance, finished).section());
    }
    body.add(tag("footer class='note'", Texts.get("printout.footer")));
    return "<!doctype html>\n<html lang='"
        + Texts.language().tag()
        + "'><head><meta charset='utf-8'>"
        + "<meta name='viewport' content='width=device-width, initial-scale=1'>"
        + tag("title", Texts.get("printout.title") + ", " + when)
        + "<style>\n"
        + TextFile.bundled("report/page.css")
        + "</style></head>\n"
        + tag(
            outcomes.size() > ROOMY_ROUNDS ? "body class='dense'" : "body",
            Markup.joined("\n", body))
        + "</html>\n";
  }

  private Markup header(String when, List<RoundOutcome> finished) {
    List<Markup> parts = new ArrayList<>();
    parts.add(tag("h1", Texts.get("printout.title")));
    parts.add(
        tag(
            "p class='when'",
            when + " · " + Texts.get("printout.players", attendance.players().size())));
    Standings standings = Standings.ofRounds(record, round -> true);
    List<Markup> leaders = new ArrayList<>();
    leaders("printout.leaders", standings.players()).ifPresent(leaders::add);
    leaders("printout.teams", standings.teams()).ifPresent(leaders::add);
    parts.add(tag("p", Markup.joined(" ", leaders)));
    finished.stream()
        .filter(outcome -> finished.size() > 1 && heldBack(outcome) > 0)
        .max(Comparator.comparingDouble(each -> (double) heldBack(each) / each.tookPart().size()))
        .ifPresent(hardest -> parts.add(tag("p class='hardest'", hardest(hardest))));
    return tag("header", parts);
  }

  private static Optional<Markup> leaders(String key, List<Standings.Place> places) {
    List<Markup> top =
        places.stream()
            .limit(LEADERS)
            .map(
                place ->
                    tag(
                        "span",
                        Markup.name(place.name()),
                        text("\u00a0(" + Numbers.count(place.points()) + ")")))
            .toList();
    return top.isEmpty()
        ? Optional.empty()
        : Optional.of(tag("span", text(Texts.get(key) + " "), Markup.joined(", ", top), text(".")));
  }

  private String hardest(RoundOutcome outcome) {
    return Texts.get(
        "printout.hardest", outcome.round(), heldBack(outcome), outcome.tookPart().size());
  }

  private static long heldBack(RoundOutcome outcome) {
    return outcome.tookPart().stream().filter(id -> outcome.difficultyOf(id).isPresent()).count();
  }

  private Markup section(RoundOutcome outcome) {
    RoundTask task = record.plan().task(outcome.round());
    List<String> facts = new ArrayList<>();
    facts.add(Texts.get("printout.kind." + Texts.keyOf(task.kind())));
    facts.add(
        Texts.get("printout.took-part", outcome.tookPart().size(), attendance.present(outcome)));
    if (outcome.round() > record.status().roundsRevealed()) {
      facts.add(Texts.get("printout.unfinished"));
    }
    Markup title =
        tag(
            "h2",
            tag("span class='round'", String.valueOf(outcome.round())),
            text(" "),
            Markup.name(task.title()),
            text(" "),
            tag("small", String.join(" · ", facts)));
    if (outcome.tookPart().isEmpty()) {
      return tag("section", title);
    }
    if (outcome instanceof LevelOutcome level) {
      return tag(
          "section",
          tag("div class='heading'", title, LevelColumns.summary(level)),
          tag("div class='level'", LevelColumns.of(level)));
    }
    return tag(
        "section",
        tag("div class='heading'", title),
        tag("div class='question'", QuestionColumns.of((QuestionOutcome) outcome)));
  }

  private Optional<Markup> unplayed() {
    List<Markup> titles =
        IntStream.rangeClosed(outcomes.size() + 1, record.plan().tasks().size())
            .mapToObj(round -> Markup.name(record.plan().task(round).title()))
            .toList();
    return titles.isEmpty()
        ? Optional.empty()
        : Optional.of(
            tag(
                "section",
                tag(
                    "p",
                    text(Texts.get("printout.unplayed") + " "),
                    Markup.joined(" · ", titles))));
  }
}
