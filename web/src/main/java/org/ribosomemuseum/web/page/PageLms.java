package org.ribosomemuseum.web.page;

import org.teavm.jso.JSObject;

/** A course's SCORM 1.2 run-time, which the page has initialised. */
public interface PageLms extends JSObject {
  String get(String key);

  boolean set(String key, String value);

  boolean commit();
}
