package org.ribosomemuseum.view.kit.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Spreadsheet;
import org.ribosomemuseum.text.Texts;

/** What a plot shows, whatever it is drawn on. The id names its files. */
public record Chart(String id, String title, Axis across, Axis up, List<Series> series) {
  public Chart {
    series = List.copyOf(series);
  }

  public Chart with(Series more) {
    List<Series> all = new ArrayList<>(series);
    all.add(more);
    return new Chart(id, title, across, up, all);
  }

  /** Every point on a row of its own. Series that share a name are told apart by a number. */
  public void writeCsv(OutputStream stream) throws IOException {
    boolean percent = up.spacing() == Axis.Spacing.PERCENT;
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "series",
            across.label(),
            percent ? Texts.get("plot.in-percent", up.label()) : up.label()));
    Map<String, Integer> seen = new HashMap<>();
    for (Series each : series) {
      int copy = seen.merge(each.name(), 1, Integer::sum);
      String name = copy > 1 ? each.name() + " " + copy : each.name();
      for (int i = 0; i < each.points().size(); i++) {
        double y = each.points().y(i);
        rows.add(
            List.of(name, Numbers.exact(each.points().x(i)), Numbers.exact(percent ? 100 * y : y)));
      }
    }
    String text = Spreadsheet.BYTE_ORDER_MARK + new Spreadsheet(',').csv(rows);
    stream.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
