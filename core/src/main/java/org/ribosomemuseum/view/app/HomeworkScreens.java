package org.ribosomemuseum.view.app;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.links.Place;
import org.ribosomemuseum.game.ownlevels.OwnChallenges;
import org.ribosomemuseum.game.scorm.Assignment;
import org.ribosomemuseum.game.scorm.Gradebook;
import org.ribosomemuseum.game.scorm.HomeworkSitting;
import org.ribosomemuseum.game.scorm.Lms;
import org.ribosomemuseum.game.scorm.ScormPackage;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.screens.homework.HomeworkMakerScreen;

/** Opens the maker of homework, and the homework that a package holds. */
final class HomeworkScreens {
  private final AppContext context;
  private @Nullable HomeworkSitting sitting;

  HomeworkScreens(AppContext context) {
    this.context = context;
  }

  /** The homework that is being played, if one is. It lasts as long as the game. */
  Optional<HomeworkSitting> sitting() {
    return Optional.ofNullable(sitting);
  }

  /** The way into the maker, where the browser game's files are to be had. */
  Optional<Runnable> maker() {
    return context.platform.site().map(site -> this::openMaker);
  }

  /** Takes up an assignment where the LMS has it. One that cannot be read is refused. */
  void begin(String text, @Nullable Lms lms) {
    Assignment assignment = Assignment.parse(text, LevelKinds.CATALOG);
    Gradebook gradebook = new Gradebook(lms, System::currentTimeMillis, context.notices::add);
    HomeworkSitting begun = new HomeworkSitting(assignment, gradebook, context.notices::add);
    sitting = begun;
    if (begun.hasEarlierTries()) {
      context.tasks.start(
          Texts.get("homework.resuming"),
          begun
              .scoreEarlierTries()
              .<Runnable>map(tries -> () -> begun.resume(tries, context.profiles().current())));
    }
  }

  private void openMaker() {
    context.stack.visit(
        new HomeworkMakerScreen(
            context.painter,
            LevelKinds.CATALOG,
            new OwnChallenges(context.platform.storage()).readAll(context.notices::add),
            context.back,
            this::make,
            context.notices::add));
    context.stack.name(Place.HOMEWORK);
  }

  private void make(Assignment assignment) {
    Job<Map<String, byte[]>> site =
        context.platform.site().orElseThrow(() -> new BadInputException("error.homework.absent"));
    context.tasks.start(
        Texts.get("homework.making"),
        ScormPackage.make(assignment, site)
            .<Runnable>map(
                zip ->
                    () ->
                        context.exports.save(
                            "homework", ScormPackage.EXTENSION, zip, Texts.get("homework.made"))));
  }
}
