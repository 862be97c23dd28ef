package org.ribosomemuseum.view.report;

import org.ribosomemuseum.game.contest.ClassRecord;

/** One printable page on how a class went. */
public final class ClassReport {
  private ClassReport() {}

  public static String html(ClassRecord record) {
    return "<!doctype html><title>" + record.opened() + "</title>";
  }
}
