package org.ribosomemuseum.desktop.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.ribosomemuseum.text.Texts;

/**
 * Shows on a terminal that a command is still at work, and how far it has come if that is known.
 */
final class ProgressLine {
  private static final long FIRST_MILLIS = 1500;
  private static final long EVERY_MILLIS = 250;

  private final PrintWriter err;
  private final long began = System.nanoTime();
  private volatile double share = Double.NaN;
  private int shown;
  private boolean ended;

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  /** From Java 22 there may be a console with no terminal, and a way to ask. */
  @SuppressWarnings("SystemConsoleNull") // Both cases are handled.
  static boolean hasTerminal() {
    Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  void start() {
    later(FIRST_MILLIS);
  }

  /** Any thread may call it. */
  void setShare(double done) {
    share = done;
  }

  /** Rubs out the line, so that something else can be printed. */
  synchronized void clear() {
    if (shown > 0) {
      err.append("\r" + " ".repeat(shown) + "\r").flush();
      shown = 0;
    }
  }

  synchronized void end() {
    clear();
    ended = true;
  }

  synchronized void show() {
    if (!ended) {
      long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began);
      String line =
          Double.isNaN(share)
              ? Texts.get("cli.working", seconds)
              : Texts.get("cli.working.share", seconds, (int) (100 * share));
      err.append("\r" + line + " ".repeat(Math.max(0, shown - line.length()))).flush();
      shown = line.length();
    }
  }

  private synchronized void later(long millis) {
    if (!ended) {
      CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(
              () -> {
                show();
                later(EVERY_MILLIS);
              });
    }
  }
}
