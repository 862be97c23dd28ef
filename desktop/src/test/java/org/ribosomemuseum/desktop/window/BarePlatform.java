package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.utils.Clipboard;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ribosomemuseum.desktop.platform.DesktopPlatform;
import org.ribosomemuseum.desktop.platform.Java2dRasterizer;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.simulation.jobs.FrameJobRunner;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.sbml.SbmlConverter;
import org.ribosomemuseum.simulation.trajectory.ScratchFile;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.TextFile;
import org.ribosomemuseum.text.table.WorkbookSupport;
import org.ribosomemuseum.view.app.AppContext;
import org.ribosomemuseum.view.app.ClassNavigation;
import org.ribosomemuseum.view.app.Platform;
import org.ribosomemuseum.view.kit.paint.Rasterizer;
import org.ribosomemuseum.view.kit.widget.SaveEvent;

/** A platform as poor as a browser: no threads, no folder, no XML and no classes. */
final class BarePlatform implements Platform {
  final FrameJobRunner jobs = new FrameJobRunner();
  final Map<String, byte[]> stored = new TreeMap<>();
  final Map<String, byte[]> downloads = new TreeMap<>();
  String copied = "";
  Optional<String> address = Optional.empty();
  Optional<Runnable> picker = Optional.empty();
  Optional<Map<String, byte[]>> site = Optional.empty();
  boolean full;
  Function<AppContext, Optional<ClassNavigation>> classes = context -> Optional.empty();

  private final Rasterizer rasterizer = new Java2dRasterizer();

  @Override
  public Storage storage() {
    return new MemoryStorage();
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
    return new Clipboard() {
      @Override
      public boolean hasContents() {
        return !copied.isEmpty();
      }

      @Override
      public String getContents() {
        return copied;
      }

      @Override
      public void setContents(String text) {
        copied = text;
      }
    };
  }

  @Override
  public FullScreen fullScreen() {
    return new DesktopPlatform(DataFolder.usual()).fullScreen();
  }

  @Override
  public String save(SaveEvent files) {
    files
        .files()
        .forEach(
            (extension, content) -> {
              ByteArrayOutputStream bytes = new ByteArrayOutputStream();
              try {
                content.writeTo(bytes);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              downloads.put(files.name() + extension, bytes.toByteArray());
            });
    return "Downloaded. " + files.remark();
  }

  @Override
  public WorkbookSupport workbooks() {
    return WorkbookSupport.absent();
  }

  @Override
  public ScratchFile scratchFile() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    return new ScratchFile() {
      @Override
      public OutputStream output() {
        return bytes;
      }

      @Override
      public int read(ByteBuffer into, long position) {
        int count = (int) Math.min(into.remaining(), bytes.size() - position);
        into.put(bytes.toByteArray(), (int) position, count);
        return count > 0 ? count : -1;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public SbmlConverter sbml() {
    return new SbmlConverter.Absent();
  }

  @Override
  public Optional<ClassNavigation> classes(AppContext context) {
    return classes.apply(context);
  }

  @Override
  public Optional<String> address() {
    return address;
  }

  @Override
  public Optional<Runnable> filePicker() {
    return picker;
  }

  /** It keeps its caller waiting, as a download does. */
  @Override
  public Optional<Job<Map<String, byte[]>>> site() {
    int[] waits = {2000};
    return site.map(files -> () -> --waits[0] > 0 ? Optional.empty() : Optional.of(files));
  }

  /** Gives the jobs a few slices between frames, until something has happened. */
  void workUntil(OffscreenDriver game, String what, BooleanSupplier done) {
    game.waitUntil(
        what,
        () -> {
          int[] slices = {500};
          jobs.work(() -> --slices[0] > 0);
          return done.getAsBoolean();
        });
    game.settle();
  }

  private final class MemoryStorage implements Storage {
    @Override
    public boolean exists(String name) {
      return stored.containsKey(name);
    }

    @Override
    public List<String> list(String folder) {
      return stored.keySet().stream()
          .filter(name -> name.startsWith(folder + "/"))
          .map(name -> folder + "/" + name.substring(folder.length() + 1).split("/", 2)[0])
          .distinct()
          .toList();
    }

    @Override
    public byte[] read(String name, int mostBytes) throws IOException {
      if (!exists(name)) {
        throw new FileNotFoundException(name);
      }
      return Arrays.copyOf(stored.get(name), (int) Math.min(mostBytes, size(name)));
    }

    @Override
    public TextFile readText(String name, int mostKilobytes) {
      if (!exists(name)) {
        throw new BadInputException("error.file.missing", name);
      }
      return TextFile.of(name, stored.get(name));
    }

    @Override
    public void write(String name, byte[] bytes) throws IOException {
      if (full) {
        throw new IOException("full");
      }
      stored.put(name, bytes);
    }

    @Override
    public void append(String name, String text) {
      throw new AssertionError(text);
    }

    @Override
    public void rename(String from, String to) {
      stored.put(to, stored.remove(from));
    }

    @Override
    public void makeFolder(String name) {
      stored.putIfAbsent(name + "/", new byte[0]);
    }

    @Override
    public long size(String name) {
      return exists(name) ? stored.get(name).length : 0;
    }

    @Override
    public long lastChanged(String name) {
      return 0;
    }

    @Override
    public String describe(String name) {
      return "memory:" + name;
    }
  }
}
