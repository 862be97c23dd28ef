package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.Consumer;
import org.ribosomemuseum.game.contest.Archive;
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
import org.ribosomemuseum.view.kit.widget.PlainScreen;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** The classes on this computer, to export, go back into or delete. */
public final class PastClassesScreen extends PlainScreen {
  /** Each but the first is given a class's id. */
  public record Navigation(
      Runnable back, Consumer<String> resume, Consumer<String> export, Consumer<String> delete) {}

  private final Painter painter;
  private final Navigation navigation;

  public PastClassesScreen(Painter painter, List<Archive.Listing> classes, Navigation navigation) {
    super(navigation.back());
    this.painter = painter;
    this.navigation = navigation;

    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(14, 20, 14, 20)
        .add(
            classes.isEmpty()
                ? new LiveLabel(painter, TextStyle.regular(17), Texts.get("past.none"))
                    .ink(ThemeColour.MUTED)
                : new Pager<>(painter, classes, 1, 11, this::line));
    Table page = Layouts.column(new Table());
    page.add(card);
    lay(
        new ScreenHeader(
            painter,
            () -> Texts.get("past.title"),
            () -> Texts.get("past.subtitle"),
            navigation.back()),
        new Scroller(painter, page));
  }

  private Table line(Archive.Listing listing) {
    Table line = new Table();
    Table words = Layouts.column(new Table());
    words.add(new LiveLabel(painter, TextStyle.bold(17), listing.title())).row();
    words.add(
        new LiveLabel(painter, TextStyle.BODY, listing.detail()).ink(ThemeColour.MUTED).wrapped());
    line.add(words).growX().prefWidth(0);
    if (listing.state() == Archive.State.UNFINISHED || listing.state() == Archive.State.CLOSED) {
      line.add(
              button("host.export", () -> navigation.export().accept(listing.id()))
                  .style(Button.Style.PRIMARY))
          .padLeft(8);
      line.add(button("past.resume", () -> navigation.resume().accept(listing.id()))).padLeft(8);
    }
    if (listing.state() != Archive.State.IN_USE) {
      Runnable ask =
          () ->
              addActor(
                  Overlay.question(
                      painter,
                      Texts.get("past.sure", listing.title()),
                      "past.delete-for-good",
                      () -> navigation.delete().accept(listing.id())));
      line.add(button("past.delete", ask)).padLeft(8);
    }
    return line;
  }

  private Button button(String key, Runnable action) {
    return Button.of(painter, key, TextStyle.LABEL, action).style(Button.Style.SECONDARY);
  }
}
