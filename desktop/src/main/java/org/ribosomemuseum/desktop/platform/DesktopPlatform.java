package org.ribosomemuseum.desktop.platform;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.Clipboard;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.ribosomemuseum.desktop.classroom.ClassServer;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.game.storage.FolderStorage;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.jobs.ThreadJobRunner;
import org.ribosomemuseum.simulation.sbml.SbmlConverter;
import org.ribosomemuseum.simulation.trajectory.ScratchFile;
import org.ribosomemuseum.simulation.trajectory.TemporaryFile;
import org.ribosomemuseum.text.table.WorkbookSupport;
import org.ribosomemuseum.view.app.AppContext;
import org.ribosomemuseum.view.app.ClassNavigation;
import org.ribosomemuseum.view.app.ClassScreens;
import org.ribosomemuseum.view.app.Platform;
import org.ribosomemuseum.view.kit.paint.Rasterizer;
import org.ribosomemuseum.view.kit.widget.SaveEvent;
import org.ribosomemuseum.view.screens.host.RunningServer;

/** The platform of Windows, macOS and Linux, which has every feature. */
public final class DesktopPlatform implements Platform {
  private final DataFolder data;
  private final Function<Contest, RunningServer> server;
  private final Rasterizer rasterizer = new Java2dRasterizer();
  private final FullScreen fullScreen = new WindowFullScreen();

  /** Serves a class on every address, at the usual port. */
  public DesktopPlatform(DataFolder data) {
    this(data, contest -> new ClassServer(contest, data, null, OptionalInt.empty()));
  }

  public DesktopPlatform(DataFolder data, Function<Contest, RunningServer> server) {
    this.data = data;
    this.server = server;
  }

  @Override
  public Storage storage() {
    return new FolderStorage(data);
  }

  @Override
  public JobRunner jobs() {
    return new ThreadJobRunner();
  }

  @Override
  public Rasterizer rasterizer() {
    return rasterizer;
  }

  @Override
  public Clipboard clipboard() {
    return Gdx.app.getClipboard();
  }

  @Override
  public FullScreen fullScreen() {
    return fullScreen;
  }

  @Override
  public String save(SaveEvent files) {
    return new ExportsFolder(data.exports()).save(files);
  }

  @Override
  public WorkbookSupport workbooks() {
    return WorkbookSupport.full();
  }

  @Override
  public ScratchFile scratchFile() throws IOException {
    return new TemporaryFile();
  }

  @Override
  public SbmlConverter sbml() {
    return new SbmlConverter.Full();
  }

  @Override
  public Optional<ClassNavigation> classes(AppContext context) {
    return Optional.of(new ClassScreens(context, data, server));
  }

  @Override
  public Optional<Job<Map<String, byte[]>>> site() {
    return SiteFolder.find().map(SiteFolder::read);
  }
}
