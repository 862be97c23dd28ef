package org.ribosomemuseum.desktop.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.Texts;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares: somewhere to print, and the data folder. */
abstract class Subcommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  /** Whether it ends by itself, and has no progress of its own to show. */
  boolean ends() {
    return true;
  }

  final ProgressLine progress() {
    return root().progress();
  }

  /** Results come last, so asking for this ends any show of progress. */
  final PrintWriter out() {
    progress().end();
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  final PrintWriter err() {
    progress().clear();
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  final void warn(String warning) {
    err().println(Texts.get("cli.warning", warning));
  }

  final DataFolder data() {
    return root().data();
  }

  final Settings preferences() {
    return root().settings();
  }

  private RootCommand root() {
    return (RootCommand) Objects.requireNonNull(spec).root().userObject();
  }
}
