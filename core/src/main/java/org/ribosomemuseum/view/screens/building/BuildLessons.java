package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.editing.Part;
import org.ribosomemuseum.game.building.editing.PlanEditor;
import org.ribosomemuseum.game.building.editing.Spot;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.demo.PartDemo;
import org.ribosomemuseum.view.screens.challenge.TutorialPointer;

/** What a level teaches before it is first played: the controls, or a part that is new in it. */
final class BuildLessons {
  private BuildLessons() {}

  /** The first part in a bundled level's tray that has something to show, and is in none before. */
  static Optional<Part> newPart(BuildChallenge level) {
    if (!level.isBundled() || level.number() == 1) {
      return Optional.empty();
    }
    List<Part> parts = new ArrayList<>(Part.offeredBy(level.rules()));
    BuildChallenge.bundled()
        .subList(0, level.number() - 1)
        .forEach(earlier -> parts.removeAll(Part.offeredBy(earlier.rules())));
    return parts.stream().filter(part -> SelectionPanel.demoOf(part) != null).findFirst();
  }

  /** Shows a part at work, on a card. A phone must have room for any question under it. */
  static void introduce(Painter painter, Overlay overlay, Part part, BuildChallenge level) {
    overlay
        .card()
        .add(
            new LiveLabel(
                painter, TextStyle.HEADING, Texts.get("build.new-part", PartTile.nameOf(part))))
        .row();
    overlay
        .card()
        .add(
            new PartDemo(
                painter,
                Objects.requireNonNull(SelectionPanel.demoOf(part)),
                level.rules().crowd()))
        .height(Accessibility.pick(208, 170, level.guessChoices().isEmpty() ? 150 : 76))
        .pad(8, 0, 6, 0)
        .row();
    overlay
        .card()
        .add(
            new LiveLabel(
                    painter,
                    TextStyle.regular(Accessibility.isCompact() ? 15 : 17),
                    Texts.get("part." + Texts.keyOf(part) + ".intro"))
                .wrapped())
        .padBottom(10)
        .row();
  }

  /** Points the way through a gallery, a desk and its dial. */
  static TutorialPointer pointer(
      Painter painter,
      Group screen,
      PlanWorkspace work,
      IntSupplier stars,
      BooleanSupplier opened) {
    PlanEditor editor = work.editor();
    Actor plot = work.site().targetOf(new Spot.OnPlot(Plot.FIRST));
    Actor desk = work.site().targetOf(new Spot.AtDesk(Plot.FIRST));
    Supplier<TutorialPointer.Remark> gallery =
        () ->
            editor.held() == Part.GALLERY_CAT
                ? new TutorialPointer.Remark("build.coach.plot", plot, false)
                : new TutorialPointer.Remark(
                    "build.coach.gallery", screen.findActor("part.gallery-cat"), true);
    Supplier<TutorialPointer.Remark> ticket =
        () ->
            editor.held() == Part.DESK
                ? new TutorialPointer.Remark("build.coach.room", plot, false)
                : new TutorialPointer.Remark(
                    "build.coach.desk", screen.findActor("part.desk"), true);
    Supplier<TutorialPointer.Remark> dial =
        () -> {
          Actor down = screen.findActor("dial.down");
          if (stars.getAsInt() > 1) {
            return new TutorialPointer.Remark(
                stars.getAsInt() < Challenge.MOST_STARS ? "build.coach.open" : "build.coach.done",
                screen.findActor("build.open"),
                false);
          }
          boolean slow = work.solution().givesTickets() && !editor.rules().isMetBy(work.solution());
          return down == null && work.measures().getStage() != null
              ? new TutorialPointer.Remark("build.nothing-selected.no-doors", desk, false)
              : new TutorialPointer.Remark(
                  slow ? "build.coach.slow" : "build.coach.dial", down, false);
        };
    return new TutorialPointer(
        painter,
        () -> ViewMode.MUSEUM,
        List.of(
            new TutorialPointer.Lesson(
                gallery, () -> editor.plan().rooms().containsKey(Plot.FIRST)),
            new TutorialPointer.Lesson(ticket, () -> work.solution().givesTickets()),
            new TutorialPointer.Lesson(dial, opened)));
  }
}
