package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.Event;
import java.util.Map;
import java.util.TreeMap;
import org.ribosomemuseum.game.storage.AtomicFile;

/** Rises through the stage when a player wants something saved. */
public final class SaveEvent extends Event {
  private final String name;
  private final Map<String, AtomicFile.Content> files;
  private final String remark;

  /**
   * @param files each file's content by its extension, to be written on another thread
   * @param remark what to add when the player is told, or nothing
   */
  public SaveEvent(String name, Map<String, AtomicFile.Content> files, String remark) {
    this.name = name;
    this.files = new TreeMap<>(files);
    this.remark = remark;
  }

  public String name() {
    return name;
  }

  public Map<String, AtomicFile.Content> files() {
    return files;
  }

  public String remark() {
    return remark;
  }
}
