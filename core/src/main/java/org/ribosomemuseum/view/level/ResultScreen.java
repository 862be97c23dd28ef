package org.ribosomemuseum.view.level;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.Optional;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Attempt;
import org.ribosomemuseum.game.scoring.Diagnosis;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.cast.View;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;
import org.ribosomemuseum.view.scene.Header;
import org.ribosomemuseum.view.scene.Wording;
import org.ribosomemuseum.view.theatre.Theatre;
import org.ribosomemuseum.view.widget.Button;
import org.ribosomemuseum.view.widget.Card;
import org.ribosomemuseum.view.widget.Rows;
import org.ribosomemuseum.view.widget.Screen;
import org.ribosomemuseum.view.widget.Text;

/** A try's exact score, why it came out so, and where it lies among all that was possible. */
public final class ResultScreen extends Screen {
  private static final float FADES_A_SECOND = 3;

  private final Painter painter;
  private final Theatre theatre;
  private final Runnable again;
  private final Try scored;
  private final Par par;
  private final Diagnosis diagnosis;
  private float night;

  public ResultScreen(
      Painter painter, Theatre theatre, Attempt attempt, Runnable again, Runnable next) {
    this.painter = painter;
    this.theatre = theatre;
    this.again = again;
    night = theatre.night();
    scored = attempt.current();
    par = attempt.awaitFrontier().par();
    diagnosis = Diagnosis.of(scored, par);
    Level level = attempt.level();
    pad(0, 20, 16, 16);
    Header header =
        new Header(painter, () -> LevelScreen.title(level), () -> text("result.subtitle"), again);
    add(header.withSwitch(painter, theatre)).colspan(2).growX().height(Header.HEIGHT).row();
    Card plot = Rows.column(new Card(painter, Ink.CARD));
    plot.pad(16, 24, 16, 20)
        .add(new Text(painter, Type.SUBHEADING, () -> text("result.plot")))
        .padBottom(8)
        .row();
    plot.add(new FrontierPlot(painter, theatre::view, attempt)).grow();
    add(plot).grow().padRight(16);
    add(verdict(level, next)).width(428).growY().minHeight(0).prefHeight(0);
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    float towards = theatre.view() == View.RIBOSOME ? 1 : -1;
    night = MathUtils.clamp(night + towards * FADES_A_SECOND * delta, 0, 1);
  }

  @Override
  public float night() {
    return night;
  }

  @Override
  public void onKey(int key) {
    if (key == Input.Keys.ESCAPE || key == Input.Keys.ENTER) {
      again.run();
    }
  }

  /** The theatre belongs to the level's screen. */
  @Override
  public void dispose() {}

  private Card verdict(Level level, Runnable next) {
    int stars = par.stars(scored);
    Card card = Rows.column(new Card(painter, Ink.CARD));
    card.pad(10, 24, 22, 24).add(new Stars(painter, stars)).height(96).row();
    card.add(new Text(painter, Type.heavy(26), headline(stars)).align(Align.center)).row();
    card.add(new Text(painter, Type.BODY, () -> explanation(stars)).align(Align.center).wrapped())
        .padTop(4)
        .expandY()
        .top()
        .row();
    for (Measure measure : level.measures()) {
      card.add(measureRow(measure, stars)).padTop(8).row();
    }
    Card cell = Rows.column(new Card(painter, Ink.NOTE));
    cell.pad(12, 18, 14, 18)
        .add(new Text(painter, Type.bold(14), Texts.get("result.cell")).ink(Ink.CORRECT))
        .row();
    cell.add(new Text(painter, Type.BODY, level.text("cell")).wrapped()).padTop(3);
    card.add(cell).expandY().padTop(10).padBottom(10).row();
    Table buttons = new Table();
    buttons.defaults().growX().uniformX().prefWidth(0).height(54);
    buttons
        .add(
            Button.of(painter, "result.again", Type.heavy(17), again)
                .style(stars == 0 ? Button.Style.PRIMARY : Button.Style.SECONDARY))
        .padRight(8);
    String onward = Campaign.after(level).isPresent() ? "result.next" : "result.finish";
    buttons
        .add(
            Button.of(painter, onward, Type.heavy(17), next)
                .style(stars == 0 ? Button.Style.SECONDARY : Button.Style.PRIMARY))
        .padLeft(8);
    card.add(buttons);
    return card;
  }

  private String headline(int stars) {
    return scored.level().limits().stream()
        .filter(limit -> !limit.isMetBy(scored.exact()))
        .findFirst()
        .map(limit -> Texts.get("result.missed." + Texts.keyOf(limit.measure())))
        .orElse(Texts.get("result.stars." + stars));
  }

  private String explanation(int stars) {
    return stars == Par.MAX_STARS
        ? text("why.nothing")
        : theatre.view().text(diagnosis.key(), Numbers.percent(diagnosis.share(), 2));
  }

  private Table measureRow(Measure measure, int stars) {
    double value = scored.measure(measure);
    Optional<Limit> limit = scored.level().limitOn(measure);
    int wanted = Math.min(Par.MAX_STARS, scored.meetsLimits() ? stars + 1 : Par.MAX_STARS);
    boolean isGoal = measure == scored.level().goal();
    double target = isGoal ? par.threshold(wanted) : limit.map(Limit::bound).orElse(value);
    int digits = Wording.digitsToTell(value, target);
    String note =
        isGoal
            ? Texts.get("result.star-at." + wanted, Wording.number(measure, target, digits))
            : limit.map(Wording::limit).orElse("");
    boolean missed = limit.isPresent() && !limit.get().isMetBy(scored.exact());
    Table row = Rows.column(new Table());
    row.add(
            new Text(painter, Type.bold(14), () -> Wording.name(theatre.view(), measure))
                .ink(Ink.MUTED))
        .row();
    row.add(
        Rows.ends(
            new Text(
                    painter,
                    Type.HEADING,
                    () -> Wording.withUnit(theatre.view(), measure, value, digits))
                .ink(missed ? Ink.ALERT : Ink.TEXT),
            new Text(painter, Type.regular(14), note).ink(missed ? Ink.ALERT : Ink.MUTED)));
    return row;
  }

  private String text(String key) {
    return theatre.view().text(key);
  }
}
