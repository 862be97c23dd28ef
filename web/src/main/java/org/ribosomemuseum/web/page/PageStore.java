package org.ribosomemuseum.web.page;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Text that the browser keeps, by name. */
public interface PageStore extends JSObject {
  @Nullable String get(String name);

  /** Returns false if the browser refuses. */
  boolean set(String name, String value);

  void remove(String name);

  String[] namesStarting(String prefix);
}
