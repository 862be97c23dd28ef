package org.ribosomemuseum.desktop.cli;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.desktop.classroom.ClassServer;
import org.ribosomemuseum.desktop.platform.DesktopPlatform;
import org.ribosomemuseum.desktop.window.FailureException;
import org.ribosomemuseum.desktop.window.GameWindow;
import org.ribosomemuseum.desktop.window.WindowSize;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.InUseException;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.screens.host.RunningServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "host")
final class HostCommand extends Subcommand {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

  @Option(names = "--headless", descriptionKey = "cli.headless")
  private boolean headless;

  @Option(names = "--port", paramLabel = "P", descriptionKey = "cli.port")
  private @Nullable String port;

  @Option(names = "--bind", paramLabel = "ADDRESS", descriptionKey = "cli.bind")
  private @Nullable String bind;

  @Option(names = "--new", descriptionKey = "cli.new-class")
  private boolean fresh;

  @Option(names = "--size", paramLabel = "WxH", descriptionKey = "cli.window-size")
  private @Nullable String size;

  @Mixin private final PlanOptions planned = new PlanOptions();

  @Override
  boolean ends() {
    return false;
  }

  @Override
  public void run() {
    OptionalInt wanted =
        port == null
            ? OptionalInt.empty()
            : OptionalInt.of((int) Arguments.whole("--port", port, 0, 65_535));
    InetAddress address = address();
    WindowSize window = Arguments.window(size);
    Plan plan = planned.plan();
    Function<Contest, RunningServer> serve =
        contest -> new ClassServer(contest, data(), address, wanted);
    if (headless) {
      serveUntilClosed(plan, serve);
    } else {
      GameWindow.open(
          window,
          Seeds.fresh(),
          new DesktopPlatform(data(), serve),
          preferences(),
          game -> game.screens().classes().orElseThrow().openSetup(plan));
    }
  }

  private void serveUntilClosed(Plan plan, Function<Contest, RunningServer> serve) {
    try (Contest contest = resumeOrCreate(plan);
        RunningServer running = serve.apply(contest)) {
      String url = "http://" + running.invitations().get(0).address();
      Map<String, String> line = new LinkedHashMap<>();
      line.put("url", url);
      line.put("code", contest.keys().code());
      line.put("host_url", url + "/host#" + contest.keys().secret());
      Report.printJson(out(), line);
      while (!contest.clock().status().is(Status.Flag.CLOSED)) {
        Thread.sleep(BETWEEN_LOOKS.toMillis());
      }
      Thread.sleep(RunningServer.FAREWELL.toMillis());
    } catch (InUseException | RefusedException e) {
      throw new FailureException(String.valueOf(e.getMessage()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Contest resumeOrCreate(Plan plan) {
    Archive archive = new Archive(data());
    Optional<Archive.Listing> last =
        archive.newest().filter(each -> !fresh && each.state() != Archive.State.CLOSED);
    if (last.isPresent() && last.get().state() == Archive.State.UNREADABLE) {
      warn(Texts.get("warning.class-unreadable", last.get().detail()));
    } else if (last.isPresent()) {
      Contest resumed = archive.resume(last.get().id());
      if (planned.isGiven()) {
        warn(Texts.get("warning.class-resumed"));
      }
      return resumed;
    }
    return archive.create(plan);
  }

  /** Only digits or localhost, so that nothing is ever looked up. */
  private @Nullable InetAddress address() {
    if (bind == null) {
      return null;
    }
    try {
      if (bind.matches(
          "(?i)localhost|((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}|\\[?[\\da-f]*:[\\da-f:.]+]?")) {
        return InetAddress.getByName(bind);
      }
    } catch (UnknownHostException ignored) {
      // Refused below, like any other slip.
    }
    throw new BadInputException("error.bind", BadInputException.quote(bind));
  }
}
