package org.ribosomemuseum.view.scenes.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Rules;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.engine.DirectMethod;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Models;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Tally;
import org.ribosomemuseum.view.scenes.choreography.Choreographer;
import org.ribosomemuseum.view.scenes.choreography.Figure;
import org.ribosomemuseum.view.scenes.choreography.FloorPlan;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.tuning.TuningScene;

/** Runs the real choreography and Box2D, without drawing. Nothing here is statistical. */
@Tag("slow")
class TranslationSceneTest {
  private static final String BUSY = "classic kc_on=2 kc_off=1 mhc=2 lc_off=0.5 kaddC=1 drive=2";
  private static final float TICK = (float) Playback.TICK;

  private record Event(int transition, double time) {}

  @ParameterizedTest
  @EnumSource(Pace.class)
  void oneSeedGivesTheSameEventsAtAnyFrameRateAndPace(Pace pace) {
    RibosomeModel model = Models.of(BUSY);
    for (ViewMode view : ViewMode.values()) {
      for (int framesPerSecond : List.of(30, 144)) {
        TranslationScene translation =
            new TranslationScene(new Playback(model, 11, pace), view, framesPerSecond);
        List<Event> shown = watch(translation);
        for (int frame = 0; shown.size() < 300 && frame < 1000 * framesPerSecond; frame++) {
          translation.advance(1f / framesPerSecond);
        }
        translation.dispose();
        assertThat(shown.subList(0, 300)).isEqualTo(drawn(model, 11, 300));
      }
    }
  }

  @Test
  void pausesStepsMorphsAndDelaysChangeNoEvent() {
    RibosomeModel model = Models.of(BUSY);
    TranslationScene translation =
        new TranslationScene(new Playback(model, 3, Pace.HIGHLIGHTS), ViewMode.MUSEUM, 1);
    List<Event> shown = watch(translation);
    SplittableRandom random = new SplittableRandom(1);
    for (int tick = 0; tick < 20_000; tick++) {
      meddle(translation, random);
      translation.advance(TICK);
    }
    translation.dispose();
    assertThat(shown).hasSizeGreaterThan(1000).isEqualTo(drawn(model, 3, shown.size()));
    assertThat(translation.playback().tally().elapsed())
        .isCloseTo(translation.playback().time(), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 906, 578",
    "1, 906, 578",
    "2, 906, 578",
    "3, 906, 578",
    "4, 906, 578",
    "1, 906, 818",
    "4, 906, 818",
    "0, 1306, 578",
    "2, 1306, 578"
  })
  void theBodyInTheSiteMatchesTheStateAndNothingJumpsOrCrossesAWall(
      int stages, int width, int height) {
    RibosomeModel model = Models.of(BUSY + " stages=" + stages);
    assertHonest(
        new TranslationScene(new Playback(model, stages, Pace.EVERY_EVENT), ViewMode.MUSEUM, 1),
        width,
        height);
  }

  @ParameterizedTest
  @CsvSource({"0, 906, 578", "1, 906, 578", "2, 860, 590", "3, 906, 818", "4, 860, 590"})
  void theSameHoldsOnTheFloorOfALevelWithSliders(int stages, int width, int height) {
    RibosomeModel model = Models.of(BUSY + " stages=" + stages);
    Level like = Campaign.find("museum-1");
    Level level =
        new Level(
            "busy",
            Level.OWN,
            new Rules(model.settings(), like.knobs(), like.goal(), like.limits()),
            like.presentation(),
            0);
    Try setting = new Try(level, new double[] {Control.TICKET.valueIn(model.settings())});
    assertHonest(
        TuningScene.of(new Playback(model, stages, Pace.EVERY_EVENT), setting, ViewMode.MUSEUM, 1),
        width,
        height);
  }

  private static void assertHonest(TranslationScene translation, int width, int height) {
    RibosomeModel model = translation.playback().model();
    int stages = model.settings().stages();
    translation.setFrame(new SceneFrame(width, height, 0, true));
    SplittableRandom random = new SplittableRandom(stages);
    Set<Step> acted = EnumSet.noneOf(Step.class);
    for (int tick = 0; tick < 40_000; tick++) {
      meddle(translation, random);
      if (random.nextInt(500) == 0) {
        translation.setModel(
            new RibosomeModel(
                model
                    .settings()
                    .with("mhc", random.nextDouble(1, 4))
                    .with("crowd", random.nextDouble(0.2, 3))));
      }
      FloorPlan floor = translation.floor();
      Map<Figure, Vector2> before = new HashMap<>();
      translation
          .choreographer()
          .figures()
          .forEach(figure -> before.put(figure, figure.place().cpy()));
      translation.setEventListener(
          transition -> {
            if (translation.playback().pace() == Pace.EVERY_EVENT) {
              acted.add(transition.step());
            }
          });
      translation.advance(TICK);
      assertSiteMatches(translation);
      if (floor.equals(translation.floor())) {
        before.forEach((figure, from) -> assertHonestMove(floor, from, figure));
      }
      assertThat(translation.choreographer().figures()).hasSizeLessThan(36);
    }
    translation.dispose();
    assertThat(acted).hasSize(stages == 0 ? 3 : Step.ALL.size());
  }

  @Test
  void aChangeOfStagesRebuildsTheScene() {
    TranslationScene translation =
        new TranslationScene(
            new Playback(Models.of(BUSY), 1, Pace.EVERY_EVENT), ViewMode.MUSEUM, 1);
    for (int stages : List.of(4, 0, 3, 1, 0, 2)) {
      translation.setModel(Models.of(BUSY + " stages=" + stages));
      for (int tick = 0; tick < 900; tick++) {
        translation.advance(TICK);
        assertSiteMatches(translation);
      }
      assertThat(translation.playback().tally().events()).isPositive();
    }
    translation.dispose();
  }

  @ParameterizedTest
  @EnumSource(Pace.class)
  void aStepShowsExactlyOneEvent(Pace pace) {
    TranslationScene translation =
        new TranslationScene(new Playback(Models.of("classic"), 1, pace), ViewMode.RIBOSOME, 1);
    advance(translation, 3);
    List<Event> shown = watch(translation);
    for (int steps = 1; steps <= 6; steps++) {
      translation.playback().step();
      advance(translation, 5);
      assertThat(shown).hasSize(steps);
    }
    translation.dispose();
  }

  @Test
  void newRatesRuleFromTheVeryNextEvent() {
    TranslationScene translation =
        new TranslationScene(new Playback(Models.of(BUSY), 1, Pace.HIGHLIGHTS), ViewMode.MUSEUM, 1);
    advance(translation, 5);
    double time = translation.playback().time();
    translation.setModel(Models.of(BUSY + " crowd=0"));
    assertThat(translation.playback().time()).isEqualTo(time);
    advance(translation, 60);
    Tally tally = translation.playback().tally();
    assertThat(tally.count(Step.BIND, Kind.WRONG)).isZero();
    assertThat(tally.count(Step.BIND, Kind.CORRECT)).isPositive();
    translation.dispose();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "classic kaddC=0",
        "classic kc_on=0 lc_on=0",
        "classic kw_off=0 mhw=0",
        "classic kaddC=1e-12 mhc=1e-12 kc_on=1e12 kc_off=1e12",
        "classic kc_off=1e-9 phi_gdp_off=0 kaddW=0 lc_off=1e-9 mhc=1e12 msc=1e12"
      })
  @Timeout(60)
  void settingsThatAddNothingDoNotHang(String setting) {
    for (Pace pace : Pace.values()) {
      Playback playback = new Playback(Models.of(setting), 1, pace);
      playback.skipTo(16);
      TranslationScene translation = new TranslationScene(playback, ViewMode.RIBOSOME, 1);
      advance(translation, 2);
      assertSiteMatches(translation);
      assertThat(playback.chain().length()).isZero();
      translation.dispose();
    }
  }

  @Test
  void everyLevelShowsATicketInItsFirstFifteenSeconds() {
    for (Level level : Campaign.levels()) {
      for (int seed = 0; seed < 20; seed++) {
        Playback playback =
            new Playback(
                new RibosomeModel(level.settingsAt(level.startValues())), seed, level.pace());
        playback.skipToNearResidue();
        long before = playback.chain().length();
        TranslationScene translation = new TranslationScene(playback, ViewMode.MUSEUM, seed);
        advance(translation, 15);
        translation.dispose();
        assertThat(playback.chain().length())
            .as("%s, seed %d", level.id(), seed)
            .isGreaterThan(before);
      }
    }
  }

  private static void assertSiteMatches(TranslationScene translation) {
    int state = translation.playback().state();
    List<Figure> inSite =
        translation.choreographer().figures().stream()
            .filter(figure -> figure.role() == Figure.Role.OCCUPANT)
            .toList();
    if (state == Site.EMPTY) {
      assertThat(inSite).isEmpty();
    } else if (inSite.isEmpty()) {
      assertThat(
              translation.flickerOpacity(
                  new RibosomeMuseum(translation.playback().model()).occupancy(state)))
          .isPositive();
    } else {
      assertThat(inSite).hasSize(1);
      Figure body = inSite.get(0);
      assertThat(body.kind()).isEqualTo(RibosomeMuseum.kind(Site.kind(state)));
      assertThat(body.hasCoin()).isEqualTo(Site.stage(state) == 0);
      assertThat(isInSite(translation, body, Site.stage(state), 1))
          .as("%s in state %d", body.place(), state)
          .isTrue();
    }
    for (Figure figure : translation.choreographer().figures()) {
      if (figure.role() == Figure.Role.IDLE) {
        for (int stage = 0; stage <= translation.playback().model().settings().stages(); stage++) {
          assertThat(isInSite(translation, figure, stage, 0))
              .as("idle at %s", figure.place())
              .isFalse();
        }
      }
    }
  }

  private static boolean isInSite(
      TranslationScene translation, Figure figure, int stage, float slack) {
    Room room = translation.floor().graph().rooms().get(stage);
    return Stream.of(new Vector2(slack, slack), new Vector2(-slack, slack))
        .anyMatch(shift -> translation.floor().isInRoom(shift.add(figure.place()), room));
  }

  private static void assertHonestMove(FloorPlan floor, Vector2 from, Figure figure) {
    // One who is shouldered aside moves a little faster than the one who pushes.
    float limit = Choreographer.TOP_SPEED * TICK * (figure.role() == Figure.Role.IDLE ? 3 : 1.01f);
    if (from.dst(figure.place()) > limit
        || floor.walls().stream().anyMatch(wall -> wall.isCrossedBy(from, figure.place()))) {
      throw new AssertionError(
          figure.role() + " went from " + from + " to " + figure.place() + " on " + floor);
    }
  }

  private static void meddle(TranslationScene translation, SplittableRandom random) {
    Playback playback = translation.playback();
    switch (random.nextInt(3000)) {
      case 0, 1, 2 -> playback.setPace(Pace.EVERY_EVENT);
      case 3, 4 -> playback.setPace(Pace.HIGHLIGHTS);
      case 5 -> playback.setPace(Pace.FAST);
      case 6, 7 -> translation.setView(translation.view().other());
      case 8 -> playback.setPaused(true);
      case 9 -> playback.step();
      case 10 -> playback.setMinimumDelay(random.nextDouble(0.1));
      case 11, 12, 13, 14, 15, 16, 17, 18, 19, 20 -> playback.setPaused(false);
      default -> {}
    }
  }

  private static List<Event> watch(TranslationScene translation) {
    List<Event> shown = new ArrayList<>();
    translation.setEventListener(
        transition -> shown.add(new Event(transition.index(), translation.playback().time())));
    return shown;
  }

  private static List<Event> drawn(RibosomeModel model, long seed, int count) {
    DirectMethod ssa = new DirectMethod(model.graph(), Site.EMPTY, Seeds.stream(seed, 0));
    return Stream.generate(() -> new Event(ssa.fire(), ssa.time())).limit(count).toList();
  }

  private static void advance(TranslationScene translation, int seconds) {
    for (int tick = 0; tick < 60 * seconds; tick++) {
      translation.advance(TICK);
    }
  }
}
