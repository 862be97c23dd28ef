package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Disposable;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.screens.common.CaptionedScene;
import org.ribosomemuseum.view.screens.common.SceneScreen;
import org.ribosomemuseum.view.screens.common.TranslationActor;

/** One step at the stand: a headline, something to look at, and a row of large buttons. */
abstract class KioskStep extends Table implements Disposable {
  /** Over 20 mm on a 22-inch display of any shape. */
  static final float TARGET = 68;

  static final float FOOT = 96;
  static final float CARD_WIDTH = 350;
  private static final float COMPACT_FOOT = 80;
  static final TextStyle BIG_BUTTON = TextStyle.heavy(42);
  static final TextStyle BUTTON = TextStyle.heavy(28);
  static final TextStyle WORDS = TextStyle.bold(26);

  /** What a step may ask of the stand's screen. */
  interface Flow {
    void show(KioskStep next);

    /** Goes back to the attract loop. */
    void rest();
  }

  protected final Painter painter;
  protected final KioskSession session;
  protected final Flow flow;

  KioskStep(Painter painter, KioskSession session, Flow flow) {
    this.painter = painter;
    this.session = session;
    this.flow = flow;
  }

  KioskStep(KioskStep before) {
    this(before.painter, before.session, before.flow);
  }

  abstract String headline();

  /** The line under the headline. */
  abstract String line();

  /** The big button, or the key or gamepad button of the first or second player. */
  abstract void press(int player);

  /** Returns whether it had a use for the key. */
  boolean onKey(int key) {
    return false;
  }

  /** Whether every press is part of the game, and none is for the button with the focus. */
  boolean isLive() {
    return false;
  }

  float night() {
    return 0;
  }

  @Override
  public void dispose() {}

  /** Replaces whatever is on show. */
  protected final void lay(Actor body, Table foot) {
    clearChildren();
    add(body).grow().minSize(0).prefSize(0).row();
    add(foot)
        .growX()
        .minWidth(0)
        .prefWidth(0)
        .height(Accessibility.isCompact() ? COMPACT_FOOT : FOOT)
        .padTop(Accessibility.isCompact() ? 8 : 14);
    if (getStage() != null) {
      getStage().setKeyboardFocus(null);
    }
  }

  /** The one button that leads on. It is grey while a press would do nothing. */
  protected final Button bigButton(Supplier<String> words, BooleanSupplier ready) {
    return Button.of(painter, "kiosk.go", words, BIG_BUTTON, () -> press(0))
        .style(() -> ready.getAsBoolean() ? Button.Style.PRIMARY : Button.Style.SECONDARY);
  }

  protected final Table footWith(Button big) {
    Table foot = new Table();
    foot.add(big).width(640).growY();
    return foot;
  }

  protected final Button button(String key, Runnable action) {
    return Button.of(painter, key, BUTTON, action).padding(30);
  }

  protected final LiveLabel centred(TextStyle type, Supplier<String> words) {
    return new LiveLabel(painter, type, words).align(Align.center);
  }

  protected final Card card() {
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(16, 24, 16, 24).defaults().minWidth(0).prefWidth(0);
    return card;
  }

  /** A scene beside a card. */
  protected final Table beside(TranslationActor scene, Actor card) {
    return beside(fitted(scene), card);
  }

  /** The same with sound and a caption. */
  protected final Table beside(TranslationActor scene, Supplier<String> caption, Actor card) {
    return beside(new CaptionedScene(painter, fitted(scene.audible()), caption), card);
  }

  private Actor fitted(TranslationActor scene) {
    return new ScaledToFit(
            painter, scene, SceneScreen.ENLARGED_WIDTH, TranslationActor.LEAST_HEIGHT)
        .growing();
  }

  private static Table beside(Actor scene, Actor card) {
    Table both = new Table();
    both.add(scene).grow().padRight(16);
    both.add(card).width(CARD_WIDTH).growY();
    return both;
  }
}
