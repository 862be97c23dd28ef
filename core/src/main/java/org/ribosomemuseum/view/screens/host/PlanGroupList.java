package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.Supplier;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.diagnosis.Approach;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.PlanGroup;
import org.ribosomemuseum.view.screens.common.PlanThumbnail;

/** A class's plans by how they work. The groups land in turn, from the least advanced. */
final class PlanGroupList extends Table {
  private static final float LANDING_SECONDS = 0.9f;

  /** More groups than this go in two columns, and lose their line of explanation. */
  private static final int MOST_IN_ONE_COLUMN = 4;

  private static final float TALLEST_LINE = 150;

  private final Painter painter;
  private final Supplier<List<PlanGroup>> groups;
  private List<PlanGroup> shown = List.of();
  private float seconds;

  PlanGroupList(Painter painter, Supplier<List<PlanGroup>> groups) {
    this.painter = painter;
    this.groups = groups;
    setName("class.groups");
  }

  boolean hasLanded() {
    return seconds >= LANDING_SECONDS * shown.size();
  }

  @Override
  public void act(float delta) {
    seconds += delta;
    List<PlanGroup> latest = groups.get();
    if (!latest.equals(shown)) {
      shown = latest;
      clearChildren();
      int columns = latest.size() > MOST_IN_ONE_COLUMN ? 2 : 1;
      int rows = (latest.size() + columns - 1) / columns;
      defaults().grow().uniform().minSize(0).prefSize(0).maxHeight(TALLEST_LINE).pad(3);
      for (int row = 0; row < rows; row++) {
        for (int index = row; index < latest.size(); index += rows) {
          add(new Line(index, columns == 1, rows > MOST_IN_ONE_COLUMN));
        }
        row();
      }
    }
    super.act(delta);
  }

  /** A group's best plan, its name, and a bar as long as it has players. */
  private final class Line extends Table {
    private final int index;
    private final float share;

    Line(int index, boolean wide, boolean low) {
      this.index = index;
      PlanGroup group = shown.get(index);
      share = (float) group.count() / shown.stream().mapToInt(PlanGroup::count).max().orElseThrow();
      PlanThumbnail picture = new PlanThumbnail(painter, PlanText.read(group.best()), 2);
      add(new DrawnWidget(picture::draw))
          .width(wide ? 170 : low ? 84 : 122)
          .growY()
          .pad(4, 4, 4, 10);
      Table words = Layouts.column(new Table());
      words.defaults().minWidth(0);
      TextStyle type = TextStyle.heavy(wide ? 26 : low ? 16 : 21);
      words.add(new LiveLabel(painter, type, group.title()).wrapped()).row();
      if (wide) {
        words.add(new LiveLabel(painter, TextStyle.regular(17), group.about()).wrapped()).row();
      }
      String error =
          group.key().equals(Approach.NO_TICKETS.key())
              ? ""
              : Texts.get("host.group-error", group.error());
      words.add(new LiveLabel(painter, TextStyle.bold(low ? 16 : 19), error));
      add(words).growX().minWidth(0).prefWidth(0).padRight(wide ? 28 : 2);
      add(new LiveLabel(painter, TextStyle.heavy(wide ? 52 : 34), String.valueOf(group.count()))
              .ink(ThemeColour.CORRECT)
              .align(Align.right))
          .pad(0, 6, 0, 10);
      setVisible(false);
    }

    @Override
    public void act(float delta) {
      setVisible(landed() > 0);
      super.act(delta);
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
      float left = 1 - Interpolation.pow3Out.apply(landed());
      painter.setOpacity(1 - left);
      painter.enter(0, -30 * left * Accessibility.sway(), 1);
      painter.ink(ThemeColour.BACKGROUND).rounded(getX(), getY(), getWidth(), getHeight(), 10);
      painter
          .ink(ThemeColour.CORRECT, 0.2f)
          .rounded(getX(), getY(), getWidth() * share * (1 - left), getHeight(), 10);
      super.draw(batch, parentAlpha);
      painter.restore();
      painter.setOpacity(1);
    }

    private float landed() {
      return MathUtils.clamp(seconds / LANDING_SECONDS - index, 0, 1);
    }
  }
}
