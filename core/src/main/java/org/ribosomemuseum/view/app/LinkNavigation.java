package org.ribosomemuseum.view.app;

import java.util.Optional;
import java.util.function.Consumer;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.links.Destination;
import org.ribosomemuseum.game.links.Fragments;
import org.ribosomemuseum.game.links.LinkReader;
import org.ribosomemuseum.game.links.Place;
import org.ribosomemuseum.game.scorm.HomeworkSitting;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.screens.map.MapScreen;
import org.ribosomemuseum.view.screens.title.TitleScreen;

/** Follows links, and the browser's Back and Forward. */
final class LinkNavigation {
  private final AppContext context;
  private final LevelScreens levels;
  private final HomeworkScreens homework;
  private final Consumer<Place> places;
  private final Consumer<String> sandbox;
  private final LinkReader reader;

  LinkNavigation(
      AppContext context,
      LevelScreens levels,
      HomeworkScreens homework,
      Consumer<Place> places,
      Consumer<String> sandbox) {
    this.context = context;
    this.levels = levels;
    this.homework = homework;
    this.places = places;
    this.sandbox = sandbox;
    reader = new LinkReader(LevelKinds.CATALOG, levels::codeReader);
  }

  /** A faulty link lands on the title, with its cause. */
  void open(String fragment) {
    try {
      follow(fragment);
    } catch (BadInputException fault) {
      context.title.run();
      context.notices.add(Texts.get("link.not-opened", fault.getMessage()));
    }
  }

  /** A faulty link is refused. In homework, only the levels that were set can be reached. */
  void follow(String fragment) {
    context.tasks.dropQuietWait();
    context.stack.flush();
    Destination destination = reader.read(fragment);
    Optional<HomeworkSitting> sitting = homework.sitting();
    if (sitting.isPresent()) {
      context.title.run();
      if (destination instanceof Destination.ToLevel named) {
        sitting.get().assignment().levels().stream()
            .filter(level -> level.key().equals(named.level().key()))
            .findFirst()
            .ifPresent(levels::open);
        context.tasks.leadTo(Fragments.ofLevel(named.level()));
      } else if (destination.equals(new Destination.ToPlace(Place.SETTINGS))) {
        places.accept(Place.SETTINGS);
      }
    } else if (destination instanceof Destination.ToMap map) {
      levels.setVariant(map.variant());
      levels.openWholeMap();
    } else if (destination.equals(new Destination.ToPlace(Place.TITLE))) {
      context.title.run();
    } else {
      // Back needs somewhere to lead, and a level that is still being solved needs a backdrop.
      if (context.stack.holds(MapScreen.class) || context.stack.holds(TitleScreen.class)) {
        context.stack.keepFirst(1);
      } else {
        context.title.run();
      }
      visit(destination);
    }
  }

  private void visit(Destination destination) {
    if (destination instanceof Destination.ToPlace named) {
      places.accept(named.place());
    } else if (destination instanceof Destination.ToSandbox named) {
      sandbox.accept(named.model());
    } else if (destination instanceof Destination.ToPlan named) {
      levels.building().openSandbox(named.model());
    } else if (destination instanceof Destination.ToCode named) {
      levels.openHandedIn(named.tried());
    } else if (destination instanceof Destination.ToLevel named) {
      Challenge<?> level = named.level();
      if (level.isBundled() && level.hasVariants()) {
        // So that the next step is in the class's variant too.
        levels.setVariant(level.variant());
      }
      levels.open(level);
      LevelScreens.placeOf(() -> Fragments.ofLevel(level)).ifPresent(context.tasks::leadTo);
    }
  }
}
