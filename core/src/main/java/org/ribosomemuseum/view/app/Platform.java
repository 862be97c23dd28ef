package org.ribosomemuseum.view.app;

import com.badlogic.gdx.utils.Clipboard;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.simulation.jobs.FrameJobRunner;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.sbml.SbmlConverter;
import org.ribosomemuseum.simulation.trajectory.ScratchFile;
import org.ribosomemuseum.text.table.WorkbookSupport;
import org.ribosomemuseum.view.kit.paint.Rasterizer;
import org.ribosomemuseum.view.kit.widget.SaveEvent;

/**
 * All that the game needs of the machine that it runs on. A launcher supplies it, and the screens
 * reach threads, Java2D, the disk and the network in no other way.
 */
public interface Platform {
  /** Fills the display with the game, and gives it back. */
  interface FullScreen {
    boolean isOn();

    void turn(boolean on);
  }

  Storage storage();

  /**
   * Where slow work runs. With no threads, that is a {@link FrameJobRunner} that the launcher works
   * after each frame.
   */
  JobRunner jobs();

  Rasterizer rasterizer();

  Clipboard clipboard();

  FullScreen fullScreen();

  /** Hands files to the player, and returns what to tell them. It is called from a job. */
  String save(SaveEvent files);

  /**
   * How a table that the player has opened is read. The launcher passes such a file to {@link
   * Navigator#openFile}.
   */
  WorkbookSupport workbooks();

  /** Room for a trajectory that the player has opened. */
  ScratchFile scratchFile() throws IOException;

  SbmlConverter sbml();

  /** The screens for hosting and joining a class, if this platform can do those. */
  Optional<ClassNavigation> classes(AppContext context);

  /** The address of the game's own page, up to where a link's {@code #} goes, if it has one. */
  default Optional<String> address() {
    return Optional.empty();
  }

  /** Asks the player for a file, which comes back through {@link Navigator#openFile}. */
  default Optional<Runnable> filePicker() {
    return Optional.empty();
  }

  /** Reads the browser game's files, by their paths from its top folder, if they are to be had. */
  default Optional<Job<Map<String, byte[]>>> site() {
    return Optional.empty();
  }
}
