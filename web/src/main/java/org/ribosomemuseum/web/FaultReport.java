package org.ribosomemuseum.web;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSExceptions;
import org.teavm.jso.JSObject;

/** An error, in words for the developers. */
final class FaultReport {
  private FaultReport() {}

  static String of(Throwable error) {
    StringBuilder report = new StringBuilder();
    for (Throwable each = error; each != null; each = each.getCause()) {
      report.append(each).append('\n').append(stackOf(JSExceptions.getJSException(each)));
    }
    return report.toString();
  }

  @JSBody(params = "error", script = "return error && error.stack ? error.stack + '\\n' : '';")
  private static native String stackOf(JSObject error);
}
