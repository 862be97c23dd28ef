package org.ribosomemuseum.view.screens.sandbox;

import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Consumer;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.common.ScreenHeader;
import org.ribosomemuseum.view.screens.common.TranslationScreen;

/** Free play: every rate is live, and the exact values are on show. */
public final class SandboxScreen extends TranslationScreen {
  private static final float NOTICE_WIDTH = 600;

  private final SandboxState state;
  private final Container<Table> page = new Container<>();
  private final Card notice;
  private boolean showsAllRates;

  public SandboxScreen(
      Painter painter,
      TranslationScene translation,
      Runnable back,
      Runnable makeLevel,
      Consumer<Subject> workshop) {
    super(painter, translation, back);
    state = new SandboxState(translation.playback().model(), this::run);
    ScreenHeader header =
        new ScreenHeader(painter, () -> presetText("title"), () -> presetText("subtitle"), back)
            .withWorkshop(
                painter,
                () -> workshop.accept(new Subject.Ribosome(translation.playback().model())));
    Table panel = build(header, this::flux);
    addTool("sandbox.make", makeLevel);
    Table overview = Layouts.column(new Table());
    overview.add(new MainRatesPanel(painter, state, translation::view)).row();
    overview.add(DrawnWidget.rule(painter)).height(18).expandY().row();
    overview.add(new MeasurementsPanel(painter, state, translation));
    Table allRates = new AllRatesPanel(painter, state, translation.playback(), translation::view);
    Runnable turn =
        () -> {
          showsAllRates = !showsAllRates;
          page.setActor(showsAllRates ? allRates : overview);
          remeasure();
        };
    Button link =
        Button.of(
            painter,
            "sandbox.all-rates",
            () -> Texts.get(showsAllRates ? "sandbox.fewer-rates" : "sandbox.all-rates"),
            TextStyle.LABEL,
            turn);
    LiveLabel heading =
        new LiveLabel(
            painter,
            TextStyle.SUBHEADING,
            () -> Texts.get(showsAllRates ? "sandbox.rates-unit" : "sandbox.rates"));
    panel
        .add(Layouts.ends(heading, link.style(Button.Style.LINK).padding(0)))
        .height(32)
        .padBottom(4)
        .row();
    page.fill().top().maxHeight(Accessibility.isCompact() ? 0 : 700).setActor(overview);
    panel.add(page).grow().top();
    notice = new Card(painter, ThemeColour.WARNING);
    notice
        .pad(10, 16, 10, 16)
        .add(
            new LiveLabel(painter, TextStyle.bold(14), () -> state.notice(translation.view()))
                .ink(ThemeColour.DARK)
                .wrapped())
        .width(Accessibility.isEnlarged() ? 420 : NOTICE_WIDTH);
    addActor(notice);
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    notice.setVisible(!state.notice(translation.view()).isEmpty());
    notice.pack();
    notice.setPosition(
        Accessibility.isCompact() ? 56 : 32,
        getHeight()
            - ScreenHeader.HEIGHT
            - (Accessibility.isCompact() ? -10 : 10)
            - notice.getHeight());
  }

  private double flux(Transition transition) {
    SteadyState exact = state.exact().orElse(null);
    return exact != null && exact.model().equals(translation.playback().model())
        ? exact.flux(transition)
        : (double) translation.playback().tally().count(transition);
  }

  private String presetText(String part) {
    return translation
        .view()
        .text("preset." + state.preset().map(Texts::keyOf).orElse("own") + "." + part);
  }
}
