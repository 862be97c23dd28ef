package org.ribosomemuseum.view.screens.host;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ribosomemuseum.game.contest.Status.Flag;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.ClipboardEvent;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.protocol.FirewallNote;

/** What to try when students cannot connect, in three cards that lead one to the next. */
final class ConnectionHelpOverlay {
  private static final int STEPS = 5;

  private final Painter painter;
  private final HostSession session;
  private final Consumer<Overlay> show;
  private boolean copied;

  private ConnectionHelpOverlay(Painter painter, HostSession session, Consumer<Overlay> show) {
    this.painter = painter;
    this.session = session;
    this.show = show;
  }

  static Overlay of(Painter painter, HostSession session, Consumer<Overlay> show) {
    return new ConnectionHelpOverlay(painter, session, show).steps();
  }

  private Overlay steps() {
    Overlay help = titled("help.title");
    for (int step = 1; step <= STEPS; step++) {
      String key = "help." + step;
      say(help, () -> Texts.get(key, session.invitation().address(), session.addressCount()));
    }
    Button other = button("host.other-address", session::nextAddress);
    other.setVisible(session.addressCount() > 1);
    help.buttons(other, onward("help.firewall", help, this::firewall), byCodes(help), done(help));
    return help;
  }

  private Overlay firewall() {
    Overlay help = titled("help.firewall.title");
    for (String step : List.of("why", "windows", "mac", "no-rights")) {
      say(help, () -> Texts.get("help.firewall." + step));
    }
    help.buttons(onward("help.note", help, this::note), byCodes(help), done(help));
    return help;
  }

  private Overlay note() {
    FirewallNote note = FirewallNote.forPort(session.contest().port());
    Overlay help = titled("help.note.title");
    say(help, note::request);
    for (String command : note.commands()) {
      help.card()
          .add(new LiveLabel(painter, TextStyle.regular(16), command).wrapped())
          .padTop(10)
          .row();
    }
    Runnable copy =
        () -> {
          ClipboardEvent.copy(help, note.text());
          copied = true;
        };
    help.buttons(
        Button.of(
            painter,
            "help.note.copy",
            () -> Texts.get(copied ? "help.note.copied" : "help.note.copy"),
            TextStyle.bold(16),
            copy),
        done(help));
    return help;
  }

  private Overlay titled(String key) {
    Overlay help = new Overlay(painter, "help", 900).blocking(0.5f);
    help.card().add(new LiveLabel(painter, TextStyle.heavy(26), Texts.get(key))).row();
    return help;
  }

  private void say(Overlay help, Supplier<String> words) {
    help.card()
        .add(new LiveLabel(painter, TextStyle.regular(19), words).wrapped())
        .padTop(10)
        .row();
  }

  private Button onward(String key, Overlay from, Supplier<Overlay> to) {
    return button(
        key,
        () -> {
          from.remove();
          show.accept(to.get());
        });
  }

  private Button byCodes(Overlay help) {
    boolean on = session.board().has(Flag.BY_CODES);
    return button(
        on ? "codes.stop" : "codes.use",
        () -> {
          session.set(Flag.BY_CODES, !on);
          help.remove();
        });
  }

  private Button done(Overlay help) {
    return Button.of(painter, "roster.done", TextStyle.LABEL, help::remove)
        .style(Button.Style.PRIMARY);
  }

  private Button button(String key, Runnable action) {
    return Button.of(painter, key, TextStyle.bold(16), action);
  }
}
