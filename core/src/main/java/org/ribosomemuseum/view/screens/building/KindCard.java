package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.simulation.plan.Painting;
import org.ribosomemuseum.simulation.plan.Taste;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Focusable;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.TapListener;
import org.ribosomemuseum.view.scenes.museum.VisitorLooks;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;
import org.ribosomemuseum.view.scenes.plan.PlanScene;
import org.ribosomemuseum.view.scenes.plan.SiteWording;

/**
 * One kind of visitor: their look, whether they are wanted, and their stays. A tap follows their
 * stream.
 */
final class KindCard extends Table implements Focusable {
  private static final float CORNER = 12;

  private final Painter painter;
  private final VisitorKind kind;
  private final PlanScene scene;

  KindCard(Painter painter, VisitorCrowd crowd, VisitorKind kind, PlanScene scene) {
    this.painter = painter;
    this.kind = kind;
    this.scene = scene;
    setName("kind." + kind.key());
    setTouchable(Touchable.enabled);
    addListener(new TapListener(this::press));

    Taste taste = crowd.kinds().get(kind.index());
    // Two kinds have room to stand over their names.
    boolean tall = crowd.kinds().size() == 2;
    int align = tall ? Align.center : Align.left;
    float scale = tall ? 0.8f : 0.62f;
    Table words = Layouts.column(new Table());
    words.defaults().minWidth(0);
    String name =
        Texts.get(
            kind.wanted() ? "build.kind-wanted" : "build.kind-unwanted",
            Texts.get("kind." + kind.key()));
    words
        .add(
            new LiveLabel(painter, TextStyle.bold(tall ? 14 : 12), name)
                .align(align)
                .ink(kind.wanted() ? ThemeColour.CORRECT : ThemeColour.WRONG))
        .row();
    for (Painting painting : SiteWording.comparedIn(crowd)) {
      String stay = SiteWording.stay(taste, painting);
      words
          .add(
              new LiveLabel(painter, TextStyle.regular(12), stay)
                  .align(align)
                  .ink(taste.hold(painting) > 1 ? ThemeColour.TEXT : ThemeColour.MUTED))
          .row();
    }

    pad(4, 0, 4, 2)
        .add(
            new DrawnWidget(
                box ->
                    VisitorRenderer.drawStanding(
                        painter, kind, 1, box.x + box.width / 2, box.y + box.height / 2, scale, 1)))
        .size(tall ? 60 : 44, tall ? 66 : 50)
        .padLeft(tall ? 0 : 3);
    if (tall) {
      row();
    }
    add(words).growX().minWidth(0).prefWidth(0);
  }

  @Override
  public boolean press() {
    scene.follow(kind.equals(scene.followed()) ? null : kind);
    return true;
  }

  @Override
  public float corner() {
    return CORNER;
  }

  @Override
  protected void drawBackground(Batch batch, float parentAlpha, float x, float y) {
    if (kind.equals(scene.followed())) {
      painter
          .colour(VisitorLooks.colour(kind))
          .rounded(x - 3, y - 3, getWidth() + 6, getHeight() + 6, CORNER + 3);
    }
    painter.ink(ThemeColour.BACKGROUND).rounded(x, y, getWidth(), getHeight(), CORNER);
  }
}
