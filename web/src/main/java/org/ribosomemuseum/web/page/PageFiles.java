package org.ribosomemuseum.web.page;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Int8Array;

/** Files on their way into the game and out of it. */
public interface PageFiles extends JSObject {
  /** The site's own files, as they arrive. */
  interface SiteDownload extends JSObject {
    @JSProperty
    boolean isDone();

    @JSProperty
    boolean isFailed();

    @JSProperty
    String[] getNames();

    Int8Array bytes(String name);
  }

  void pick();

  void download(String name, Int8Array bytes);

  SiteDownload fetchSite();
}
