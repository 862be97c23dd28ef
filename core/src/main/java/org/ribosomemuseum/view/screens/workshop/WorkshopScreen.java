package org.ribosomemuseum.view.screens.workshop;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.game.workshop.Copybook;
import org.ribosomemuseum.game.workshop.Examples;
import org.ribosomemuseum.game.workshop.Workshop;
import org.ribosomemuseum.simulation.antimony.StandardAntimony;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.simulation.kinetics.ModelCaution;
import org.ribosomemuseum.simulation.kinetics.Scheme;
import org.ribosomemuseum.simulation.kinetics.SchemeFile;
import org.ribosomemuseum.simulation.sbml.SbmlConverter;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.ChartCard;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.Pager;
import org.ribosomemuseum.view.kit.widget.SaveEvent;
import org.ribosomemuseum.view.screens.common.SceneScreen;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Reactions on the left, and their runs on the right. */
public final class WorkshopScreen extends SceneScreen {
  private final Workshop workshop;
  private final SbmlConverter sbml;
  private final ModelRunPresenter presenter;
  private final Navigation navigation;
  private final LiveLabel status;
  private final Button split;
  private final Container<Button> offered = new Container<>();

  /**
   * Where the workshop leads.
   *
   * @param saved the user's models, the latest first
   */
  public record Navigation(
      Runnable back,
      Consumer<String> example,
      Supplier<List<String>> saved,
      Consumer<String> openSaved,
      Consumer<String> complain) {}

  public WorkshopScreen(
      Painter painter, Workshop workshop, long seed, SbmlConverter sbml, Navigation navigation) {
    this(
        painter,
        workshop,
        new ModelRunPresenter(
            painter, workshop.showing(), workshop::tick, Optional.of(workshop::eventFile), seed),
        sbml,
        navigation);
  }

  private WorkshopScreen(
      Painter painter,
      Workshop workshop,
      ModelRunPresenter presenter,
      SbmlConverter sbml,
      Navigation navigation) {
    super(painter, presenter, navigation.back());
    this.sbml = sbml;
    this.workshop = workshop;
    this.presenter = presenter;
    this.navigation = navigation;
    WorkshopCharts charts = new WorkshopCharts(workshop, presenter.shownReadings());
    ScreenHeader header =
        new ScreenHeader(
            painter,
            () -> Texts.get("workshop.heading", BadInputException.quote(workshop.draft().name())),
            () -> Texts.get("workshop.subtitle"),
            navigation.back());
    ModelEditor editor =
        new ModelEditor(
            painter,
            workshop.manuscript(),
            this::faultPlace,
            () -> presenter.shownReadings().inks(),
            sbml,
            navigation.complain());
    Table tools = header.tools();
    tools
        .add(
            Button.of(painter, "workshop.open", TextStyle.bold(14), this::offerModels)
                .style(Button.Style.PRIMARY))
        .padRight(6);
    Table edits = Accessibility.isCompact() ? new Table() : tools;
    edits.add(tool("workshop.undo", workshop.manuscript()::undo));
    edits.add(tool("workshop.redo", workshop.manuscript()::redo));
    edits.add(tool("workshop.copy", editor.keys()::copy));
    edits.add(tool("workshop.paste", editor.keys()::paste));
    tools.add(tool("workshop.export", this::export));
    tools.add(tool("workshop.help", this::help));
    putPanelFirst();
    Table panel =
        build(
            header,
            presenter.with(
                List.of(
                    new ChartCard(painter, charts::run),
                    new ChartCard(painter, charts::mean).noting(charts::note),
                    new ChartCard(painter, charts::histogram).noting(charts::note))),
            true);
    panel.pad(
        Accessibility.isCompact() ? 8 : 14,
        Accessibility.isCompact() ? 8 : 14,
        0,
        Accessibility.pick(14, 22, 14));
    panel.add(editor).grow().minHeight(176).row();
    status = new LiveLabel(painter, TextStyle.SMALL, this::status).wrapped();
    status.setName("workshop.status");
    panel
        .add(status)
        .minHeight(
            new Value() {
              @Override
              public float get(Actor context) {
                return Math.max(40, status.getPrefHeight());
              }
            })
        .pad(4, 2, 0, 2)
        .row();
    split =
        Button.of(painter, "workshop.split", TextStyle.bold(14), workshop::split)
            .style(Button.Style.PRIMARY);
    panel.add(offered.left()).row();
    panel.add(new ParameterSliders(painter, workshop, presenter::follow)).pad(0, -3, -4, -3);
    if (Accessibility.isCompact()) {
      panel.row();
      panel.add(edits).padTop(4);
    }
    status.setTouchable(Touchable.enabled);
    status.addListener(
        new ClickListener() {
          @Override
          public void clicked(InputEvent event, float x, float y) {
            faultPlace()
                .ifPresent(
                    place -> {
                      workshop.manuscript().moveTo(place.start(), false);
                      getStage().setKeyboardFocus(editor);
                    });
          }
        });
  }

  @Override
  public void act(float delta) {
    presenter.advance(delta);
    boolean amiss = workshop.fault().isPresent() || workshop.caution().isPresent();
    status.ink(amiss || workshop.isUnsaved() ? ThemeColour.ALERT : ThemeColour.MUTED);
    boolean splits = workshop.caution().flatMap(ModelCaution::remedy).isPresent();
    if (splits != offered.hasChildren()) {
      offered.pad(splits ? 6 : 0, 0, splits ? 6 : 0, 0).setActor(splits ? split : null);
    }
    super.act(delta);
  }

  @Override
  public boolean isStill() {
    return super.isStill() && workshop.survey().isDone();
  }

  @Override
  public void dispose() {
    workshop.close();
    super.dispose();
  }

  private Button tool(String key, Runnable action) {
    return Button.of(painter, key, TextStyle.bold(14), action).style(Button.Style.LINK).padding(9);
  }

  private Optional<Place> faultPlace() {
    return shownCaution()
        .map(ModelCaution::place)
        .or(() -> workshop.fault().map(ModelException::place))
        .filter(place -> workshop.textRead().equals(workshop.manuscript().text()))
        .filter(place -> !place.equals(Place.NOWHERE));
  }

  /** A net rate comes before the negative rate that it causes, as it has the remedy. */
  private Optional<ModelCaution> shownCaution() {
    return workshop
        .caution()
        .filter(caution -> workshop.fault().isEmpty() || caution.remedy().isPresent());
  }

  private String status() {
    String saving =
        workshop.isUnsaved()
            ? "workshop.unsaved"
            : workshop.draft().hasFile() ? "workshop.saved" : "workshop.untouched";
    return shownCaution()
        .map(caution -> caution.within(workshop.textRead()))
        .or(() -> workshop.fault().map(fault -> fault.within(workshop.textRead())))
        .map(words -> words + (workshop.isUnsaved() ? " " + Texts.get(saving) : ""))
        .orElseGet(() -> Texts.get(saving));
  }

  private void export() {
    String typed = workshop.manuscript().text();
    Map<String, AtomicFile.Content> files =
        new HashMap<>(Map.of(SchemeFile.EXTENSION, content(() -> typed)));
    String remark;
    try {
      Blueprint blueprint = new Scheme(typed).blueprint();
      StandardAntimony standard = StandardAntimony.of(typed);
      files.put(SchemeFile.EXTENSION, content(standard::text));
      if (sbml.isAvailable()) {
        files.put(".xml", content(() -> sbml.write(blueprint)));
      }
      remark =
          Texts.get(sbml.isAvailable() ? "workshop.exported" : "workshop.exported-antimony")
              + standard.notice().map(words -> " " + words).orElse("");
    } catch (ModelException slip) {
      remark = sbml.isAvailable() ? Texts.get("workshop.exported-text") : "";
    }
    fire(new SaveEvent(workshop.draft().name(), files, remark));
  }

  private static AtomicFile.Content content(Supplier<String> text) {
    return stream -> stream.write(text.get().getBytes(StandardCharsets.UTF_8));
  }

  private void offerModels() {
    Overlay overlay = new Overlay(painter, "workshop.models", 760).blocking(0.5f);
    overlay.paragraph(TextStyle.SUBHEADING, () -> Texts.get("workshop.examples"));
    overlay
        .card()
        .add(
            new Pager<>(
                painter,
                Examples.IDS,
                3,
                3,
                id ->
                    choice(
                        "example." + id,
                        Texts.get("example." + id),
                        () -> navigation.example().accept(id))))
        .row();
    overlay.paragraph(TextStyle.SUBHEADING, () -> Texts.get("workshop.own")).padTop(12);
    List<String> saved = navigation.saved().get();
    if (!saved.isEmpty()) {
      overlay
          .card()
          .add(
              new Pager<>(
                  painter,
                  saved,
                  3,
                  2,
                  file ->
                      choice(
                          "draft." + Copybook.nameOf(file),
                          Copybook.nameOf(file),
                          () -> navigation.openSaved().accept(file))))
          .row();
    }
    overlay.paragraph(TextStyle.regular(14), () -> Texts.get("workshop.own.how"));
    offer(overlay);
  }

  private Button choice(String name, String words, Runnable action) {
    return Button.of(painter, name, () -> words, TextStyle.LABEL, action)
        .style(Button.Style.SECONDARY);
  }

  private void help() {
    Overlay overlay = new Overlay(painter, "workshop.guide", 800).blocking(0.5f);
    overlay.paragraph(TextStyle.SUBHEADING, () -> Texts.get("workshop.guide"));
    for (String part :
        List.of("reaction", "nothing", "pair", "value", "boundary", "rule", "event", "comment")) {
      Table row = new Table();
      row.add(
              new LiveLabel(painter, TextStyle.LABEL, Texts.get("guide." + part + ".code"))
                  .ink(ThemeColour.CORRECT))
          .width(250);
      row.add(new LiveLabel(painter, TextStyle.BODY, Texts.get("guide." + part)).wrapped()).growX();
      overlay.card().add(row).padTop(9).row();
    }
    offer(overlay);
  }

  private void offer(Overlay overlay) {
    overlay.buttons(
        Button.of(painter, "workshop.close", TextStyle.LABEL, overlay::remove)
            .style(Button.Style.PRIMARY));
    addActor(overlay);
  }
}
