package org.ribosomemuseum.game.museum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.simulation.ribosome.Models;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;

class MuseumGraphTest {
  private static final Map<Step, Move.Action> ACTIONS =
      Map.of(
          Step.BIND, Move.Action.ENTER_FROM_HALLWAY,
          Step.UNBIND, Move.Action.LEAVE_TO_HALLWAY,
          Step.HYDROLYSIS, Move.Action.PAY,
          Step.CONDENSATION, Move.Action.GET_COIN_BACK,
          Step.REJECT, Move.Action.LEAVE_TO_CORRIDOR,
          Step.BIND_GDP, Move.Action.ENTER_FROM_CORRIDOR,
          Step.ADD, Move.Action.GET_TICKET);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void theRibosomesTransitionsAreItsMuseumsMoves(int stages) {
    RibosomeModel model = Models.of("classic stages=" + stages);
    RibosomeMuseum museum = new RibosomeMuseum(model);
    MuseumGraph graph = museum.graph();

    assertThat(model.transitions().stream().map(museum::move))
        .containsExactlyInAnyOrderElementsOf(graph.moves());
    assertThat(graph.occupancies()).hasSize(model.graph().states() - 1);
    for (Transition transition : model.transitions()) {
      Move move = museum.move(transition);
      assertThat(museum.transition(move)).isEqualTo(transition);
      assertThat(move.action()).isEqualTo(ACTIONS.get(transition.step()));
      assertThat(move.kind()).isEqualTo(RibosomeMuseum.kind(transition.kind()));
      assertThat(graph.before(move)).isEqualTo(museum.occupancy(transition.from()));
      assertThat(graph.after(move)).isEqualTo(museum.occupancy(transition.to()));
    }
  }

  @Test
  void aVisitorKeepsTheirCoinThroughArchesAndCannotGoBackThroughADoor() {
    MuseumGraph graph = Graphs.branching();
    assertThat(graph.rooms().stream().filter(graph::isBeforeAnyDoor))
        .containsExactly(new Room(0, 0, 0), new Room(3, 0, 1));
    assertThat(graph.rooms()).allMatch(room -> graph.leadsTo(room, graph.rooms().get(0)));

    MuseumGraph row = RibosomeMuseum.graphOf(2);
    assertThat(row.rooms().stream().filter(room -> row.leadsTo(row.rooms().get(1), room)))
        .containsExactlyElementsOf(row.rooms().subList(1, 3));
  }

  @Test
  void turnstilesAndDesksLeadOneWay() {
    assertThat(Graphs.branching().moves().stream().filter(move -> !move.forward()))
        .extracting(move -> move.link().sort())
        .containsOnly(Link.Sort.ARCH, Link.Sort.DOOR);
  }

  @Test
  void aPlanThatCannotBeDrawnIsRefused() {
    MuseumGraphBuilder plan = new MuseumGraphBuilder(2, 2);
    Room a1 = plan.room(0, 0);
    Room b1 = plan.room(1, 0);
    Room b2 = plan.room(1, 1);
    plan.door(a1, b1);
    Map.<String, Runnable>of(
            "No grid", () -> new MuseumGraphBuilder(1, 3),
            "off the grid", () -> plan.room(2, 0),
            "on another room", () -> plan.room(1, 1),
            "share no wall", () -> plan.arch(a1, b2),
            "no wall with the hallway", () -> plan.entrance(b1),
            "linked already", () -> plan.arch(b1, a1),
            "needs a kind", plan::build)
        .forEach(
            (fault, attempt) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(attempt::run)
                    .withMessageContaining(fault));
  }
}
