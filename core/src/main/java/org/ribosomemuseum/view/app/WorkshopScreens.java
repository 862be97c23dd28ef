package org.ribosomemuseum.view.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.links.Place;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.game.workshop.Copybook;
import org.ribosomemuseum.game.workshop.Examples;
import org.ribosomemuseum.game.workshop.Sandboxes;
import org.ribosomemuseum.game.workshop.Workshop;
import org.ribosomemuseum.simulation.sbml.SbmlConverter;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.view.screens.workshop.WorkshopScreen;

/** Opens the workshop on an example, a sandbox's model or a file. */
public final class WorkshopScreens {
  private final AppContext context;
  private final Storage storage;
  private final SbmlConverter sbml;
  private @Nullable Workshop latest;

  WorkshopScreens(AppContext context) {
    this.context = context;
    storage = context.platform.storage();
    sbml = context.platform.sbml();
  }

  /** The workshop that is open, if one is. */
  public Optional<Workshop> latest() {
    return Optional.ofNullable(context.stack.holds(WorkshopScreen.class) ? latest : null);
  }

  /** Picks up at the model that was last changed. */
  public void open() {
    try {
      Copybook.list(storage).stream()
          .findFirst()
          .ifPresentOrElse(
              file -> open(Copybook.openSaved(storage, file, sbml)),
              () -> openExample(Examples.IDS.get(0)));
    } catch (BadInputException unreadable) {
      openExample(Examples.IDS.get(0));
      context.notices.add(unreadable.getMessage());
    }
  }

  public Workshop open(String name, Subject subject) {
    return open(new Copybook(storage, name, Sandboxes.antimony(subject)));
  }

  public Workshop open(Copybook draft) {
    long seed = context.nextSeed();
    Workshop workshop = new Workshop(draft, seed, context.platform.jobs());
    latest = workshop;
    WorkshopScreen.Navigation navigation =
        new WorkshopScreen.Navigation(
            context.back,
            this::openExample,
            () -> Copybook.list(storage),
            file -> read(() -> Copybook.openSaved(storage, file, sbml)),
            context.notices::add);
    context.stack.visit(new WorkshopScreen(context.painter, workshop, seed, sbml, navigation));
    context.stack.name(Place.WORKSHOP);
    context.stack.onFlush(workshop::flush);
    context.headers.offerPicker(context.stack.top());
    return workshop;
  }

  void openText(String name, String text) {
    open(new Copybook(storage, name, text));
  }

  public Workshop openExample(String id) {
    return open(new Copybook(storage, id, Examples.text(id)));
  }

  void openSandbox(Subject subject) {
    open(subject.name(), subject);
    Sandboxes.omission(subject).ifPresent(context.notices::add);
  }

  void openFile(Path file) {
    read(() -> Copybook.open(storage, file, sbml));
  }

  /** Opens a model's file, or says what is wrong with it and stays put. */
  private void read(Supplier<Copybook> reading) {
    // The file may be the one that is open, with changes still to be saved.
    latest().ifPresent(Workshop::flush);
    context.complaining(() -> open(reading.get()));
  }
}
