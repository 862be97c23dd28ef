package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.game.building.editing.PlanDraft;
import org.ribosomemuseum.game.building.editing.PlanEditor;
import org.ribosomemuseum.game.museum.PlanRun;
import org.ribosomemuseum.game.planfile.PlanAntimony;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.progress.PlayerFiles;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.simulation.plan.PlanModel;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.plan.PlanScene;
import org.ribosomemuseum.view.scenes.plan.SiteWording;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/**
 * What a level and free building share: the editor with its scene, tray and panels. As an actor it
 * is unseen, and saves the work and tells its screen once a changed plan has rested.
 */
final class PlanWorkspace extends Actor {
  private static final float SECONDS_BEFORE_SAVING = 0.4f;
  private static final float SECONDS_BEFORE_CELEBRATING = 0.9f;

  private final Painter painter;
  private final PlanEditor editor;
  private final PlanScene scene;
  private final Optional<PlayerFiles> files;
  private final String draftKey;
  private final PartDrag drag;
  private final SiteActor site;
  private final PartTray tray;
  private final MeasuresPanel measures;
  private final SelectionPanel selection;
  private final LiveLabel advice;
  private final CardAwarder cardAwarder;
  private Runnable whenRested = () -> {};
  private ViewMode saidIn;
  private EditorAdvice said;
  private boolean unsaved;
  private boolean unexamined;
  private float rested;

  /** With no files, nothing is saved and no card is awarded. */
  PlanWorkspace(
      Painter painter,
      PlanEditor editor,
      ViewMode view,
      long seed,
      Optional<PlayerFiles> files,
      String draftKey) {
    this.painter = painter;
    this.editor = editor;
    this.files = files;
    this.draftKey = draftKey;
    BuildRules rules = editor.rules();
    scene =
        new PlanScene(
            new PlanRun(
                new PlanModel(editor.plan(), rules.crowd()),
                rules.columns(),
                seed,
                Pace.EVERY_EVENT),
            view,
            seed);
    // First, so that the other listeners find the scene up to date.
    editor.addListener(this::edited);
    cardAwarder = new CardAwarder(painter, scene, files);
    saidIn = view;
    said = EditorAdvice.of(editor, solution(), view);
    advice = new LiveLabel(painter, TextStyle.SMALL, () -> said.words()).wrapped();
    advice.setName("advice");
    drag = new PartDrag(painter);
    site = new SiteActor(painter, scene, editor, drag);
    tray = new PartTray(painter, editor, site, drag, advice);
    measures = new MeasuresPanel(painter, scene.run(), rules);
    selection = new SelectionPanel(painter, editor, scene.run());
    setTouchable(Touchable.disabled);
  }

  PlanEditor editor() {
    return editor;
  }

  PlanScene scene() {
    return scene;
  }

  SiteActor site() {
    return site;
  }

  CardAwarder cardAwarder() {
    return cardAwarder;
  }

  SelectionPanel selection() {
    return selection;
  }

  MeasuresPanel measures() {
    return measures;
  }

  PlanSolution solution() {
    return scene.run().solution();
  }

  /** Gives a header the switch between views, and the way into the workshop. */
  ScreenHeader withTools(ScreenHeader header, BiConsumer<String, String> workshop) {
    return header
        .withWorkshop(
            painter, () -> workshop.accept("museum", PlanAntimony.write(solution().model())))
        .withSwitch(painter, scene, "view.molecules");
  }

  /** The site over the tray. */
  Table stage() {
    Table stage = Layouts.column(new Table());
    stage.defaults().minWidth(0);
    stage.add(site.fitted()).growY().row();
    stage.add(tray).padTop(Accessibility.isEnlarged() ? 4 : 6);
    return stage;
  }

  /**
   * Fills a screen's panel, under its heading, and joins the screen. It is called back after each
   * change has rested.
   */
  void join(Group screen, Table panel, Runnable afterRest) {
    whenRested = afterRest;

    if (Accessibility.isEnlarged()) {
      // What is in use comes first, as the panel scrolls.
      panel.add(measures.inBrief()).padTop(2).row();
      panel.add(advice).minHeight(38).pad(2, 0, 4, 0).row();
      panel.add(selection).row();
      panel.add(DrawnWidget.rule(painter)).height(12).row();
      panel.add(measures).row();
    } else {
      panel.add(measures).row();
      panel.add(DrawnWidget.rule(painter)).height(16).expandY().row();
      panel.add(selection).row();
    }
    panel.add(DrawnWidget.rule(painter)).height(16).expandY().row();
    panel
        .add(
            new LiveLabel(painter, TextStyle.regular(12), Texts.get("build.crowd"))
                .ink(ThemeColour.MUTED))
        .padBottom(4)
        .row();
    panel.add(new CrowdCards(painter, editor.rules().crowd(), scene)).padBottom(4).row();
    screen.addActor(this);
    screen.addActor(drag);
  }

  /** Whether a card covers the screen, and must be dealt with first. */
  boolean isCovered() {
    return Overlay.isAnyBlocking(getParent());
  }

  /** Returns whether the key was used. */
  boolean onKey(int key) {
    if (key == Input.Keys.ENTER
        && getParent().findActor("discovery") instanceof DiscoveryOverlay discovery) {
      discovery.next();
      return true;
    }
    return isCovered() || new BuildKeys(editor, site, tray).press(key);
  }

  /** Returns whether the plan gives tickets, and if not, tells the player why. */
  boolean requireTickets() {
    SiteWording.obstacle(solution()).ifPresent(editor::refuse);
    return solution().givesTickets();
  }

  void save() {
    if (unsaved) {
      unsaved = false;
      BuildRules rules = editor.rules();
      files.ifPresent(
          each ->
              new PlanDraft(rules.crowd().id(), rules.columns(), editor.history())
                  .save(each, draftKey));
    }
  }

  /** For a draft that differs from the saved one from the start. It earns no card unchanged. */
  void markUnsaved() {
    unsaved = true;
  }

  @Override
  public void act(float delta) {
    rested = Gdx.input.isTouched() ? 0 : rested + delta;
    if (saidIn != scene.view()) {
      advise();
    }
    advice.ink(said.isAlert() ? ThemeColour.ALERT : ThemeColour.TEXT);
    if (rested > SECONDS_BEFORE_SAVING) {
      save();
    }
    if (unexamined && rested > SECONDS_BEFORE_CELEBRATING && !isCovered()) {
      unexamined = false;
      whenRested.run();
    }
  }

  private void advise() {
    saidIn = scene.view();
    said = EditorAdvice.of(editor, solution(), saidIn);
  }

  private void edited(PlanEditor.Edit edit) {
    if (!editor.plan().equals(solution().model().plan())) {
      scene.setPlan(editor.plan());
      unsaved = true;
      unexamined = true;
      rested = 0;
    }
    if (edit == PlanEditor.Edit.CHOSEN && (editor.held() != null || editor.isRemoving())) {
      scene.setView(ViewMode.MUSEUM);
    }
    if (Accessibility.isCompact()
        && edit != PlanEditor.Edit.DIALLED
        && selection.getStage() != null) {
      // The panel may have been scrolled away from what a tap on the site has brought up.
      Scroller scroller = selection.firstAscendant(Scroller.class);
      scroller.scrollBy(-scroller.hidden());
    }
    advise();
    soundOf(edit).ifPresent(sound -> fire(new SoundEvent(sound)));
  }

  private static Optional<Sound> soundOf(PlanEditor.Edit edit) {
    return switch (edit) {
      case CHOSEN -> Optional.empty();
      case ROOM_BUILT -> Optional.of(Sound.ROOM_RISES);
      case PART_PLACED -> Optional.of(Sound.PART_PLACED);
      case DOOR_PLACED -> Optional.of(Sound.DOOR_PLACED);
      case REMOVED -> Optional.of(Sound.PART_REMOVED);
      case DIALLED, REPLACED -> Optional.of(Sound.DIAL_TURNED);
      case REFUSED -> Optional.of(Sound.REFUSED);
    };
  }
}
