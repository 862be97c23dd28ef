package org.ribosomemuseum.view.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.ClassRecord;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Shelf;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.screens.host.ClassSetupScreen;
import org.ribosomemuseum.view.screens.host.HostScreen;
import org.ribosomemuseum.view.screens.host.HostSession;
import org.ribosomemuseum.view.screens.host.PastClassesScreen;
import org.ribosomemuseum.view.screens.host.RunningServer;
import org.ribosomemuseum.view.screens.join.HostConnection;
import org.ribosomemuseum.view.screens.join.JoinScreen;
import org.ribosomemuseum.view.screens.join.StudentScreen;

/** Opens the screens for running a class, and for joining one. */
public final class ClassScreens {
  private final Painter painter;
  private final ScreenStack stack;
  private final NoticeBanner notices;
  private final BackgroundTasks tasks;
  private final DataFolder data;
  private final Archive archive;
  private final Runnable title;
  private @Nullable Function<Contest, RunningServer> server;

  ClassScreens(
      Painter painter,
      ScreenStack stack,
      NoticeBanner notices,
      BackgroundTasks tasks,
      DataFolder data,
      Runnable title) {
    this.painter = painter;
    this.stack = stack;
    this.notices = notices;
    this.tasks = tasks;
    this.data = data;
    this.title = title;
    archive = new Archive(data);
  }

  /** Says how a class is put on the network. A window must, before any is opened. */
  public void serveWith(Function<Contest, RunningServer> chosen) {
    server = chosen;
  }

  /** Offers a new class, and the last one if that was cut off. */
  public void openSetup(Plan plan) {
    ClassSetupScreen setup =
        setup(plan, "setup.open", title, chosen -> host(() -> archive.create(chosen)));
    setup.addLink("past.title", this::openPast);
    archive
        .newest()
        .filter(last -> last.state() == Archive.State.UNFINISHED)
        .ifPresent(last -> setup.offerToResume(last, () -> host(() -> archive.resume(last.id()))));
    stack.replace(setup);
  }

  /** Opens a class on another thread, serves it, and projects it. */
  public void host(Supplier<Contest> opening) {
    tasks.start(
        Texts.get("setup.working"),
        () -> {
          HostSession session = new HostSession(opening.get(), Objects.requireNonNull(server));
          HostScreen.Navigation navigation =
              new HostScreen.Navigation(title, () -> openReplan(session.contest()), notices::add);
          return () -> stack.replace(new HostScreen(painter, session, navigation));
        });
  }

  void openJoin(String name) {
    Consumer<JoinScreen.Form> join =
        form ->
            tasks.start(
                Texts.get("join.working"),
                () -> {
                  HostConnection link = new HostConnection(form, data);
                  return () ->
                      stack.push(new StudentScreen(painter, link, stack::pop, notices::add));
                });
    stack.replace(new JoinScreen(painter, name, title, join));
  }

  /** While a class is open, no dropped file may lead away from it. Returns whether one is. */
  boolean takeFile(Path file) {
    if (stack.top() instanceof HostScreen host) {
      host.takeFile(file);
    } else if (stack.top() instanceof ClassSetupScreen setup) {
      setup.takeFile(file);
    }
    return stack.holds(HostScreen.class)
        || stack.holds(ClassSetupScreen.class)
        || stack.holds(StudentScreen.class);
  }

  private ClassSetupScreen setup(Plan plan, String doneKey, Runnable back, Consumer<Plan> done) {
    List<Level> known = new Shelf(data).withCampaign(notices::add);
    return new ClassSetupScreen(
        painter, plan, known, doneKey, new ClassSetupScreen.Navigation(back, done, notices::add));
  }

  private void openReplan(Contest contest) {
    Consumer<Plan> apply =
        plan ->
            tasks.start(
                Texts.get("setup.working"),
                () -> {
                  contest.replan(plan);
                  return stack::pop;
                });
    stack.push(setup(contest.plan(), "setup.apply", stack::pop, apply));
  }

  private void openPast() {
    tasks.start(Texts.get("past.working"), this::listPast);
  }

  private Runnable listPast() {
    List<Archive.Listing> classes = archive.list();
    PastClassesScreen.Navigation navigation =
        new PastClassesScreen.Navigation(
            () -> openSetup(Plan.usual()),
            id -> host(() -> archive.resume(id)),
            id ->
                tasks.start(
                    Texts.get("past.working"),
                    () -> {
                      ClassRecord record = archive.read(id);
                      return () -> stack.top().fire(HostSession.export(record));
                    }),
            id ->
                tasks.start(
                    Texts.get("past.working"),
                    () -> {
                      archive.delete(id);
                      return listPast();
                    }));
    return () -> stack.replace(new PastClassesScreen(painter, classes, navigation));
  }
}
