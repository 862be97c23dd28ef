package org.ribosomemuseum.view.report;

import static org.ribosomemuseum.view.report.Markup.tag;
import static org.ribosomemuseum.view.report.Markup.text;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.text.Texts;

/** Who may need help, by the rule that the page states. */
record HelpList(List<HelpList.Entry> entries) {
  /** There is room on one sheet to give this many their reasons in words. */
  private static final int IN_FULL = 8;

  private static final int REASONS = 3;

  /** A player, and what held them back in each round that did. */
  record Entry(String name, Map<Integer, String> reasons) {}

  /** Over the rounds that have finished. Those with the most hard rounds come first. */
  static HelpList of(Attendance attendance, List<RoundOutcome> finished) {
    List<RoundOutcome> played =
        finished.stream().filter(outcome -> !outcome.tookPart().isEmpty()).toList();
    List<Entry> entries = new ArrayList<>();
    for (Member player : attendance.players()) {
      Map<Integer, String> reasons = new LinkedHashMap<>();
      int rounds = 0;
      for (RoundOutcome outcome : played) {
        if (attendance.wasThereFromTheStart(player, outcome.round())) {
          rounds++;
          Optional<String> reason =
              outcome.tookPart().contains(player.id())
                  ? outcome.difficultyOf(player.id())
                  : Optional.of(Texts.get("printout.help.nothing"));
          reason.ifPresent(words -> reasons.put(outcome.round(), words));
        }
      }
      if (2 * reasons.size() > rounds && reasons.size() >= Math.min(2, played.size())) {
        entries.add(new Entry(player.name(), reasons));
      }
    }
    entries.sort(
        Comparator.comparingInt((Entry entry) -> -entry.reasons().size())
            .thenComparing(Entry::name, Collator.getInstance(Texts.language().locale())));
    return new HelpList(entries);
  }

  Markup section() {
    List<Markup> parts = new ArrayList<>();
    parts.add(tag("h2", Texts.get("printout.help")));
    parts.add(tag("p class='note'", Texts.get("printout.help.rule", LevelOutcome.FAIR_POINTS)));
    if (entries.isEmpty()) {
      parts.add(tag("p", Texts.get("printout.help.nobody")));
    }
    parts.add(tag("ul", entries.stream().limit(IN_FULL).map(HelpList::inFull).toList()));
    if (entries.size() > IN_FULL) {
      parts.add(
          tag(
              "p",
              text(Texts.get("printout.help.more") + " "),
              Markup.joined(", ", entries.stream().skip(IN_FULL).map(HelpList::inBrief).toList())));
    }
    return tag("section class='help'", parts);
  }

  /** The latest rounds say most about where a player is now, so only those are put into words. */
  private static Markup inFull(Entry entry) {
    List<Integer> rounds = List.copyOf(entry.reasons().keySet());
    int earlier = Math.max(0, rounds.size() - REASONS);
    List<Markup> reasons = new ArrayList<>();
    for (int round : rounds.subList(earlier, rounds.size())) {
      reasons.add(
          tag(
              "span",
              tag("span class='round'", String.valueOf(round)),
              text("\u00a0" + entry.reasons().get(round))));
    }
    if (earlier > 0) {
      reasons.add(
          tag(
              "span class='note'",
              Texts.get("printout.help.also", list(rounds.subList(0, earlier)))));
    }
    return tag("li", tag("b", Markup.name(entry.name())), tag("span", Markup.joined(" ", reasons)));
  }

  private static Markup inBrief(Entry entry) {
    return tag(
        "span class='brief'",
        tag("b", Markup.name(entry.name())),
        text("\u00a0(" + list(entry.reasons().keySet()) + ")"));
  }

  private static String list(Collection<Integer> rounds) {
    return rounds.stream().map(String::valueOf).collect(Collectors.joining(",\u00a0"));
  }
}
