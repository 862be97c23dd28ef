package org.ribosomemuseum.view.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ribosomemuseum.view.protocol.ProtocolJson.JSON;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ribosomemuseum.game.contest.Keys;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.museum.Graphs;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.game.playback.Reel;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.ribosome.Site;

class PageFloorPlanTest {
  private static final Keys KEYS = new Keys("", "a secret");

  static Stream<MuseumGraph> graphs() {
    return Graphs.samples(30);
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void everyMoveHasARouteBetweenItsPlacesThatCrossesNoInnerWall(MuseumGraph graph) {
    PageFloorPlan plan = PageFloorPlan.of(graph);
    Rectangle inside = new Rectangle(4, 4, plan.width() - 8, plan.height() - 8);
    List<Rectangle> walls =
        plan.walls().stream().map(PageFloorPlanTest::rectangle).filter(inside::overlaps).toList();
    for (Move move : graph.moves()) {
      PageFloorPlan.Route route = plan.routes().get(plan.routeOf(move));
      List<Vector2> path = route.path().stream().map(at -> new Vector2(at.x(), at.y())).toList();

      assertThat(route.path()).extracting(PageFloorPlan.Waypoint::after).isSorted().contains(0f);
      if (move.from() instanceof Room room) {
        assertThat(rectangle(plan.rooms().get(room.index())).contains(path.get(0))).isTrue();
      }
      if (move.to() instanceof Room room) {
        Vector2 last = path.get(path.size() - 1);
        assertThat(rectangle(plan.rooms().get(room.index())).contains(last)).isTrue();
      }
      for (int i = 1; i < path.size(); i++) {
        Vector2 from = path.get(i - 1);
        Vector2 to = path.get(i);
        assertThat(walls)
            .as("%s", route)
            .noneMatch(wall -> Intersector.intersectSegmentRectangle(from, to, wall));
      }
    }
  }

  @Test
  void everyEventIsSentWithTheRouteToTheRoomOfItsState() {
    for (Level level : Campaign.levels()) {
      RecordedRun run = RecordedRun.of(new Try(level, level.startValues()), KEYS, 0);
      PageFloorPlan plan = run.floorPlan();
      assertThat(run.routes()).hasSameSizeAs(run.reel().beats());
      assertThat(plan).isSameAs(RoundBrief.of(1, new RoundTask.Tune(level)).floorPlan());
      for (int i = 0; i < run.routes().size(); i++) {
        Reel.Beat beat = run.reel().beats().get(i);
        PageFloorPlan.Route route = plan.routes().get(run.routes().get(i));
        assertThat(route.from() != PageFloorPlan.End.ROOM).isEqualTo(beat.step().arrives());
        assertThat(route.to() != PageFloorPlan.End.ROOM).isEqualTo(beat.step().departs());
        if (!beat.step().departs()) {
          Rectangle room = rectangle(plan.rooms().get(Site.stage(beat.to())));
          assertThat(room.contains(route.still().x(), route.still().y())).isTrue();
        }
      }
    }
  }

  @Test
  void theDesktopStudentReadsAHostWithOrWithoutAPlan() throws Exception {
    Level level = Campaign.find("museum-4");
    RecordedRun run = RecordedRun.of(new Try(level, level.startValues()), KEYS, 0);
    RoundBrief brief = RoundBrief.of(1, new RoundTask.Tune(level));
    ObjectNode oldRun = JSON.<ObjectNode>valueToTree(run).remove(List.of("floor_plan", "routes"));
    ObjectNode oldBrief = JSON.<ObjectNode>valueToTree(brief).remove(List.of("floor_plan"));

    assertThat(JSON.readValue(JSON.writeValueAsBytes(run), RecordedRun.class)).isEqualTo(run);
    assertThat(JSON.readValue(oldRun.toString(), RecordedRun.class).reel()).isEqualTo(run.reel());
    assertThat(JSON.readValue(oldBrief.toString(), RoundBrief.class).knobs())
        .isEqualTo(brief.knobs());
  }

  private static Rectangle rectangle(PageFloorPlan.Box box) {
    return new Rectangle(box.x(), box.y(), box.width(), box.height());
  }
}
