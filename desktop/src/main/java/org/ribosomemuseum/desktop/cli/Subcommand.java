package org.ribosomemuseum.desktop.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.Texts;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares: somewhere to print. */
abstract class Subcommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  final PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  final void warn(String warning) {
    Objects.requireNonNull(spec).commandLine().getErr().println(Texts.get("cli.warning", warning));
  }
}
