package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.RoundCatalog;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.ownlevels.OwnChallenges;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.PlainScreen;
import org.ribosomemuseum.view.kit.widget.SplitLayout;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Chooses the rounds and the rules of a class. The defaults are ready to play. */
public final class ClassSetupScreen extends PlainScreen {
  /** Where the screen leads. */
  public record Navigation(Runnable back, Consumer<Plan> done, Consumer<String> complain) {}

  private final Painter painter;
  private final Navigation navigation;
  private final RoundChooser rounds;
  private final Table links;

  public ClassSetupScreen(
      Painter painter, Plan plan, List<Challenge<?>> own, String doneKey, Navigation navigation) {
    super(navigation.back());
    this.painter = painter;
    this.navigation = navigation;
    rounds =
        new RoundChooser(
            painter,
            RoundCatalog.offered(own, plan),
            plan.names(),
            this::addActor,
            navigation.complain());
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
        () -> complaining(() -> navigation.done().accept(form.planFor(rounds.chosen())));
    rules
        .add(Button.of(painter, doneKey, TextStyle.heavy(21), done).style(Button.Style.PRIMARY))
        .height(60)
        .padTop(8);
    lay(header, SplitLayout.of(painter, rounds, rules, 420, false));
    // With large text, the list of chosen rounds can scroll out of sight.
    if (Accessibility.isEnlarged()) {
      add(new LiveLabel(painter, TextStyle.LABEL, rounds::summary).wrapped()).growX().padTop(6);
    }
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
    complaining(() -> rounds.addOwn(RoundTask.of(OwnChallenges.read(file))));
  }

  private void complaining(Runnable action) {
    try {
      action.run();
    } catch (BadInputException e) {
      navigation.complain().accept(e.getMessage());
    }
  }
}
