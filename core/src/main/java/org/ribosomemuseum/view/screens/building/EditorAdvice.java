package org.ribosomemuseum.view.screens.building;

import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.building.editing.Part;
import org.ribosomemuseum.game.building.editing.PlanEditor;
import org.ribosomemuseum.game.building.editing.Spot;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.plan.SiteWording;

/** The one line that says what to do next, or what is amiss. It never says what to build. */
record EditorAdvice(String words, boolean isAlert) {
  private static final int BUSY_ROOMS = 3;

  static EditorAdvice of(PlanEditor editor, PlanSolution solved, ViewMode view) {
    Part held = editor.held();
    if (!editor.refusal().isEmpty()) {
      return new EditorAdvice(Texts.get(editor.refusal()), true);
    }
    if (editor.isRemoving()) {
      return new EditorAdvice(Texts.get("build.removing"), false);
    }
    if (held != null && editor.hasJustPicked(held)) {
      String where = held.painting() != null ? "plot" : held == Part.DESK ? "room" : "wall";
      return new EditorAdvice(
          Texts.get("build.tap-" + where, Texts.get("part." + Texts.keyOf(held) + ".does")), false);
    }
    String usual =
        view == ViewMode.MUSEUM ? remarkOn(editor.selected(), solved) : "build.molecules";
    return new EditorAdvice(
        Texts.get(SiteWording.obstacle(solved).orElse(usual)), solved.isJammed());
  }

  /** The key of what the picture's tags leave unsaid about a spot. */
  private static String remarkOn(@Nullable Spot spot, PlanSolution solved) {
    MuseumPlan plan = solved.model().plan();
    if (spot instanceof Spot.OnPlot on && solved.isReached(on.plot()) && !solved.sorts(on.plot())) {
      return "build.sorts-nobody";
    }
    if (spot instanceof Spot.InWall in
        && in.wall().isOuter()
        && spot.partIn(plan).orElseThrow() == Part.ARCH
        && solved.isReached(in.wall().first())) {
      return plan.roomsBeforeAnyDoor().contains(in.wall().first())
          ? "build.is-entrance"
          : "build.is-exit";
    }
    boolean busy = solved.model().crowd().kinds().size() > 2 && plan.rooms().size() > BUSY_ROOMS;
    return busy ? "build.follow" : "build.streams";
  }
}
