package org.ribosomemuseum.view.screens.workshop;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.workshop.Showing;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.Effects;
import org.ribosomemuseum.view.scenes.choreography.PhysicsWorld;
import org.ribosomemuseum.view.scenes.choreography.Wall;

/** Molecules adrift as Box2D bodies. They follow the counts, and have no say in them. */
final class ReactionVessel extends Widget implements Disposable {
  private static final int MOST_BODIES = 130;
  private static final float RADIUS = 8;
  private static final float KICK = 34;
  private static final float FADE_SECONDS = 0.35f;
  private static final float FOOT = 24;
  private static final float RIM = 8;
  private static final Color BATH = Color.valueOf("0b1626");

  private record FadingMolecule(int reading, Vector2 from, Vector2 to, float born) {}

  private record Molecule(int reading, Body body, float born) {}

  private final Painter painter;
  private final ShownReadings shownReadings;
  private final Showing showing;
  private final RandomXS128 random;
  private final List<Molecule> molecules = new ArrayList<>();
  private final List<Molecule> present = new ArrayList<>();
  private final List<FadingMolecule> fading = new ArrayList<>();
  private final Effects effects = new Effects();
  private final Vector2 size = new Vector2(370, 250);
  private final Vector2 spot = new Vector2();
  private PhysicsWorld physics = new PhysicsWorld();
  private Map<String, ThemeColour> staged = Map.of();
  private Showing.@Nullable Reel reel;
  private long moleculesPerShape = 1;
  private float seconds;
  private float matched = -1;

  ReactionVessel(Painter painter, ShownReadings shownReadings, Showing showing, long seed) {
    this.painter = painter;
    this.shownReadings = shownReadings;
    this.showing = showing;
    random = new RandomXS128(seed);
    setName("vessel");
    restage();
  }

  @Override
  public void layout() {
    if (getWidth() > 100 && getHeight() > 100 && !size.epsilonEquals(getWidth(), getHeight())) {
      size.set(getWidth(), getHeight());
      restage();
    }
  }

  void tick() {
    seconds += PhysicsWorld.TICK;
    if (!shownReadings.inks().equals(staged)) {
      restage();
    }
    // A busy vessel is matched under three times a second, or it would flash.
    if (showing.eventsASecond() < 3 || seconds - matched > FADE_SECONDS) {
      match();
    }
    fading.removeIf(old -> seconds - old.born() > FADE_SECONDS);
    effects.tick();
    if (!showing.isStill() || seconds - matched < 1) {
      float kick =
          KICK
              * Accessibility.sway()
              * (showing.isPaused() ? 0 : 1)
              * Math.min(1, 30f / Math.max(1, molecules.size()) + 0.2f);
      for (Molecule molecule : molecules) {
        PhysicsWorld.kick(
            molecule.body(),
            kick * (random.nextFloat() - 0.5f),
            kick * (random.nextFloat() - 0.5f));
      }
      physics.step();
    }
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    painter
        .ink(ThemeColour.TRACK)
        .rounded(getX(), getY() + FOOT, getWidth(), getHeight() - FOOT, 22);
    painter
        .colour(BATH)
        .rounded(getX() + 3, getY() + FOOT + 3, getWidth() - 6, getHeight() - FOOT - 6, 19);
    painter
        .ink(ThemeColour.MUTED)
        .text(
            Texts.get("workshop.scale", moleculesPerShape),
            TextStyle.SMALL,
            getX() + getWidth() / 2,
            getY() + FOOT / 2 - 1,
            Align.center);
    painter.enter(getX(), getY(), 1);
    for (FadingMolecule old : fading) {
      float gone = (seconds - old.born()) / FADE_SECONDS;
      draw(
          old.reading(),
          spot.set(old.from()).lerp(old.to(), Interpolation.pow2Out.apply(gone)),
          1 - gone,
          0);
    }
    for (Molecule molecule : molecules) {
      draw(
          molecule.reading(),
          PhysicsWorld.placeOf(molecule.body(), spot),
          Math.min(1, (seconds - molecule.born()) / FADE_SECONDS),
          molecule.body().getAngle() * MathUtils.radiansToDegrees);
    }
    effects.draw(painter);
    painter.restore();
  }

  @Override
  public void dispose() {
    physics.dispose();
  }

  private void draw(int reading, Vector2 at, float presence, float degrees) {
    painter
        .ink(ShownReadings.ink(reading), presence)
        .sprite(ShownReadings.sprite(reading), at.x, at.y, 0.75f, degrees);
  }

  private void restage() {
    physics.dispose();
    physics = new PhysicsWorld();
    float right = size.x - RIM;
    float top = size.y - RIM;
    float floor = FOOT + RIM;
    physics.addWalls(
        List.of(
            new Wall(RIM, floor, right, floor),
            new Wall(right, floor, right, top),
            new Wall(right, top, RIM, top),
            new Wall(RIM, top, RIM, floor)));
    molecules.clear();
    fading.clear();
    staged = shownReadings.inks();
    reel = null;
    matched = -1;
  }

  /** In a lone reaction the reactants meet, and the products start from there. */
  private void match() {
    List<Integer> shown = shownReadings.onShow();
    int species = showing.reel().scheme().species().size();
    double total = 0;
    for (int i = 0; i < shown.size() && shown.get(i) < species; i++) {
      total += showing.read(shown.get(i));
    }
    moleculesPerShape =
        showing.reel().equals(reel) && total > moleculesPerShape * MOST_BODIES / 40.0
            ? moleculesPerShape
            : 1;
    reel = showing.reel();
    for (int rung = 0; total / (double) moleculesPerShape > MOST_BODIES; rung++) {
      moleculesPerShape =
          Math.max(
              moleculesPerShape,
              (long) (Math.pow(10, Math.floor(rung / 3.0)) * (1 + rung % 3 * (rung % 3))));
    }
    List<Molecule> leaving = new ArrayList<>();
    List<Integer> coming = new ArrayList<>();
    for (int i = 0; i < shown.size() && shown.get(i) < species; i++) {
      int reading = shown.get(i);
      present.clear();
      for (int index = 0; index < molecules.size(); index++) {
        if (molecules.get(index).reading() == reading) {
          present.add(molecules.get(index));
        }
      }
      int wanted = (int) Math.ceil(showing.read(reading) / (double) moleculesPerShape);
      for (int missing = wanted - present.size(); missing > 0; missing--) {
        coming.add(reading);
      }
      while (present.size() > wanted) {
        leaving.add(
            present.remove(
                leaving.isEmpty()
                    ? random.nextInt(present.size())
                    : nearest(present, placeOf(leaving.get(0)))));
      }
    }
    if (!leaving.isEmpty() || !coming.isEmpty()) {
      exchange(
          leaving,
          coming,
          moleculesPerShape == 1
              && leaving.size() + coming.size() <= 4
              && showing.eventsASecond() < 3);
      matched = seconds;
    }
  }

  private void exchange(List<Molecule> leaving, List<Integer> coming, boolean lone) {
    Vector2 meeting = leaving.isEmpty() ? anywhere() : new Vector2();
    leaving.forEach(molecule -> meeting.mulAdd(placeOf(molecule), 1f / leaving.size()));
    for (int i = 0; i < coming.size(); i++) {
      Vector2 at =
          lone
              ? meeting.cpy().add(0.5f * i, 0)
              : i < leaving.size() ? placeOf(leaving.get(i)) : anywhere();
      molecules.add(new Molecule(coming.get(i), physics.addDisc(at, RADIUS, 1.2f), seconds));
    }
    for (Molecule molecule : leaving) {
      fading.add(
          new FadingMolecule(
              molecule.reading(), placeOf(molecule), lone ? meeting : placeOf(molecule), seconds));
      molecules.remove(molecule);
      physics.world().destroyBody(molecule.body());
    }
    if (lone) {
      effects.ring(Color.WHITE, meeting, 8, 24);
    }
  }

  private int nearest(List<Molecule> among, Vector2 place) {
    int nearest = 0;
    float least = Float.POSITIVE_INFINITY;
    for (int index = 0; index < among.size(); index++) {
      float distance = PhysicsWorld.placeOf(among.get(index).body(), spot).dst2(place);
      if (distance < least) {
        least = distance;
        nearest = index;
      }
    }
    return nearest;
  }

  private static Vector2 placeOf(Molecule molecule) {
    return PhysicsWorld.placeOf(molecule.body(), new Vector2());
  }

  private Vector2 anywhere() {
    float inset = RIM + RADIUS + 2;
    return new Vector2(
        inset + random.nextFloat() * (size.x - 2 * inset),
        FOOT + inset + random.nextFloat() * (size.y - FOOT - 2 * inset));
  }
}
