package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Disposable;
import java.util.function.Supplier;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.HostState;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;

/** The middle of the projector's screen, in one phase of a class. */
abstract class PhasePanel extends Table implements Disposable {
  protected final Painter painter;
  protected final HostSession session;

  PhasePanel(Painter painter, HostSession session) {
    this.painter = painter;
    this.session = session;
  }

  /** The words on the button that leads on. */
  abstract String onward();

  /** Goes on within the panel, if it has more to show. */
  boolean step() {
    return false;
  }

  float night() {
    return 0;
  }

  @Override
  public void dispose() {}

  protected final Card card() {
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(16, 26, 16, 26);
    return card;
  }

  protected final LiveLabel centred(TextStyle type, Supplier<String> words) {
    return new LiveLabel(painter, type, words).align(Align.center);
  }

  /** A museum at the settings that the class may see now. */
  protected final TranslationScene translation() {
    Try shown = (Try) HostState.onShow(session.contest()).answer();
    long seed = Seeds.fresh();
    Playback playback = new Playback(shown.exact().model(), seed, shown.level().pace());
    playback.skipToNearResidue();
    return new TranslationScene(playback, ViewMode.MUSEUM, seed);
  }
}
