package org.ribosomemuseum.view.screens.map;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.progress.Profiles;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Pager;
import org.ribosomemuseum.view.kit.widget.PlainScreen;
import org.ribosomemuseum.view.kit.widget.SplitLayout;
import org.ribosomemuseum.view.kit.widget.ValueField;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.screens.common.ScreenHeader;
import org.ribosomemuseum.view.screens.glossary.Illustrations;

/** Lets whoever sits down at a shared computer pick their own name, or add it. */
public final class PlayersScreen extends PlainScreen {
  private String complaint = "";

  /** With no picker, a file is opened by dropping it. */
  public PlayersScreen(
      Painter painter, Profiles profiles, Runnable back, Runnable save, Optional<Runnable> picker) {
    super(back);

    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    if (Accessibility.isCompact()) {
      card.pad(4, 20, 12, 20);
    } else {
      card.pad(24, 28, 24, 28)
          .add(
              new DrawnWidget(
                  box ->
                      Illustrations.draw(
                          painter,
                          "crowd",
                          ViewMode.MUSEUM,
                          box.x + box.width / 2,
                          box.y + box.height / 2,
                          1.1f)))
          .height(96)
          .row();
    }
    card.add(new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("players.new")))
        .padTop(8)
        .row();
    Consumer<String> enter =
        typed -> {
          try {
            profiles.enter(typed);
            back.run();
          } catch (BadInputException e) {
            complaint = e.getMessage();
          }
        };
    card.add(
            new ValueField(
                    painter,
                    "field.name",
                    TextStyle.regular(18),
                    () -> Texts.get("players.prompt"),
                    enter)
                .leftAligned()
                .promptingWhile(() -> true)
                .needingEnter())
        .height(46)
        .padTop(8)
        .row();
    card.add(new LiveLabel(painter, TextStyle.BODY, () -> complaint).ink(ThemeColour.ALERT))
        .padTop(4)
        .row();
    card.add(new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("players.known"))).row();
    List<String> names = new ArrayList<>(List.of(Profiles.GUEST));
    names.addAll(profiles.names());
    Function<String, Actor> tile =
        name -> {
          Runnable choose =
              () -> {
                profiles.choose(name);
                back.run();
              };
          boolean playing = name.equals(profiles.current().name());
          return Button.of(painter, "player." + name, () -> shown(name), TextStyle.LABEL, choose)
              .style(playing ? Button.Style.PRIMARY : Button.Style.SECONDARY);
        };
    card.add(new Pager<>(painter, names, 4, 6, tile)).padTop(4).row();
    card.add(carrying(painter, profiles.current(), save, picker)).padTop(12);
    lay(
        new ScreenHeader(
            painter, () -> Texts.get("players.title"), () -> Texts.get("players.subtitle"), back),
        SplitLayout.centred(painter, card, 860));
  }

  public static String playingAs(Profile profile) {
    return Texts.get("players.current", shown(profile.name()));
  }

  public static String shown(String name) {
    return name.equals(Profiles.GUEST) ? Texts.get("players.guest") : name;
  }

  private static Table carrying(
      Painter painter, Profile profile, Runnable save, Optional<Runnable> picker) {
    Table part = Layouts.column(new Table());
    part.add(new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("progress.heading"))).row();
    String how =
        Texts.get(
            picker.isPresent() ? "progress.how" : "progress.how-dropped", shown(profile.name()));
    Table row = new Table();
    row.add(new LiveLabel(painter, TextStyle.regular(14), how).ink(ThemeColour.MUTED).wrapped())
        .growX();
    row.defaults().height(44).padLeft(10);
    row.add(
        Button.of(painter, "progress.save", TextStyle.LABEL, save).style(Button.Style.SECONDARY));
    picker.ifPresent(
        open ->
            row.add(
                Button.of(painter, "file.open", TextStyle.LABEL, open)
                    .style(Button.Style.SECONDARY)));
    part.add(row).padTop(2);
    return part;
  }
}
