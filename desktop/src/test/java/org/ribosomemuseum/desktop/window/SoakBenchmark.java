package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.kiosk.Day;
import org.ribosomemuseum.game.kiosk.ErrorLog;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.game.kiosk.Ledger;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.view.scenes.choreography.PhysicsWorld;

/** Eight hours of visitors at the stand, run fast. Exits with 1 if anything keeps growing. */
public final class SoakBenchmark {
  private static final double HOUR = 3600;
  private static final int TEXTURE_NAMES = 4096;

  private record Reading(double heap, double outsideHeap, long textures, int bodies) {}

  private final OffscreenDriver game;
  private final Random random = new Random(1);
  private double seconds;

  private SoakBenchmark(OffscreenDriver game) {
    this.game = game;
  }

  /** Run it with a fixed, touched heap, so that any growth in resident memory is native. */
  public static void main(String[] arguments) throws Exception {
    Path data = Files.createTempDirectory("ribosome-soak");
    List<Reading> readings = new ArrayList<>();
    OffscreenDriver.withGraphics(
        () -> {
          try (OffscreenDriver game =
              new OffscreenDriver(
                  1280,
                  720,
                  data,
                  Settings.unsaved(Language.ENGLISH),
                  OffscreenDriver.Hands.POINTER)) {
            game.game.screens().kiosk().open(KioskOptions.USUAL, false, () -> {});
            SoakBenchmark soak = new SoakBenchmark(game);
            System.out.println("hour  visitors  heap MB  native MB  textures  bodies");
            for (int hour = 1; hour <= 8; hour++) {
              while (soak.seconds < hour * HOUR) {
                soak.visit();
              }
              readings.add(soak.read(hour));
            }
          }
          return null;
        });
    Reading early = readings.get(1);
    Reading last = readings.get(readings.size() - 1);
    boolean flat =
        last.heap() < early.heap() + 2
            && last.outsideHeap() < 1.1 * early.outsideHeap()
            && last.textures() <= early.textures() + 1
            && last.bodies() < 1.5 * early.bodies()
            && PhysicsWorld.bodiesAlive() == 0;
    boolean clean = !Files.exists(data.resolve("kiosk/errors.log"));
    System.out.println(
        (flat ? "Flat" : "GROWING") + " from hour 2. Errors logged: " + (clean ? "none" : data));
    System.exit(flat && clean ? 0 : 1);
  }

  /** One in five plays a duel, one in three changes language, and one in eight walks off. */
  private void visit() {
    pass(1 + random.nextInt(25));
    if (random.nextInt(3) == 0) {
      game.press("kiosk.language");
    }
    boolean duel = random.nextInt(5) == 0;
    int presses = random.nextInt(8) == 0 ? random.nextInt(70) : Integer.MAX_VALUE;
    game.press(duel ? "kiosk.duel" : "kiosk.play");
    for (int press = 0; !game.sees("kiosk.play"); press++) {
      pass(0.5 + random.nextDouble());
      if (press >= presses) {
        continue;
      }
      if (game.sees("kiosk.meet-robot") && random.nextInt(6) == 0) {
        game.press("kiosk.meet-robot");
      } else if (game.sees("slider.patience") && random.nextInt(4) > 0) {
        game.stage().keyDown(Input.Keys.LEFT);
      } else {
        game.stage().keyDown(random.nextBoolean() ? Input.Keys.A : Input.Keys.L);
      }
    }
  }

  /** Every step of the physics is taken, and a frame is drawn about once a second. */
  private void pass(double span) {
    for (double left = span; left > 0; left--) {
      game.pass(Math.min(1, left));
      game.draw();
    }
    seconds += span;
  }

  private Reading read(int hour) throws IOException {
    pass(3);
    game.picture();
    System.gc();
    MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
    Reading reading =
        new Reading(
            (double) heap.getUsed() / 1e6,
            (residentBytes() - (double) heap.getCommitted()) / 1e6,
            IntStream.range(1, TEXTURE_NAMES).filter(Gdx.gl::glIsTexture).count(),
            PhysicsWorld.bodiesAlive());
    int visitors =
        new Ledger(game.data, () -> LocalDate.now(ZoneId.systemDefault()), new ErrorLog(game.data))
            .latest(1).stream().mapToInt(Day::visitors).sum();
    System.out.printf(
        Locale.ROOT,
        "%4d  %8d  %7.1f  %9.1f  %8d  %6d%n",
        hour,
        visitors,
        reading.heap(),
        reading.outsideHeap(),
        reading.textures(),
        reading.bodies());
    return reading;
  }

  private static double residentBytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmRSS"))
        .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
        .sum();
  }
}
