package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.utils.Align;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** Keys on the screen, for typing by pointer. It keeps to the half that the field is not in. */
public final class OnScreenKeyboard extends Table {
  private static final float KEY_HEIGHT = 38;
  private static final String SIGNS = "+*^()<>=;$# ";

  private final Painter painter;
  private @Nullable Actor field;
  private boolean capitals;

  public OnScreenKeyboard(Painter painter) {
    this.painter = painter;
    setFillParent(true);
    setName("keypad");
  }

  /** Comes and goes with the focus on a field, if the player has asked for it. */
  public void follow(Stage stage) {
    Actor focused =
        Accessibility.isOn(Settings.Switch.SCREEN_KEYBOARD)
                && stage.getKeyboardFocus() instanceof TextInput
            ? stage.getKeyboardFocus()
            : null;
    if (focused == null) {
      remove();
    } else if (!focused.equals(field) || getStage() == null) {
      boolean editor = ((TextInput) focused).isEditor();
      build(stage, focused, editor);
      boolean low = focused.localToStageCoordinates(new Vector2()).y < stage.getHeight() / 2;
      align(editor ? Align.bottomRight : low ? Align.top : Align.bottom);
      stage.addActor(this);
    }
    field = focused;
  }

  private void build(Stage stage, Actor typedIn, boolean editor) {
    Card card = Layouts.column(new Card(painter, ThemeColour.CHIP));
    card.pad(6);
    if (Accessibility.isCompact() && typedIn instanceof TextField typed) {
      // The keys take more than half of a phone, and may hide the field.
      card.add(
              new LiveLabel(painter, TextStyle.bold(18), typed::getText)
                  .elided()
                  .align(Align.center))
          .row();
    }
    for (String line : ((editor ? SIGNS : "") + Texts.get("keypad.rows")).split(" ", -1)) {
      Table row = row(card);
      for (int place = 0; place < line.length(); place++) {
        char letter = line.charAt(place);
        Supplier<Character> shown = () -> capitals ? Character.toUpperCase(letter) : letter;
        Runnable type =
            () -> {
              stage.keyTyped(shown.get());
              capitals = false;
            };
        row.add(
            Button.of(
                    painter,
                    "keypad." + letter,
                    () -> String.valueOf(shown.get()),
                    TextStyle.bold(18),
                    type)
                .style(Button.Style.RAISED));
      }
    }
    Table row = row(card);
    row.add(
        key("keypad.capital", () -> capitals = !capitals)
            .style(() -> capitals ? Button.Style.ACCENT : Button.Style.RAISED));
    row.add(key("keypad.space", () -> stage.keyTyped(' ')));
    row.add(key("keypad.rub-out", () -> stage.keyTyped('\b')));
    row.add(key(editor ? "workshop.close" : "host.cancel", () -> stage.keyDown(Input.Keys.ESCAPE)));
    row.add(key("keypad.enter", () -> stage.keyDown(Input.Keys.ENTER)).style(Button.Style.PRIMARY));
    clearChildren();
    add(card).width(editor ? Accessibility.pick(760, 500, 630) : 760).pad(4);
  }

  private static Table row(Card card) {
    Table row = new Table();
    row.defaults()
        .growX()
        .uniformX()
        .prefWidth(0)
        .height(KEY_HEIGHT)
        .pad(Accessibility.isCompact() ? 0 : 2);
    card.add(row).row();
    return row;
  }

  private Button key(String key, Runnable action) {
    return Button.of(painter, key, TextStyle.LABEL, action).style(Button.Style.RAISED);
  }
}
