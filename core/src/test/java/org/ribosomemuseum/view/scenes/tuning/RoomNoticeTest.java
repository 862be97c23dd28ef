package org.ribosomemuseum.view.scenes.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.museum.RowTraffic;

class RoomNoticeTest {
  @ParameterizedTest
  @CsvSource({
    "museum-4, 15, 0.5, false, HARDLY_SORTS,",
    "museum-4, 0.5, 15, false, , HARDLY_SORTS",
    "museum-4, 0.5, 0.5, false, ,",
    "museum-4, 0.02, 0.5, true, LOSES_THE_WANTED,",
    "museum-4, 0.5, 0.02, true, , LOSES_THE_WANTED",
    "museum-10, 0.2, 1, false, , SORTS_NOBODY",
    "museum-13, 0.5, 0.5, false, UNSORTS,",
    "museum-13, 20, 0.5, false, ,"
  })
  void theRoomAtFaultIsTheOneThatIsMarked(
      String id, double door, double ticket, boolean slow, RoomNotice first, RoomNotice second) {
    RowTraffic traffic = new RowTraffic(Campaign.find(id).solve(new double[] {door, ticket}));
    assertThat(traffic.graph().rooms())
        .map(room -> RoomNotice.of(room, traffic, slow).orElse(null))
        .containsExactly(first, second);
  }
}
