package org.ribosomemuseum.desktop.paper;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** The redone paper as one HTML page, which asks for nothing outside itself. */
public final class PaperPage {
  private static final String STYLE =
      """
      body{font:16px/1.5 Inter,system-ui,sans-serif;color:#1d2433;background:#f3efe6;margin:0}
      main{max-width:1200px;margin:auto;padding:16px 20px 48px}
      p{max-width:46em}
      .figures{display:grid;gap:12px;grid-template-columns:repeat(auto-fill,minmax(min(400px,100%),1fr))}
      @media(min-width:960px){.figures:has(>:nth-child(3):last-child){grid-template-columns:repeat(3,1fr)}}
      figure,.table{margin:0;padding:10px;background:#fff;border-radius:14px;overflow-x:auto}
      table{border-collapse:collapse;width:100%;font-size:14px}
      th,td{padding:5px 10px;text-align:left;border-bottom:1px solid #e2e5ea}
      td:nth-child(n+3){white-space:nowrap;font-variant-numeric:tabular-nums}
      .good{color:#00785a}.bad{color:#c2410c;font-weight:700}
      """;

  private PaperPage() {}

  public static String of(List<PaperSection> sections, long seed) {
    List<Comparison> all =
        sections.stream().flatMap(section -> section.comparisons().stream()).toList();
    long misses = all.stream().filter(each -> !each.agrees()).count();
    StringBuilder page =
        new StringBuilder(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n");
    page.append(tag("title", Texts.get("paper.title")))
        .append("<style>\n" + STYLE + "</style>\n<main>\n");
    page.append(tag("h1", Texts.get("paper.title")))
        .append(tag("p", Texts.get("paper.intro", String.valueOf(seed))));
    page.append(
        verdict(
            "p",
            misses == 0,
            Texts.get(
                misses == 0 ? "paper.all-agree" : "paper.some-disagree", all.size(), misses)));
    for (PaperSection section : sections) {
      page.append(tag("h2", Texts.get("paper." + section.key() + ".title")))
          .append(tag("p", Texts.get("paper." + section.key() + ".text")));
      page.append("<div class=\"figures\">\n");
      section
          .charts()
          .forEach(chart -> page.append("<figure>" + SvgPen.draw(chart, 500, 330) + "</figure>\n"));
      page.append("</div>\n");
    }
    page.append(tag("h2", Texts.get("paper.table.title")))
        .append(
            tag("p", Texts.get("paper.table.text", Comparison.BATCHES, Comparison.MOST_ERRORS)));
    page.append("<div class=\"table\"><table>\n<tr>");
    Stream.of(Texts.get("paper.table.headings").split(",", -1))
        .forEach(heading -> page.append(tag("th", heading)));
    page.append("</tr>\n");
    all.forEach(row -> page.append(row(row)));
    return page.append("</table></div>\n</main>\n</html>\n").toString();
  }

  private static String row(Comparison row) {
    return "<tr>"
        + tag("td", row.name())
        + tag("td", row.published())
        + tag(
            "td",
            Texts.get(
                "paper.plus-minus",
                Numbers.significant(row.simulated(), 4),
                Numbers.significant(row.error(), 2)))
        + tag("td", Numbers.significant(row.exact(), 5))
        + verdict(
            "td",
            row.agrees(),
            Texts.get(
                row.agrees() ? "paper.agrees" : "paper.disagrees",
                Numbers.significant(Math.abs(row.gap()), 2)))
        + "</tr>\n";
  }

  private static String verdict(String name, boolean good, String words) {
    return "<"
        + name
        + " class=\""
        + (good ? "good" : "bad")
        + "\">"
        + StringEscapeUtils.escapeXml10(words)
        + "</"
        + name
        + ">\n";
  }

  private static String tag(String name, String words) {
    return "<" + name + ">" + StringEscapeUtils.escapeXml10(words) + "</" + name + ">\n";
  }
}
