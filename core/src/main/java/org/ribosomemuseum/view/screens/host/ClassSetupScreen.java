package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.RoundCatalog;
import org.ribosomemuseum.game.contest.RoundSet;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.ownlevels.OwnChallenges;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Pager;
import org.ribosomemuseum.view.kit.widget.PlainScreen;
import org.ribosomemuseum.view.kit.widget.SplitLayout;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Chooses the rounds and the rules of a class. The defaults are ready to play. */
public final class ClassSetupScreen extends PlainScreen {
  /** Where the screen leads. */
  public record Navigation(Runnable back, Consumer<Plan> done, Consumer<String> complain) {}

  private final Painter painter;
  private final Navigation navigation;
  private final Map<String, RoundTask> offered;
  private final List<String> rounds = new ArrayList<>();
  private final Table links;
  private final Container<Actor> levels = new Container<>();

  public ClassSetupScreen(
      Painter painter, Plan plan, List<Challenge<?>> own, String doneKey, Navigation navigation) {
    super(navigation.back());
    this.painter = painter;
    this.navigation = navigation;
    offered = RoundCatalog.offered(own, plan);
    rounds.addAll(plan.names());
    ScreenHeader header =
        new ScreenHeader(
            painter,
            () -> Texts.get("setup.title"),
            () -> Texts.get("setup.subtitle"),
            navigation.back());
    links = header.tools();
    ClassOptionsForm form = new ClassOptionsForm(painter, plan, navigation.complain());
    Card rules = Layouts.column(new Card(painter, ThemeColour.CARD));
    rules.pad(6, 22, 20, 22).add(form).growY().row();
    Runnable done =
        () ->
            complaining(
                () ->
                    navigation
                        .done()
                        .accept(form.planFor(rounds.stream().map(offered::get).toList())));
    rules
        .add(Button.of(painter, doneKey, TextStyle.heavy(21), done).style(Button.Style.PRIMARY))
        .height(60)
        .padTop(8);
    lay(header, SplitLayout.of(painter, roundsCard(), rules, 420, false));
  }

  public void addLink(String key, Runnable action) {
    links.add(Button.of(painter, key, TextStyle.LABEL, action)).padLeft(10);
  }

  public void offerToResume(Archive.Listing last, Runnable resume) {
    links
        .add(
            Button.of(
                    painter,
                    "setup.resume",
                    () -> Texts.get("setup.resume", last.title()),
                    TextStyle.LABEL,
                    resume)
                .style(Button.Style.ACCENT))
        .padLeft(10);
  }

  /** Makes a level file the next round. */
  public void takeFile(Path file) {
    complaining(
        () -> {
          RoundTask task = RoundTask.of(OwnChallenges.read(file));
          offered.put(task.name(), task);
          rounds.remove(task.name());
          toggle(task.name());
          showLevels();
        });
  }

  private Card roundsCard() {
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(16, 18, 12, 18);
    card.add(new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("setup.sets")))
        .padLeft(5)
        .row();
    Table sets = new Table();
    for (RoundSet set : RoundSet.ALL) {
      List<String> names = set.names();
      Runnable choose =
          () -> {
            rounds.clear();
            rounds.addAll(names);
          };
      Button button = Button.of(painter, "playlist." + set.id(), TextStyle.bold(16), choose);
      sets.add(
              button.style(
                  () -> rounds.equals(names) ? Button.Style.ACCENT : Button.Style.SECONDARY))
          .growX()
          .uniformX()
          .prefWidth(0)
          .height(54)
          .pad(5);
    }
    card.add(sets).row();
    card.add(new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("setup.levels")))
        .pad(12, 5, 0, 0)
        .row();
    card.add(levels.fill()).growY().row();
    card.add(
            new LiveLabel(painter, TextStyle.regular(14), Texts.get("setup.own"))
                .ink(ThemeColour.MUTED))
        .padLeft(5);
    showLevels();
    return card;
  }

  private void showLevels() {
    levels.setActor(new Pager<>(painter, List.copyOf(offered.entrySet()), 3, 8, this::tile));
  }

  private Button tile(Map.Entry<String, RoundTask> offer) {
    String name = offer.getKey();
    String title = offer.getValue().title();
    Supplier<String> words =
        () ->
            rounds.contains(name)
                ? Texts.get("setup.chosen", rounds.indexOf(name) + 1, title)
                : title;
    return Button.of(painter, "setup.level." + name, words, TextStyle.LABEL, () -> toggle(name))
        .style(() -> rounds.contains(name) ? Button.Style.ACCENT : Button.Style.SECONDARY);
  }

  private void toggle(String name) {
    if (!rounds.remove(name)) {
      rounds.add(name);
    }
  }

  private void complaining(Runnable action) {
    try {
      action.run();
    } catch (BadInputException e) {
      navigation.complain().accept(e.getMessage());
    }
  }
}
