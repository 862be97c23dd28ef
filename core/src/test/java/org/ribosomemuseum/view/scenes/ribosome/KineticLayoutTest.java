package org.ribosomemuseum.view.scenes.ribosome;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Circle;
import com.badlogic.gdx.math.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ribosomemuseum.game.museum.Graphs;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Occupancy;
import org.ribosomemuseum.game.museum.VisitorKind;

class KineticLayoutTest {
  /** A diamond's corners reach this much farther than a circle. */
  private static final float CORNER = 1.25f;

  static Stream<MuseumGraph> graphs() {
    return Graphs.samples(100);
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void nodesKeepInsideTheBoxAndClearOfTheBarAndOfEachOther(MuseumGraph graph) {
    for (Rectangle box :
        List.of(RibosomeRenderer.diagramPlace(906, 578), new Rectangle(0, 0, 906, 578))) {
      KineticLayout layout = new KineticLayout(graph, box);
      List<Circle> nodes = new ArrayList<>();
      for (Occupancy state : graph.occupancies()) {
        nodes.add(new Circle(layout.node(state.kind(), state.room()), CORNER * layout.radius()));
      }
      for (VisitorKind kind : graph.kinds()) {
        for (Link desk : graph.links(Link.Sort.DESK)) {
          nodes.add(new Circle(layout.product(kind, desk), layout.productRadius()));
        }
      }

      assertThat(layout.radius()).isGreaterThan(5);
      for (int i = 0; i < nodes.size(); i++) {
        Circle node = nodes.get(i);
        assertThat(box.contains(node)).as("%s is in the box", node).isTrue();
        assertThat(Math.abs(node.y - layout.barY()))
            .isGreaterThan(node.radius + KineticLayout.BAR_HALF);
        assertThat(nodes.subList(0, i)).noneMatch(node::overlaps);
      }
    }
  }
}
