package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.RoundSet;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.Pager;
import org.ribosomemuseum.view.kit.widget.SegmentedControl;

/** All that can be a round, on a shelf for each kind, over the rounds that have been chosen. */
final class RoundChooser extends Container<Card> {
  private static final int COLUMNS = 3;
  private static final int ROWS = 7;

  private enum Shelf {
    SETS,
    TUNE,
    BUILD,
    MATCH,
    QUESTION,
    PREDICTION,
    OWN;

    static Shelf of(RoundTask task) {
      if (task.level().filter(level -> !level.isBundled()).isPresent()) {
        return OWN;
      }
      return task.name().startsWith("predict-") ? PREDICTION : valueOf(task.kind().name());
    }

    String key() {
      return "setup.shelf." + Texts.keyOf(this);
    }
  }

  private final Painter painter;
  private final Map<String, RoundTask> offered;
  private final List<String> names;
  private final Consumer<Overlay> show;
  private final Consumer<String> complain;
  private final Container<Actor> contents = new Container<>();
  private final Table order = new Table();
  private Shelf open = Shelf.SETS;

  RoundChooser(
      Painter painter,
      Map<String, RoundTask> offered,
      List<String> first,
      Consumer<Overlay> show,
      Consumer<String> complain) {
    this.painter = painter;
    this.offered = offered;
    this.show = show;
    this.complain = complain;
    names = new ArrayList<>(first);
    SegmentedControl tabs = new SegmentedControl(painter, TextStyle.bold(16));
    for (Shelf shelf : Shelf.values()) {
      tabs.addChoice(shelf.key(), Texts.get(shelf.key()), () -> open == shelf, () -> open(shelf));
    }
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(12, 14, 8, 14).defaults().minWidth(0);
    card.add(tabs).height(42).row();
    card.add(
            new LiveLabel(painter, TextStyle.BODY, () -> Texts.get(open.key() + ".about"))
                .ink(ThemeColour.MUTED))
        .pad(4, 5, 0, 0)
        .row();
    card.add(contents.fill()).growY().row();
    card.add(
            new LiveLabel(
                painter,
                TextStyle.bold(16),
                () -> Texts.get(names.isEmpty() ? "setup.no-rounds" : "setup.rounds")))
        .padLeft(5)
        .row();
    card.add(order);
    setActor(card);
    fill();
    open(Shelf.SETS);
    showOrder();
  }

  List<RoundTask> chosen() {
    return names.stream().map(this::named).toList();
  }

  /** The chosen rounds in a line of words. */
  String summary() {
    return names.stream().map(this::numbered).collect(Collectors.joining(" · "));
  }

  /** Makes one of the instructor's own levels the last round. */
  void addOwn(RoundTask task) {
    offered.put(task.name(), task);
    names.remove(task.name());
    toggle(task.name());
    open(Shelf.of(task));
  }

  private RoundTask named(String name) {
    return Objects.requireNonNull(offered.get(name));
  }

  private void open(Shelf shelf) {
    open = shelf;
    List<RoundTask> tasks =
        offered.values().stream().filter(task -> Shelf.of(task) == shelf).toList();
    contents.setActor(
        shelf == Shelf.SETS
            ? new Pager<>(painter, RoundSet.ALL, 1, ROWS, this::setLine)
            : new Pager<>(painter, tasks, COLUMNS, ROWS, this::tile));
  }

  private Table setLine(RoundSet set) {
    List<String> own = set.names();
    Runnable choose =
        () -> {
          names.clear();
          names.addAll(own);
          showOrder();
        };
    Table line = new Table();
    line.add(
            Button.of(painter, "playlist." + set.id(), TextStyle.bold(16), choose)
                .style(() -> names.equals(own) ? Button.Style.ACCENT : Button.Style.SECONDARY))
        .size(230, 44);
    String titles = set.tasks().stream().map(RoundTask::title).collect(Collectors.joining(" · "));
    line.add(new LiveLabel(painter, TextStyle.BODY, titles).wrapped()).growX().padLeft(14);
    return line;
  }

  private Button tile(RoundTask task) {
    String name = task.name();
    Runnable press = task instanceof RoundTask.Ask asked ? () -> read(asked) : () -> toggle(name);
    return Button.of(painter, "setup.level." + name, () -> numbered(name), TextStyle.LABEL, press)
        .style(() -> names.contains(name) ? Button.Style.ACCENT : Button.Style.SECONDARY);
  }

  private String numbered(String name) {
    String title = named(name).title();
    return names.contains(name)
        ? Texts.get("setup.numbered", names.indexOf(name) + 1, title)
        : title;
  }

  /** Without its answer, as the class may be watching. */
  private void read(RoundTask.Ask asked) {
    Overlay card = new Overlay(painter, "setup.question", 720).blocking(0.5f);
    card.card().add(new LiveLabel(painter, TextStyle.heavy(24), asked.title())).row();
    card.card()
        .add(new LiveLabel(painter, TextStyle.regular(19), asked.question().prompt()).wrapped())
        .pad(6, 0, 6, 0)
        .row();
    List<String> choices = asked.question().choices();
    for (int choice = 0; choice < choices.size(); choice++) {
      String line = Texts.get("setup.choice", ChoiceList.letter(choice), choices.get(choice));
      card.card().add(new LiveLabel(painter, TextStyle.bold(18), line).wrapped()).padTop(4).row();
    }
    String words =
        names.contains(asked.name())
            ? Texts.get("setup.take-out")
            : Texts.get("setup.add", names.size() + 1);
    Runnable toggle =
        () -> {
          card.remove();
          toggle(asked.name());
        };
    card.buttons(
        Button.of(painter, "host.cancel", TextStyle.LABEL, card::remove)
            .style(Button.Style.SECONDARY),
        Button.of(painter, "setup.add", () -> words, TextStyle.LABEL, toggle)
            .style(Button.Style.PRIMARY));
    show.accept(card);
  }

  private void toggle(String name) {
    if (names.contains(name)) {
      names.remove(name);
    } else if (names.size() < Plan.MOST_ROUNDS) {
      names.add(name);
    } else {
      complain.accept(Texts.get("error.plan.rounds", Plan.MOST_ROUNDS, names.size() + 1));
    }
    showOrder();
  }

  private void showOrder() {
    order.clearChildren();
    order.defaults().growX().uniformX().minWidth(0).prefWidth(0).height(28).pad(2, 5, 2, 5);
    for (int index = 0; index < Math.max(COLUMNS, names.size()); index++) {
      order.add(index < names.size() ? chip(index) : new Actor());
      if (index % COLUMNS == COLUMNS - 1) {
        order.row();
      }
    }
  }

  private Button chip(int index) {
    String name = names.get(index);
    String words = numbered(name);
    return Button.of(
        painter, "setup.round." + (index + 1), () -> words, TextStyle.LABEL, () -> toggle(name));
  }
}
