package org.ribosomemuseum.view.screens.common;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.function.Supplier;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;

/** A scene over a line in large type that tells its events, if the player wants captions. */
public final class CaptionedScene extends Table {
  public CaptionedScene(Painter painter, Actor scene, Supplier<String> caption) {
    add(scene).grow().minSize(0).prefSize(0).row();
    if (Accessibility.isOn(Settings.Switch.CAPTIONS)) {
      LiveLabel line =
          new LiveLabel(painter, TextStyle.bold(Accessibility.isCompact() ? 20 : 22), caption)
              .align(Align.center);
      line.setName("caption");
      add(line).growX().minWidth(0).prefWidth(0).height(28).padTop(4);
    }
  }

  /** A translation scene in its own view's words. */
  public static CaptionedScene of(Painter painter, TranslationScene translation) {
    Actor scene =
        new ScaledToFit(
            painter,
            TranslationActor.backdrop(painter, translation),
            SceneScreen.ENLARGED_WIDTH,
            TranslationActor.LEAST_HEIGHT);
    return new CaptionedScene(painter, scene, new TranslationPresenter(translation, true)::caption);
  }
}
