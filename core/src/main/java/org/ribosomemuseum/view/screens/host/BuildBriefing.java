package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Objects;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.museum.PlanMuseum;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.RoundBrief;
import org.ribosomemuseum.view.protocol.SiteBrief;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;

/** A building round's empty site, who comes to it, and the parts in its tray. */
final class BuildBriefing extends Table {
  private static final int ROOMY_PARTS = 6;

  private final Painter painter;

  BuildBriefing(Painter painter, RoundTask.Build task, int round, Actor site) {
    this.painter = painter;
    SiteBrief brief = Objects.requireNonNull(RoundBrief.of(round, task).site());
    List<VisitorKind> kinds = PlanMuseum.kindsOf(new BuildChallenge(task.built()).rules().crowd());
    add(site).grow().prefSize(0).minSize(0).padRight(10);
    add(crowd(brief, kinds)).width(290).growY().row();
    add(tray(brief.parts())).colspan(2).growX().minWidth(0).prefWidth(0).padTop(10);
  }

  private Card crowd(SiteBrief brief, List<VisitorKind> kinds) {
    boolean roomy = kinds.size() <= 2;
    Card card = new Card(painter, ThemeColour.CARD);
    card.pad(4, 8, 4, 8);
    for (VisitorKind kind : kinds) {
      SiteBrief.Kind about = brief.kinds().get(kind.index());
      card.add(
              new DrawnWidget(
                  box ->
                      VisitorRenderer.drawStanding(
                          painter,
                          kind,
                          1,
                          box.x + box.width / 2,
                          box.y + box.height / 2,
                          roomy ? 1.15f : 0.68f,
                          1)))
          .width(roomy ? 76 : 50)
          .growY();
      Table words = Layouts.column(new Table());
      words.defaults().minWidth(0);
      String name =
          Texts.get(kind.wanted() ? "build.kind-wanted" : "build.kind-unwanted", about.name());
      words
          .add(
              new LiveLabel(painter, TextStyle.heavy(roomy ? 26 : 20), name)
                  .ink(kind.wanted() ? ThemeColour.CORRECT : ThemeColour.WRONG))
          .height(roomy ? 36 : 24)
          .row();
      for (String stay : about.stays()) {
        words
            .add(new LiveLabel(painter, TextStyle.regular(roomy ? 20 : 16), stay))
            .height(roomy ? 28 : 19)
            .row();
      }
      card.add(words).growX().minWidth(0).prefWidth(0).row();
    }
    return card;
  }

  private Card tray(List<SiteBrief.TrayPart> parts) {
    boolean roomy = parts.size() <= ROOMY_PARTS;
    Card card = new Card(painter, ThemeColour.CARD);
    card.pad(6, 8, 6, 8);
    for (int index = 0; index < parts.size(); index++) {
      SiteBrief.TrayPart part = parts.get(index);
      card.add(
              new DrawnWidget(
                  box ->
                      painter
                          .ink(ThemeColour.WHITE)
                          .still(
                              "part/" + part.id(),
                              box.x + box.width / 2,
                              box.y + box.height / 2,
                              roomy ? 1.2f : 0.95f)))
          .size(roomy ? 72 : 54, roomy ? 78 : 48);
      Table words = Layouts.column(new Table());
      words.defaults().minWidth(0);
      words.add(new LiveLabel(painter, TextStyle.heavy(roomy ? 21 : 18), part.name())).row();
      words.add(new LiveLabel(painter, TextStyle.regular(roomy ? 18 : 15), part.does()).wrapped());
      card.add(words).growX().uniformX().minWidth(0).prefWidth(0).padLeft(6);
      if (index % 2 == 1) {
        card.row();
      }
    }
    return card;
  }
}
