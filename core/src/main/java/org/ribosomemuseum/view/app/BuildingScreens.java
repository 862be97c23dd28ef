package org.ribosomemuseum.view.app;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.BuildLevel;
import org.ribosomemuseum.game.building.editing.PlanDraft;
import org.ribosomemuseum.game.building.editing.PlanHistory;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.discovery.CardCollection;
import org.ribosomemuseum.game.links.Fragments;
import org.ribosomemuseum.game.links.Place;
import org.ribosomemuseum.game.playback.Playhead;
import org.ribosomemuseum.game.progress.PlayerFiles;
import org.ribosomemuseum.simulation.jobs.Task;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.PlanModel;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.screens.building.FreeBuildingScreen;
import org.ribosomemuseum.view.screens.cards.CardRoomScreen;

/** Opens free building, and the card room. */
final class BuildingScreens {
  private static final int USUAL_COLUMNS = 3;

  private final AppContext context;
  private final BiConsumer<String, String> workshop;
  private final Consumer<Challenge<?>> play;

  BuildingScreens(
      AppContext context, BiConsumer<String, String> workshop, Consumer<Challenge<?>> play) {
    this.context = context;
    this.workshop = workshop;
    this.play = play;
  }

  /** Picks up at the present player's work in progress. */
  void openSandbox() {
    open(savedDraft(), ViewMode.MUSEUM, Optional.of(files()));
  }

  /** The plan becomes the latest step of that work, so undo leads back to what was there. */
  void openSandbox(PlanModel model) {
    context.stack.flush();
    open(savedDraft().with(model), ViewMode.MUSEUM, Optional.of(files()));
  }

  /** Shows a plan, and touches nobody's data. */
  Playhead show(PlanModel model, ViewMode view) {
    return open(PlanDraft.blank(1).with(model), view, Optional.empty());
  }

  void openCards() {
    context.stack.visit(
        new CardRoomScreen(
            context.painter, new CardCollection(files()), context.back, this::openSandbox));
    context.stack.name(Place.CARDS);
  }

  private PlayerFiles files() {
    return context.profiles().current().files();
  }

  private PlanDraft savedDraft() {
    return PlanDraft.readSandbox(files()).orElseGet(() -> PlanDraft.blank(USUAL_COLUMNS));
  }

  private Playhead open(PlanDraft draft, ViewMode view, Optional<PlayerFiles> files) {
    FreeBuildingScreen.Navigation navigation =
        new FreeBuildingScreen.Navigation(
            context.back,
            files,
            workshop,
            changed -> open(changed, ViewMode.MUSEUM, files),
            this::make,
            context::complaining);
    FreeBuildingScreen screen =
        new FreeBuildingScreen(context.painter, draft, view, context.nextSeed(), navigation);
    context.stack.visit(screen);
    context.stack.name(Place.BUILD);
    PlanHistory history = draft.history();
    context.headers.offerShare(
        screen, () -> Fragments.ofPlan(history.plan(), draft.crowd()), "link.copied-plan");
    files.ifPresent(
        own ->
            context.stack.onFlush(
                new ChangeSaver<>(null, history::plan, plan -> keep(own, draft, plan))));
    return screen.playhead();
  }

  /** Onto what is saved, which another tab may have added to. */
  private static void keep(PlayerFiles files, PlanDraft draft, MuseumPlan plan) {
    PlanDraft saved = PlanDraft.readSandbox(files).orElse(draft);
    saved
        .withColumns(Math.max(saved.columns(), draft.columns()))
        .with(new PlanModel(plan, VisitorCrowd.named(draft.crowd())))
        .save(files, PlanDraft.SANDBOX);
  }

  /** It is saved only once a search has shown that it can be won. */
  private void make(BuildLevel level, Runnable made) {
    BuildChallenge challenge = new BuildChallenge(level);
    Task<MuseumPlan> search = context.platform.jobs().start(challenge.findPar());
    context.tasks.awaitQuietly(
        Texts.get("maker.working"),
        search::isDone,
        () -> {
          search.await();
          context.notices.add(OwnLevelSaver.save(context, challenge).words());
          made.run();
          play.accept(challenge);
        });
  }
}
