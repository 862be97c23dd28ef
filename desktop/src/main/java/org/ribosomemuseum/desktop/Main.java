package org.ribosomemuseum.desktop;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.ribosomemuseum.desktop.cli.RootCommand;
import picocli.CommandLine;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    CommandLine command = RootCommand.commandLine();
    // UTF-8 whatever the machine's locale, so that names in a graded sheet survive a pipe.
    command.setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8));
    command.setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    System.exit(command.execute(arguments));
  }
}
