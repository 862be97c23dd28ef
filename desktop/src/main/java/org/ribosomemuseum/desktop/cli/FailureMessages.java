package org.ribosomemuseum.desktop.cli;

import org.ribosomemuseum.desktop.window.FailureException;
import org.ribosomemuseum.game.kiosk.ErrorLog;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;

/** Puts whatever ended a command into one line. */
final class FailureMessages {
  private FailureMessages() {}

  /** What nobody foresaw goes into the crash log, and the user is told where that is. */
  static String explain(Throwable problem, DataFolder data) {
    if (problem instanceof BadInputException || problem instanceof FailureException) {
      return String.valueOf(problem.getMessage());
    }
    String about =
        String.join(
            ", ",
            new RootCommand.Version().getVersion()[0],
            "Java " + Runtime.version(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"));
    new ErrorLog(data.crashLog()).add(new IllegalStateException(about, problem));
    return Texts.get("error.crash", problem.getClass().getSimpleName(), data.crashLog());
  }
}
