package org.ribosomemuseum.desktop;

import org.ribosomemuseum.desktop.cli.RootCommand;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(RootCommand.commandLine().execute(arguments));
  }
}
