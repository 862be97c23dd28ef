package org.ribosomemuseum.desktop;

import org.ribosomemuseum.desktop.cli.RootCommand;
import org.ribosomemuseum.desktop.console.StandardStream;
import org.ribosomemuseum.desktop.window.NativeLibraryFolder;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    NativeLibraryFolder.choose();
    System.exit(
        RootCommand.launch(arguments, StandardStream.OUT.writer(), StandardStream.ERR.writer()));
  }
}
