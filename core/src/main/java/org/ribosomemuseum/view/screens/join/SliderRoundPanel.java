package org.ribosomemuseum.view.screens.join;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.level.Rules;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.kit.widget.SliderEndLabels;
import org.ribosomemuseum.view.protocol.MeasureText;
import org.ribosomemuseum.view.protocol.RoundBrief;
import org.ribosomemuseum.view.protocol.TryResult;

/** A round with sliders from a player's side: the run, its sliders, the rough count and Score. */
final class SliderRoundPanel extends StudentPanel {
  private static final int READINGS = 3;

  private final Painter painter;
  private final HostConnection link;
  private final RoundBrief brief;
  private final RemoteRun run;
  private final int[] notches;
  private final Consumer<TryResult> show;
  private final Consumer<String> complain;
  private boolean scoring;

  SliderRoundPanel(
      Painter painter,
      HostConnection link,
      RoundBrief brief,
      Consumer<TryResult> show,
      Consumer<String> complain) {
    this.painter = painter;
    this.link = link;
    this.brief = brief;
    this.show = show;
    this.complain = complain;
    run =
        brief.kind() == RoundTask.Kind.MATCH
            ? new RemoteSample(painter, link, brief.round())
            : new RemoteMuseum(painter, link, brief.round());
    Map<String, Double> last =
        link.seat().tries().stream()
            .reduce((one, later) -> later)
            .map(TryResult::knobs)
            .orElse(Map.of());
    notches =
        brief.knobs().stream()
            .mapToInt(
                lever ->
                    last.containsKey(lever.name())
                        ? notchOf(lever, last.get(lever.name()))
                        : lever.start())
            .toArray();
    add(run.actor()).grow().prefSize(0).minSize(0).padRight(18);
    Card panel = Layouts.column(new Card(painter, ThemeColour.CARD));
    panel.pad(8, 22, 18, 22);
    IntStream.range(0, notches.length).forEach(index -> addLever(panel, index));
    panel.add(DrawnWidget.rule(painter)).height(16).row();
    panel
        .add(new LiveLabel(painter, TextStyle.SMALL_BOLD, run::countHeading).ink(ThemeColour.MUTED))
        .row();
    IntStream.range(0, READINGS).forEach(index -> panel.add(reading(index)).padTop(4).row());
    LiveLabel tip =
        new LiveLabel(painter, TextStyle.regular(14), notches.length < 3 ? brief.tip() : "");
    panel.add(tip.ink(ThemeColour.MUTED).wrapped()).expandY().top().padTop(8).row();
    Button tries =
        Button.of(painter, "seat.see-tries", this::bestWords, TextStyle.LABEL, this::showLast);
    panel.add(tries.style(Button.Style.LINK)).height(30).row();
    Button score =
        Button.of(painter, "seat.score", this::scoreWords, TextStyle.SUBHEADING, this::score);
    panel
        .add(score.style(() -> mayScore() ? Button.Style.PRIMARY : Button.Style.SECONDARY))
        .height(54);
    add(new Scroller(painter, panel)).width(340).growY();
  }

  @Override
  public void act(float delta) {
    run.follow(knobs(), delta);
    super.act(delta);
  }

  @Override
  boolean onKey(int key) {
    if (key == Input.Keys.ENTER) {
      score();
    }
    return key == Input.Keys.ENTER;
  }

  private void score() {
    if (mayScore()) {
      scoring = true;
      link.change(
          "tries",
          Map.of("round", brief.round(), "knobs", knobs()),
          TryResult.class,
          scored -> {
            scoring = false;
            show.accept(scored);
          },
          refusal -> {
            scoring = false;
            complain.accept(refusal);
          });
    }
  }

  @Override
  public void dispose() {
    run.dispose();
  }

  /** A solution code's value may lie between two notches. */
  private static int notchOf(RoundBrief.SliderSpec lever, double value) {
    return (int) lever.values().stream().filter(each -> each < value).count();
  }

  private boolean mayScore() {
    return !scoring && link.seat().triesLeft() > 0 && !link.seat().paused();
  }

  private String scoreWords() {
    int left = link.seat().triesLeft();
    return Texts.get(
        link.seat().paused()
            ? "seat.paused"
            : left == 0 ? "seat.spent" : left == 1 ? "seat.last-try" : "seat.score",
        left);
  }

  private String bestWords() {
    return link.seat().tries().stream()
        .map(TryResult::points)
        .max(Integer::compare)
        .map(best -> Texts.get("seat.see-tries", best))
        .orElse("");
  }

  private void showLast() {
    link.seat().tries().stream().reduce((one, later) -> later).ifPresent(show);
  }

  private Map<String, Double> knobs() {
    Map<String, Double> knobs = new HashMap<>();
    for (int index = 0; index < notches.length; index++) {
      RoundBrief.SliderSpec lever = brief.knobs().get(index);
      knobs.put(lever.name(), lever.values().get(notches[index]));
    }
    return knobs;
  }

  private void addLever(Card panel, int index) {
    RoundBrief.SliderSpec lever = brief.knobs().get(index);
    panel
        .add(
            Layouts.ends(
                new LiveLabel(painter, TextStyle.LABEL, lever.label()),
                new LiveLabel(painter, TextStyle.BODY, () -> lever.words().get(notches[index]))))
        .padTop(notches.length < Rules.MOST_KNOBS ? 10 : 4)
        .row();
    Slider slider =
        new Slider(
            painter,
            "slider." + lever.name(),
            Scale.whole(0, lever.values().size() - 1),
            () -> notches[index],
            notch -> notches[index] = (int) notch);
    panel.add(slider).row();
    panel
        .add(
            new SliderEndLabels(
                painter,
                slider,
                "knob." + lever.name(),
                key -> key.endsWith("low") ? lever.low() : lever.high()))
        .padTop(-2)
        .row();
  }

  private Table reading(int index) {
    Function<Function<MeasureText, String>, Supplier<String>> part =
        of -> () -> run.count().stream().skip(index).findFirst().map(of).orElse("");
    return Layouts.ends(
        new LiveLabel(painter, TextStyle.regular(14), part.apply(MeasureText::name))
            .ink(ThemeColour.MUTED),
        new LiveLabel(
            painter, TextStyle.bold(14), part.apply(each -> each.value() + " " + each.interval())));
  }
}
