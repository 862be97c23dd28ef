package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.game.building.editing.Part;
import org.ribosomemuseum.game.building.editing.PlanEditor;
import org.ribosomemuseum.game.building.editing.Spot;
import org.ribosomemuseum.game.museum.PlanRun;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.Passage;
import org.ribosomemuseum.simulation.plan.PlanModel;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.simulation.plan.RateDial;
import org.ribosomemuseum.simulation.plan.RoomMix;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.SegmentedControl;
import org.ribosomemuseum.view.scenes.demo.PartDemo;
import org.ribosomemuseum.view.scenes.plan.SiteWording;
import org.ribosomemuseum.view.scenes.plan.SpotPlaces;

/** The controls of the part that is selected, or a demonstration of the one that is in hand. */
final class SelectionPanel extends Table {

  private static final float HEIGHT = 132;
  private static final float COMPACT_HEIGHT = 140;

  private final Painter painter;
  private final PlanEditor editor;
  private final PlanRun run;
  private final boolean[] tooSlow = new boolean[RateDial.NOTCHES];
  private @Nullable Actor offer;
  private @Nullable Spot shownSpot;
  private @Nullable Part shownPart;
  private @Nullable KindShares shares;
  private @Nullable MuseumPlan markedFor;

  SelectionPanel(Painter painter, PlanEditor editor, PlanRun run) {
    this.painter = painter;
    this.editor = editor;
    this.run = run;
    Layouts.column(this).defaults().minWidth(0);
    editor.addListener(edit -> follow());
    showNothing();
    follow();
  }

  /** The same for every part, so that nothing under it shifts. A phone has none to spare. */
  @Override
  public float getPrefHeight() {
    if (!Accessibility.isCompact()) {
      return HEIGHT;
    }
    return shownPart == null ? super.getPrefHeight() : COMPACT_HEIGHT;
  }

  @Override
  public float getMinHeight() {
    return getPrefHeight();
  }

  /** Shows a button for as long as the site is empty, and nothing is in hand. */
  void offerWhileEmpty(Actor button) {
    offer = button;
    clearChildren();
    showNothing();
    follow();
  }

  /** Null for a bare room, which has nothing to show. */
  static PartDemo.@Nullable Subject demoOf(Part part) {
    return switch (part) {
      case GALLERY_CAT -> PartDemo.Subject.GALLERY;
      case GALLERY_FACE -> PartDemo.Subject.FACE_GALLERY;
      case BARE -> null;
      case ARCH -> PartDemo.Subject.ARCH;
      case DOOR -> PartDemo.Subject.DOOR;
      case TURNSTILE -> PartDemo.Subject.TURNSTILE;
      case DESK -> PartDemo.Subject.DESK;
    };
  }

  /** It is built again only for another part, so that a dial can be dragged. */
  private void follow() {
    Spot spot = editor.selected();
    Part part = spot == null ? editor.held() : spot.partIn(editor.plan()).orElseThrow();
    if (!Objects.equals(spot, shownSpot) || part != shownPart) {
      shownSpot = spot;
      shownPart = part;
      shares = null;
      markedFor = null;
      clearChildren();
      if (part == null) {
        showNothing();
      } else if (spot == null) {
        showDemo(part);
      } else {
        showControls(spot, part);
      }
    }
    if (shares != null && spot != null) {
      shares.show(kind -> shareOf(spot, kind));
    }
    if (spot != null && spot.notchIn(editor.plan()).isPresent()) {
      markSlowNotches(spot);
    }
    if (offer != null) {
      offer.setVisible(editor.plan().rooms().isEmpty());
    }
  }

  /** It takes a solve for each notch, and turning the dial itself changes no mark. */
  private void markSlowNotches(Spot dial) {
    MuseumPlan rest = dial.dialledIn(editor.plan(), 0);
    if (rest.equals(markedFor)) {
      return;
    }
    markedFor = rest;
    BuildRules rules = editor.rules();
    for (int notch = 0; notch < tooSlow.length; notch++) {
      tooSlow[notch] =
          run.solution().givesTickets()
              && !rules.isMetBy(new PlanSolution(dial.dialledIn(rest, notch), rules.crowd()));
    }
  }

  private void showNothing() {
    String key =
        editor.rules().tray().doors() > 0
            ? "build.nothing-selected"
            : "build.nothing-selected.no-doors";
    Supplier<String> words =
        () -> Texts.get(editor.plan().desks().isEmpty() ? "build.nothing-built" : key);
    add(new LiveLabel(painter, TextStyle.regular(14), words).ink(ThemeColour.MUTED).wrapped())
        .expandY()
        .row();
    if (offer != null) {
      add(offer).height(44).padBottom(Accessibility.isCompact() ? 0 : 24);
    }
  }

  private void showDemo(Part part) {
    add(new LiveLabel(painter, TextStyle.LABEL, PartTile.nameOf(part))).row();
    PartDemo.Subject subject = demoOf(part);
    add(subject == null
            ? description(part)
            : new PartDemo(painter, subject, editor.rules().crowd()))
        .grow()
        .minHeight(0)
        .prefSize(0)
        .padTop(4);
  }

  private void showControls(Spot spot, Part part) {
    boolean dialled = spot.notchIn(editor.plan()).isPresent();
    IntSupplier notch = () -> spot.notchIn(editor.plan()).orElse(0);
    LiveLabel wait =
        new LiveLabel(
            painter,
            TextStyle.SMALL,
            () ->
                dialled
                    ? Texts.get("build.after", SiteWording.wait(RateDial.rate(notch.getAsInt())))
                    : "");
    add(Layouts.ends(
            new LiveLabel(painter, TextStyle.LABEL, PartTile.nameOf(part)),
            wait.ink(ThemeColour.MUTED)))
        .row();
    if (dialled) {
      add(dial(spot, notch)).height(46).padTop(4).row();
    } else if (part.painting() != null && editor.rules().tray().rooms() > 1) {
      add(paintings(spot))
          .height(38)
          .pad(Accessibility.isCompact() ? 4 : 8, 0, Accessibility.isCompact() ? 2 : 4, 0)
          .row();
    } else {
      add(description(part)).height(Accessibility.isCompact() ? 52 : 50).row();
    }
    String heading =
        part.painting() != null
            ? "build.found"
            : part == Part.DESK ? "build.serves" : "build.takes";
    if (part != Part.ARCH) {
      shares = new KindShares(painter, run.graph().kinds(), Texts.get(heading));
      add(shares).padTop(3).row();
    }
    Table buttons = new Table().left();
    buttons.defaults().height(32).minWidth(0).padRight(4);
    buttons.add(button("build.remove-this", "build.remove", () -> editor.remove(spot)));
    if (part == Part.DOOR && editor.plan().count(Passage.Sort.DOOR) > 1) {
      buttons.add(button("build.all-doors", "build.all-doors", () -> editor.setAllDoorsLike(spot)));
    }
    if (spot instanceof Spot.InWall in
        && editor.plan().passageIn(in.wall()).orElseThrow().canTurnRound()) {
      buttons.add(button("build.turn", "build.turn", () -> editor.turnRound(spot)));
    }
    add(buttons).expandY().bottom();
  }

  private Table dial(Spot spot, IntSupplier notch) {
    Table row = new Table();
    row.add(
        Button.icon(
                painter,
                "dial.down",
                () -> "icon/minus",
                () -> editor.setDial(spot, notch.getAsInt() - 1))
            .style(Button.Style.SECONDARY));
    row.add(
            new DialBars(
                painter, notch, each -> tooSlow[each], chosen -> editor.setDial(spot, chosen)))
        .grow()
        .pad(0, 8, 0, 8);
    row.add(
        Button.icon(
                painter,
                "dial.up",
                () -> "icon/plus",
                () -> editor.setDial(spot, notch.getAsInt() + 1))
            .style(Button.Style.SECONDARY));
    return row;
  }

  private SegmentedControl paintings(Spot spot) {
    SegmentedControl choices = new SegmentedControl(painter, TextStyle.bold(14));
    for (Part room : Part.offeredBy(editor.rules())) {
      if (room.painting() != null) {
        choices.addChoice(
            "hang." + Texts.keyOf(room),
            Texts.get("part." + Texts.keyOf(room) + ".short"),
            () -> shownPart == room,
            () -> {
              if (shownPart != room) {
                editor.place(room, spot);
              }
            });
      }
    }
    return choices;
  }

  private LiveLabel description(Part part) {
    return new LiveLabel(
            painter, TextStyle.regular(14), Texts.get("part." + Texts.keyOf(part) + ".does"))
        .wrapped();
  }

  private Button button(String name, String key, Runnable action) {
    return Button.of(painter, name, () -> Texts.get(key), TextStyle.SMALL_BOLD, action)
        .padding(9)
        .style(Button.Style.SECONDARY);
  }

  /** A room's mix, or the chance that a part is the next thing to move a kind out of its room. */
  private double shareOf(Spot spot, int kind) {
    PlanModel model = run.museum().model();
    if (spot instanceof Spot.OnPlot on) {
      return RoomMix.of(run.solution(), on.plot())[kind];
    }
    return model.events().stream()
        .filter(
            event ->
                event.kind() == kind
                    && SpotPlaces.spotOf(run.museum().move(event).link()).equals(spot))
        .mapToDouble(event -> event.rate() / model.graph().totalRate(model.before(event)))
        .sum();
  }
}
