package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.ribosomemuseum.desktop.classroom.ClassServer;
import org.ribosomemuseum.desktop.classroom.RouteClient;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.Playlist;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.kiosk.ErrorLog;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.game.kiosk.Ledger;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.game.puzzle.Puzzles;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.game.workshop.Examples;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.Game;
import org.ribosomemuseum.view.app.Navigator;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.GlossaryTerms;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.screens.host.RunningServer;

/** Goes to every screen of the game, and notes what is wrong with each. */
final class ScreenTour {
  private final OffscreenDriver game;
  private final Path folder;
  private final String label;
  private final boolean withContrast;
  private final Set<String> faults = new LinkedHashSet<>();
  private int stops;

  /** Keeps a picture of each stop, under a label, if SCREENSHOTS names a folder. */
  ScreenTour(OffscreenDriver game, String label, boolean withContrast) {
    this.game = game;
    folder = game.data.root();
    this.label = label;
    this.withContrast = withContrast;
  }

  Set<String> faults() throws Exception {
    menus();
    levels();
    puzzles();
    sandboxes();
    workshop();
    files();
    session();
    joining();
    stand();
    assertThat(stops).isGreaterThan(200);
    return faults;
  }

  private void menus() throws IOException {
    look("title");
    visit("settings.title", "settings");
    game.press("back");
    visit("title.stand", "stand-setup");
    game.enter("field.stand.pin", "12");
    look("stand-refused");
    game.press("back");
    visit("players", "players");
    if (Accessibility.isOn(Settings.Switch.SCREEN_KEYBOARD)) {
      visit("field.name", "keypad");
      game.press("host.cancel");
    }
    game.enter("field.name", "maria de los angeles");
    look("title-named");
    visit("title.levels", "map");
    game.enter("field.code", "oops");
    look("notice");
    game.press("notice.ok");
  }

  private void levels() throws IOException {
    for (Level level : Campaign.levels()) {
      game.press(level.id());
      if (level.presentation().prediction().isPresent()) {
        look(level.id() + "-guess");
        visit(
            "guess." + level.presentation().prediction().get().choices().get(0),
            level.id() + "-watch");
        game.pass(4.1);
        look(level.id() + "-answer");
        game.press("guess.play");
      }
      game.pass(1);
      look(level.id());
      hints(level.id());
      game.press("level.score");
      game.waitUntil("a result", () -> game.sees("stars") || game.sees("wall"));
      if (game.sees("wall")) {
        game.pass(1.5);
        look("wall");
        game.press("wall.onward");
      }
      game.waitFor("stars");
      look(level.id() + "-result");
      game.press(level.presentation().asRibosome() ? "view.museum" : "view.ribosome");
      game.pass(1.5);
      look(level.id() + "-result-morphed");
      game.press("result.again");
      game.pass(1.5);
      look(level.id() + "-morphed");
      game.press("back");
    }
  }

  private void puzzles() throws IOException {
    visit("map.chance", "map-chance");
    for (Puzzle puzzle : Puzzles.all()) {
      game.press(puzzle.id());
      game.pass(0.5);
      look(puzzle.id());
      hints(puzzle.id());
      game.press("level.score");
      if (puzzle.goal() == Puzzle.Goal.PREDICT) {
        look(puzzle.id() + "-watch");
        game.press("level.score");
      }
      game.waitFor("stars");
      look(puzzle.id() + "-result");
      game.press("result.again");
      game.press("back");
    }
  }

  private void hints(String id) throws IOException {
    game.press("hint.ask");
    visit("hint.more", id + "-hints");
    game.press("hint.close");
  }

  private void sandboxes() throws IOException {
    for (SmallSystem system : SmallSystem.values()) {
      game.press("model." + Texts.keyOf(system));
      for (String preset : system.presets()) {
        game.press("preset." + preset);
        game.pass(2);
        look(Texts.keyOf(system) + "-" + preset);
      }
      if (game.sees("size.1")) {
        visit("size.1", Texts.keyOf(system) + "-one");
      }
      algorithmPanel(Texts.keyOf(system));
      game.press("back");
    }
    game.press("model.bursting");
    glossary(GlossaryTerms.CHANCE);
    game.press("back");
    visit("model.ribosome", "sandbox");
    if (Accessibility.isEnlarged()) {
      visit("scene.widen", "sandbox-wide");
      game.press("scene.widen");
    }
    for (String choice : List.of("preset.realistic", "view.museum", "stages.4", "preset.classic")) {
      game.press(choice);
      game.pass(3);
      look("sandbox-" + choice);
    }
    fuelTraps();
    algorithmPanel("sandbox");
    visit("sandbox.all-rates", "all-rates");
    game.enter("field.kc_on", "many");
    look("sandbox-refused");
    glossary(GlossaryTerms.PROOFREADING);
    game.press("sandbox.make");
    game.waitUntil("par", () -> !game.words().contains(Texts.get("maker.working")));
    visit("maker.save", "maker");
  }

  private void fuelTraps() throws IOException {
    for (String view : List.of("view.ribosome", "view.museum")) {
      game.press(view);
      game.press("preset.realistic");
      game.enter("field.drive", "0");
      game.pass(1.5);
      look("sandbox-no-drive-" + view);
      game.press("stages.0");
      game.pass(1.5);
      look("sandbox-no-stage-" + view);
      game.press("preset.classic");
      game.enter("field.mhc", "25");
      game.enter("field.kaddC", "4");
      game.press("stages.0");
      game.pass(1.5);
      look("sandbox-hasty-" + view);
    }
    game.press("preset.classic");
  }

  private void workshop() throws IOException {
    game.game.screens().openSandbox(Subject.RIBOSOME);
    game.settle();
    visit("workshop.from-sandbox", "workshop-ribosome");
    visit("workshop.more", "workshop-more");
    while (!game.sees("title.workshop")) {
      game.press("back");
    }
    game.press("title.workshop");
    for (String id : Examples.IDS) {
      game.press("workshop.open");
      game.press("example." + id);
      game.waitUntil(
          "the runs",
          () -> game.game.screens().workshop().latest().orElseThrow().survey().isDone());
      game.pass(7);
      look("workshop-" + id);
    }
    algorithmPanel("workshop");
    visit("workshop.help", "workshop-guide");
    game.press("workshop.close");
    game.write("editor", "x ->");
    game.pass(1.5);
    look("workshop-slip");
    visit("workshop.open", "workshop-models");
    game.press("workshop.close");
    game.game
        .screens()
        .openFile(Path.of("../core/src/test/resources/formats/trajectory-2-workshop.csv"));
    game.waitFor("slider.scrub");
    game.pass(8);
    look("workshop-replay");
  }

  private void algorithmPanel(String name) throws IOException {
    visit("hood.open", name + "-hood");
    for (int phase = 1; phase < 4; phase++) {
      game.press("hood.next");
    }
    game.pass(1);
    look(name + "-hood-done");
    game.press("hood.close");
  }

  private void glossary(List<String> terms) throws IOException {
    game.press("glossary.open");
    for (String term : terms) {
      visit("term." + term, "term-" + term);
    }
    game.press("back");
  }

  private void files() throws IOException {
    Navigator screens = game.game.screens();
    screens.openSandbox("bursting");
    screens.openFile(
        Files.writeString(
            folder.resolve("cells.csv"),
            "strain;mRNA\nwt;0\nwt;1\nko;5\nwt;\nwt;30\nko;6\nwt;9\n"));
    game.waitFor("choice.ko");
    look("fit");
    screens.openTitle();
    screens.openFile(
        Files.writeString(folder.resolve("mine.csv"), "time,state\n0,3\n1,4\n2,5\n3,7\n"));
    visit("notice.ok", "replay-faulty");
    screens.openTitle();
    screens.openFile(Path.of("../core/src/test/resources/formats/trajectory-1-ribosome.csv"));
    game.waitFor("slider.scrub");
    look("replay");
    game.press("back");
  }

  private void session() throws Exception {
    visit("setup.title", "setup");
    game.press("playlist.quick");
    game.press("setup.level." + Plan.nameOf(Campaign.levels().get(5)));
    game.press("setup.variation.0");
    game.press("setup.open");
    game.waitFor("host.onward");
    Matcher lobby = Pattern.compile("127\\.0\\.0\\.1:(\\d+)\n.*\n([A-Z]{6})").matcher(game.words());
    assertThat(lobby.find()).isTrue();
    List<RouteClient> students = new ArrayList<>();
    for (String name : List.of("O'Brien", "José", "Li", "W".repeat(24), "Zoë")) {
      students.add(RouteClient.join(Integer.parseInt(lobby.group(1)), lobby.group(2), name));
    }
    game.waitUntil("the players", () -> game.words().contains("Zoë"));
    look("lobby");
    visit("help.title", "help");
    visit("help.firewall", "help-firewall");
    visit("help.note", "help-note");
    game.press("roster.done");
    onward("host.pause");
    for (int index = 0; index < students.size(); index++) {
      students.get(index).score(1, 0.55 + 0.3 * index, 0.55);
    }
    game.waitUntil("the tries", () -> game.words().contains("Zoë"));
    look("round");
    visit("roster.title", "roster");
    game.press("roster.done");
    onward("question");
    look("question");
    game.press("question.yes");
    game.waitFor("class.plot");
    game.pass(5);
    look("reveal");
    onward("the winner", () -> !game.sees("class.plot"));
    look("winner");
    game.pass(9);
    look("winner-morphed");
    onward("help.title");
    game.pass(1);
    look("standings");
    game.press("help.title");
    game.press("codes.use");
    onward("host.pause");
    look("codes");
    onward("question");
    game.press("question.yes");
    game.enter("field.hand-in", "mary oops");
    look("collect");
    onward("class.plot");
    onward("the podium", () -> game.words().contains(Texts.get("host.final")));
    game.pass(4);
    look("podium");
    onward("question");
    game.press("question.yes");
    Archive archive = new Archive(game.data);
    game.waitUntil(
        "the class to close", () -> archive.list().get(0).state() == Archive.State.CLOSED);
    game.press("setup.title");
    game.press("past.title");
    game.waitUntil("the list", () -> game.words().contains(Texts.get("past.subtitle")));
    look("past");
    game.press("back");
    game.press("back");
  }

  private void onward(String awaited) {
    onward(awaited, () -> game.sees(awaited));
  }

  /** The button ignores a press that comes hard on a change of screen. */
  private void onward(String what, BooleanSupplier arrived) {
    game.waitUntil(
        what,
        () -> {
          game.pass(1);
          if (!arrived.getAsBoolean()) {
            game.press("host.onward");
          }
          return arrived.getAsBoolean();
        });
  }

  private void joining() throws IOException {
    DataFolder hosts = new DataFolder(folder.resolve("host"));
    try (Contest contest =
            new Archive(hosts)
                .create(new Plan(Playlist.named("quick").levels(), 10, 2, 8, false, 0));
        RunningServer served =
            new ClassServer(contest, hosts, InetAddress.getLoopbackAddress(), OptionalInt.of(0))) {
      visit("join.title", "join");
      game.enter("field.address", served.invitations().get(0).address());
      game.enter("field.code", contest.keys().code());
      game.press("join.go");
      game.waitFor("team." + Plan.teamName(1));
      look("seat-lobby");
      contest.advance(Status.Phase.LOBBY);
      game.waitUntil("the count", () -> game.words().contains(Texts.get("seat.count", 300)));
      look("seat-round");
      game.press("seat.score");
      game.waitFor("stars");
      look("seat-result");
      game.press("seat.back");
      contest.advance(Status.Phase.ROUND);
      game.waitUntil("the reveal", () -> !game.sees("seat.score"));
      look("seat-reveal");
      game.press("back");
    }
  }

  private void stand() throws IOException {
    Ledger ledger =
        new Ledger(game.data, () -> LocalDate.now(ZoneId.systemDefault()), new ErrorLog(game.data));
    new Random(1).ints(120, 0, 1200).forEach(ledger::score);
    game.game.screens().kiosk().open(KioskOptions.USUAL.withPin("2468"), false, () -> {});
    lookAtStand("attract");
    game.pass(12);
    lookAtStand("attract-morphed");
    attend("play");
    attend("duel");
    game.press("kiosk.meet-robot");
    game.pass(61);
    lookAtStand("idle");
    game.press("kiosk.stay");
    List.of(Input.Keys.CONTROL_LEFT, Input.Keys.SHIFT_LEFT, Input.Keys.K).forEach(game::key);
    List.of(Input.Keys.CONTROL_LEFT, Input.Keys.SHIFT_LEFT).forEach(game.stage()::keyUp);
    lookAtStand("pin");
    "2468".chars().forEach(digit -> game.press("kiosk.pin." + (char) digit));
    game.press("kiosk.go");
    game.press("kiosk.desk.reset");
    lookAtStand("desk");
    assertThat(game.data.kiosk().resolve("errors.log")).doesNotExist();
  }

  private void attend(String kind) throws IOException {
    game.press("kiosk." + kind);
    game.pass(2.1);
    lookAtStand(kind + "-brief");
    game.press("kiosk.go");
    for (int press = 0; game.sees("kiosk.ticket") || game.sees("kiosk.ticket.0"); press++) {
      if (press == 12) {
        lookAtStand(kind + "-shift");
      }
      game.press(kind.equals("play") ? "kiosk.ticket" : "kiosk.ticket." + press % 2);
      game.pass(0.8);
    }
    game.pass(5.1);
    lookAtStand(kind + "-reveal");
    if (kind.equals("play")) {
      for (String step : List.of("robot", "door", "cell", "score")) {
        game.press("kiosk.go");
        game.pass(7.1);
        lookAtStand(step);
      }
      game.press("kiosk.go");
    }
  }

  /** The shortest 22-inch display, of 21:9, is 220 mm high. */
  private void lookAtStand(String name) throws IOException {
    look("stand-" + name);
    LayoutChecks.shown(game.stage().getRoot())
        .filter(actor -> actor instanceof Button || actor instanceof Slider)
        .filter(
            actor ->
                Math.min(LayoutChecks.box(actor, 0).width, LayoutChecks.box(actor, 0).height)
                        * 220
                        / Game.LAYOUT_HEIGHT
                    < 20)
        .forEach(actor -> faults.add(name + ": under 20 mm: " + actor.getName()));
  }

  private void visit(String button, String name) throws IOException {
    game.press(button);
    look(name);
  }

  private void look(String name) throws IOException {
    stops++;
    game.settle();
    List<String> found = game.faults(withContrast);
    // A figure may be walking past a word, so a fault counts only if it lasts.
    for (int again = 0; again < 3 && !found.isEmpty(); again++) {
      game.pass(0.5);
      found.retainAll(game.faults(withContrast));
    }
    found.forEach(fault -> faults.add(name + ": " + fault));
    if (!Accessibility.isEnlarged()
        && LayoutChecks.shown(game.stage().getRoot())
            .anyMatch(actor -> actor instanceof Scroller scroller && scroller.hidden() > 0)) {
      faults.add(name + ": needs scrolling at the usual size");
    }
    String pictures = System.getenv("SCREENSHOTS");
    if (pictures != null && withContrast) {
      ImageIO.write(game.picture(), "png", Path.of(pictures, label + "-" + name + ".png").toFile());
    }
  }
}
