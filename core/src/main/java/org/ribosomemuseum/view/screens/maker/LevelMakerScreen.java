package org.ribosomemuseum.view.screens.maker;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Draft;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.PlainScreen;
import org.ribosomemuseum.view.kit.widget.SegmentedControl;
import org.ribosomemuseum.view.kit.widget.SplitLayout;
import org.ribosomemuseum.view.kit.widget.ValueField;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Turns a sandbox's settings into a level file: knobs, goal and limits, with par shown live. */
public final class LevelMakerScreen extends PlainScreen {
  private static final float ROW = 34;

  /** What came of saving: its name in the storage, if it was kept there, and what to say. */
  public record Saved(Optional<String> file, String words) {}

  private final Painter painter;
  private final Draft draft;
  private final ViewMode view;
  private final DraftReview review;
  private String message = "";

  public LevelMakerScreen(
      Painter painter,
      Draft draft,
      ViewMode view,
      Function<Level, Saved> keep,
      JobRunner jobs,
      Runnable back,
      Consumer<String> play) {
    super(back);

    this.painter = painter;
    this.draft = draft;
    this.view = view;
    review = new DraftReview(draft, view, jobs);

    Card form = Layouts.column(new Card(painter, ThemeColour.CARD));
    form.pad(
            Accessibility.isCompact() ? 8 : 14,
            Accessibility.isCompact() ? 12 : 24,
            18,
            Accessibility.isCompact() ? 14 : 24)
        .defaults()
        .expandY();
    form.add(naming()).row();
    form.add(knobs()).row();
    form.add(goal()).row();
    form.add(limits());
    lay(
        new ScreenHeader(
            painter, () -> Texts.get("maker.title"), () -> Texts.get("maker.subtitle"), back),
        SplitLayout.of(painter, form, verdict(keep, play), 428, false));
  }

  private Table naming() {
    Table table = new Table();
    table.add(heading("maker.name")).left();
    table.add(heading("maker.variant")).left().padLeft(16).row();
    table
        .add(
            new ValueField(
                    painter,
                    "field.title",
                    TextStyle.BODY,
                    draft::title,
                    typed -> edit(() -> draft.setTitle(typed)))
                .leftAligned())
        .growX()
        .height(ROW)
        .padTop(4);
    Consumer<String> setVariant = typed -> draft.setVariant(Level.parseVariant(typed));
    table
        .add(field("variant", () -> String.valueOf(draft.variant()), setVariant))
        .size(Accessibility.isCompact() ? 150 : 230, ROW)
        .padLeft(16)
        .padTop(4);
    return table;
  }

  private Table knobs() {
    Table table = new Table();
    table.add(heading("maker.knobs")).growX();
    for (Draft.Part part : Draft.Part.values()) {
      table
          .add(
              new LiveLabel(painter, TextStyle.SMALL_BOLD, Texts.get("maker." + Texts.keyOf(part)))
                  .ink(ThemeColour.MUTED))
          .right()
          .padRight(7);
    }
    for (Control control : Control.values()) {
      String name = Texts.keyOf(control);
      table.row().height(ROW - 2).padTop(4);
      String unit =
          control.isRate()
              ? "maker.rate"
              : control == Control.DRIVE ? "maker.drive" : "error.plain";
      table
          .add(
              toggle(
                  "knob." + name,
                  Texts.get(unit, ViewWording.name(view, control)),
                  () -> draft.hasKnob(control),
                  () -> draft.toggle(control)))
          .growX();
      for (Draft.Part part : Draft.Part.values()) {
        Consumer<String> set =
            typed -> draft.setRange(control, part, Numbers.parseLocal(name, typed));
        table
            .add(
                field(
                    name + "." + Texts.keyOf(part),
                    () -> Numbers.local(draft.range(control, part)),
                    set))
            .width(Accessibility.isCompact() ? 68 : 110)
            .padLeft(Accessibility.isCompact() ? 5 : 10);
      }
    }
    return table;
  }

  private Table goal() {
    SegmentedControl choices = new SegmentedControl(painter, TextStyle.bold(14));
    for (Measure measure : Draft.MEASURES) {
      String key = "maker.goal." + Texts.keyOf(measure);
      choices.addChoice(
          key,
          view.text(key),
          () -> draft.goal() == measure,
          () -> edit(() -> draft.setGoal(measure)));
    }
    Table table = Layouts.column(new Table());
    table.add(heading("maker.goal")).row();
    table.add(choices).height(ROW + 2).padTop(4);
    return table;
  }

  private Table limits() {
    Table table = new Table();
    table.add(heading("maker.limits")).colspan(Accessibility.isCompact() ? 2 : 4).left();
    for (Measure measure : Draft.MEASURES) {
      boolean leading = Accessibility.isCompact() || Draft.MEASURES.indexOf(measure) % 2 == 0;
      if (leading) {
        table.row().height(ROW - 2).padTop(4);
      }
      String name = measure.limitName();
      // An error is typed as a percentage, as it is shown everywhere else.
      int shift = measure == Measure.ERROR ? 2 : 0;
      Consumer<String> set =
          typed ->
              draft.setBound(
                  measure,
                  BigDecimal.valueOf(Numbers.parseLocal(name, typed.replace("%", "")))
                      .movePointLeft(shift)
                      .doubleValue());
      table
          .add(
              toggle(
                  "limit." + name,
                  view.text("maker." + name),
                  () -> draft.limits(measure),
                  () -> draft.toggle(measure)))
          .growX()
          .uniformX()
          .prefWidth(0)
          .padLeft(leading ? 0 : 16);
      table.add(field(name, () -> measure.round(draft.bound(measure)), set)).width(90).padLeft(10);
    }
    return table;
  }

  private Card verdict(Function<Level, Saved> keep, Consumer<String> play) {
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(
            Accessibility.isCompact() ? 8 : 18,
            Accessibility.isCompact() ? 14 : 24,
            Accessibility.isCompact() ? 6 : 22,
            Accessibility.isCompact() ? 14 : 24)
        .add(
            new LiveLabel(
                painter, TextStyle.heavy(Accessibility.isCompact() ? 20 : 26), review::heading))
        .row();
    card.add(new LiveLabel(painter, TextStyle.BODY, review::best).wrapped()).padTop(6).row();
    Card test = Layouts.column(new Card(painter, ThemeColour.NOTE));
    test.pad(12, 16, 14, 16)
        .add(
            new LiveLabel(painter, TextStyle.bold(14), Texts.get("maker.test"))
                .ink(ThemeColour.CORRECT))
        .row();
    test.add(new LiveLabel(painter, TextStyle.regular(14), review::findings).wrapped()).padTop(3);
    card.add(test).padTop(12).expandY().top().row();
    card.add(new LiveLabel(painter, TextStyle.regular(14), () -> message).wrapped())
        .padBottom(10)
        .row();
    Supplier<Button.Style> style =
        () -> review.playable().isPresent() ? Button.Style.PRIMARY : Button.Style.SECONDARY;
    Table buttons = new Table();
    buttons.defaults().growX().uniformX().prefWidth(0).height(Accessibility.isCompact() ? 44 : 54);
    buttons
        .add(
            Button.of(painter, "maker.save", TextStyle.heavy(17), () -> save(keep, file -> {}))
                .style(style))
        .padRight(8);
    buttons
        .add(
            Button.of(painter, "maker.play", TextStyle.heavy(17), () -> save(keep, play))
                .style(Button.Style.SECONDARY))
        .padLeft(8);
    card.add(buttons);
    return card;
  }

  private void save(Function<Level, Saved> keep, Consumer<String> then) {
    Optional<Level> level = review.playable();
    if (level.isEmpty()) {
      message = Texts.get("maker.not-ready");
      return;
    }
    Saved saved = keep.apply(level.get());
    message = saved.words();
    saved.file().ifPresent(then);
  }

  private Button toggle(String name, String words, BooleanSupplier on, Runnable flip) {
    return Button.of(
            painter,
            name,
            () -> on.getAsBoolean() ? Texts.get("maker.chosen", words) : words,
            TextStyle.bold(14),
            () -> edit(flip))
        .style(() -> on.getAsBoolean() ? Button.Style.ACCENT : Button.Style.SECONDARY);
  }

  private ValueField field(String name, Supplier<String> shown, Consumer<String> set) {
    return new ValueField(
        painter, "field." + name, TextStyle.BODY, shown, typed -> edit(() -> set.accept(typed)));
  }

  private LiveLabel heading(String key) {
    return new LiveLabel(painter, TextStyle.heavy(16), Texts.get(key));
  }

  private void edit(Runnable change) {
    try {
      change.run();
      message = "";
      review.restart();
    } catch (BadInputException e) {
      message = e.getMessage();
    }
  }
}
