package org.ribosomemuseum.view.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.game.workshop.Copybook;
import org.ribosomemuseum.game.workshop.Examples;
import org.ribosomemuseum.game.workshop.Sandboxes;
import org.ribosomemuseum.game.workshop.Workshop;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.screens.workshop.WorkshopScreen;

/** Opens the workshop on an example, a sandbox's model or a file. */
public final class WorkshopScreens {
  private final Painter painter;
  private final ScreenStack stack;
  private final NoticeBanner notices;
  private final DataFolder data;
  private final LongSupplier nextSeed;
  private final Runnable back;
  private @Nullable Workshop latest;

  WorkshopScreens(
      Painter painter,
      ScreenStack stack,
      NoticeBanner notices,
      DataFolder data,
      LongSupplier nextSeed,
      Runnable back) {
    this.painter = painter;
    this.stack = stack;
    this.notices = notices;
    this.data = data;
    this.nextSeed = nextSeed;
    this.back = back;
  }

  /** The workshop that is open, if one is. */
  public Optional<Workshop> latest() {
    return Optional.ofNullable(stack.holds(WorkshopScreen.class) ? latest : null);
  }

  /** Picks up at the model that was last changed. */
  public void open() {
    try {
      Copybook.list(data).stream()
          .findFirst()
          .ifPresentOrElse(
              file -> open(Copybook.open(data, file)), () -> openExample(Examples.IDS.get(0)));
    } catch (BadInputException unreadable) {
      openExample(Examples.IDS.get(0));
      notices.add(unreadable.getMessage());
    }
  }

  public Workshop openExample(String id) {
    return open(new Copybook(data, id, Examples.text(id)));
  }

  public Workshop open(String name, Subject subject) {
    return open(new Copybook(data, name, Sandboxes.antimony(subject)));
  }

  void openSandbox(Subject subject) {
    open(subject.name(), subject);
    Sandboxes.omission(subject).ifPresent(notices::add);
  }

  /** Opens a model's file, or says what is wrong with it and stays put. */
  public void openFile(Path file) {
    // The file may be the one that is open, with changes still to be saved.
    latest().ifPresent(Workshop::flush);
    try {
      open(Copybook.open(data, file));
    } catch (BadInputException e) {
      notices.add(e.getMessage());
    }
  }

  public Workshop open(Copybook draft) {
    long seed = nextSeed.getAsLong();
    Workshop workshop = new Workshop(draft, seed);
    latest = workshop;
    stack.visit(
        new WorkshopScreen(
            painter,
            workshop,
            seed,
            new WorkshopScreen.Navigation(
                back, this::openExample, () -> Copybook.list(data), this::openFile, notices::add)));
    return workshop;
  }
}
