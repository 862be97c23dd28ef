package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.naming.DisplayName;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.Pager;
import org.ribosomemuseum.view.kit.widget.ValueField;
import org.ribosomemuseum.view.protocol.HostState;

/** The list of players, in which the instructor renames, removes and readmits. */
final class RosterOverlay {
  private final Painter painter;
  private final HostSession session;
  private final List<HostState.Player> everyone;
  private final Container<Actor> list = new Container<>();
  private String sought = "";

  private RosterOverlay(Painter painter, HostSession session) {
    this.painter = painter;
    this.session = session;
    everyone = session.board().players();
  }

  static Overlay of(Painter painter, HostSession session) {
    RosterOverlay roster = new RosterOverlay(painter, session);
    Overlay overlay = new Overlay(painter, "roster", 1240).blocking(0.5f);
    Table top = new Table();
    top.add(new LiveLabel(painter, TextStyle.heavy(24), Texts.get("roster.title"))).growX();
    Supplier<String> prompt =
        () -> roster.sought.isEmpty() ? Texts.get("roster.find") : roster.sought;
    top.add(
            new ValueField(painter, "field.find", TextStyle.BODY, prompt, roster::show)
                .leftAligned()
                .promptingWhile(() -> roster.sought.isEmpty()))
        .size(260, 38);
    top.add(
        Button.of(painter, "roster.all", TextStyle.LABEL, () -> roster.show(""))
            .style(Button.Style.LINK));
    overlay.card().add(top).row();
    overlay.paragraph(TextStyle.BODY, () -> Texts.get("roster.how"));
    overlay
        .card()
        .add(roster.list.fill())
        .minHeight(Accessibility.isEnlarged() ? 216 : 436)
        .padTop(6)
        .row();
    BooleanSupplier locked = () -> session.board().has(Status.Flag.LOCKED);
    overlay.buttons(
        Button.of(
                painter,
                "roster.lock",
                () -> Texts.get(locked.getAsBoolean() ? "roster.unlock" : "roster.lock"),
                TextStyle.LABEL,
                () -> session.set(Status.Flag.LOCKED, !locked.getAsBoolean()))
            .style(Button.Style.SECONDARY),
        Button.of(painter, "roster.done", TextStyle.LABEL, overlay::remove)
            .style(Button.Style.PRIMARY));
    roster.show("");
    return overlay;
  }

  private void show(String part) {
    sought = part;
    List<Integer> ids =
        everyone.stream()
            .filter(each -> DisplayName.key(each.name()).contains(DisplayName.key(part)))
            .map(HostState.Player::id)
            .sorted(Comparator.reverseOrder())
            .toList();
    list.setActor(
        new Pager<>(
            painter,
            ids,
            Accessibility.isEnlarged() ? 1 : 2,
            Accessibility.isEnlarged() ? 4 : 8,
            this::line));
  }

  private Table line(int id) {
    Supplier<HostState.Player> player = () -> session.board().players().get(id - 1);
    Table line = new Table();
    line.add(new LiveLabel(painter, TextStyle.SMALL, String.valueOf(id)).ink(ThemeColour.MUTED))
        .width(32);
    line.add(
            new ValueField(
                    painter,
                    "field.player." + id,
                    TextStyle.bold(16),
                    () -> player.get().name(),
                    name -> session.act(contest -> contest.roster().rename(id, name)))
                .leftAligned())
        .growX()
        .height(38);
    Supplier<String> note =
        () -> player.get().removed() ? Texts.get("roster.removed") : player.get().team();

    line.add(button("roster.remove", id, contest -> contest.roster().remove(id))).padLeft(6);
    line.add(
            button(
                "roster.readmit",
                id,
                contest -> {
                  contest.roster().readmit(id);
                  session.tell(Texts.get("roster.readmitted", player.get().name()));
                }))
        .padLeft(6);
    Table notes = Layouts.column(new Table());
    notes.add(new LiveLabel(painter, TextStyle.SMALL_BOLD, note).ink(ThemeColour.MUTED)).row();
    int joinedIn = player.get().joinedIn();
    if (joinedIn > 0) {
      notes.add(
          new LiveLabel(painter, TextStyle.SMALL_BOLD, Texts.get("roster.late", joinedIn))
              .ink(ThemeColour.ALERT));
    }
    line.add(notes).width(104).padLeft(8);
    return line;
  }

  private Button button(String key, int id, Consumer<Contest> control) {
    return Button.of(
            painter,
            key + "." + id,
            () -> Texts.get(key),
            TextStyle.bold(14),
            () -> session.act(control))
        .padding(12)
        .style(Button.Style.SECONDARY);
  }
}
