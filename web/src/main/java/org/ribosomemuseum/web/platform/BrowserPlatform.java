package org.ribosomemuseum.web.platform;

import com.badlogic.gdx.utils.Clipboard;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.sbml.SbmlConverter;
import org.ribosomemuseum.simulation.trajectory.ScratchFile;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.WorkbookSupport;
import org.ribosomemuseum.view.app.AppContext;
import org.ribosomemuseum.view.app.ClassNavigation;
import org.ribosomemuseum.view.app.Platform;
import org.ribosomemuseum.view.kit.paint.Rasterizer;
import org.ribosomemuseum.view.kit.widget.SaveEvent;
import org.ribosomemuseum.web.page.Page;
import org.teavm.jso.typedarrays.Int8Array;

/** The platform of a page, which has no threads, SBML, workbooks or classes. */
public final class BrowserPlatform implements Platform {
  private final Page page;
  private final JobRunner jobs;
  private final Clipboard clipboard;
  private final Storage storage;
  private final Rasterizer rasterizer;

  public BrowserPlatform(Page page, JobRunner jobs, Clipboard clipboard) {
    this.page = page;
    this.jobs = jobs;
    this.clipboard = clipboard;
    storage = new BrowserStorage(page.getStore());
    rasterizer = new CanvasRasterizer(page.getPictures());
  }

  @Override
  public Storage storage() {
    return storage;
  }

  @Override
  public JobRunner jobs() {
    return jobs;
  }

  @Override
  public Rasterizer rasterizer() {
    return rasterizer;
  }

  @Override
  public Clipboard clipboard() {
    return clipboard;
  }

  @Override
  public FullScreen fullScreen() {
    return new FullScreen() {
      @Override
      public boolean isOn() {
        return page.isFullScreen();
      }

      @Override
      public void turn(boolean on) {
        page.setFullScreen(on);
      }
    };
  }

  @Override
  public String save(SaveEvent asked) {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, AtomicFile.Content> file : asked.files().entrySet()) {
      String name = asked.name() + file.getKey();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try {
        file.getValue().writeTo(bytes);
      } catch (IOException e) {
        return Texts.get("notice.not-saved", storage.describe(""), e.getClass().getSimpleName());
      }
      page.getFiles().download(name, Int8Array.copyFromJavaArray(bytes.toByteArray()));
      names.add(name);
    }
    return Texts.get("browser.downloaded", String.join(", ", names), asked.remark()).strip();
  }

  @Override
  public WorkbookSupport workbooks() {
    return WorkbookSupport.absent();
  }

  @Override
  public ScratchFile scratchFile() {
    return new MemoryScratchFile();
  }

  @Override
  public SbmlConverter sbml() {
    return new SbmlConverter.Absent();
  }

  @Override
  public Optional<ClassNavigation> classes(AppContext context) {
    return Optional.empty();
  }

  /** Homework's address is inside a course, where nobody else can follow it. */
  @Override
  public Optional<String> address() {
    return page.getHomework().isEmpty() ? Optional.of(page.getAddress()) : Optional.empty();
  }

  @Override
  public Optional<Runnable> filePicker() {
    return address().map(unused -> () -> page.getFiles().pick());
  }

  @Override
  public Optional<Job<Map<String, byte[]>>> site() {
    return address().map(unused -> new SiteFetch(page.getFiles()));
  }
}
