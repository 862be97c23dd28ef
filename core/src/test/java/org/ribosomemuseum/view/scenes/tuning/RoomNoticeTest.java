package org.ribosomemuseum.view.scenes.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.museum.RowTraffic;
import org.ribosomemuseum.game.scoring.Try;

class RoomNoticeTest {
  @ParameterizedTest
  @CsvSource({
    "museum-4, 15, 0.5, [HARDLY_SORTS] []",
    "museum-4, 0.5, 15, [] [HARDLY_SORTS]",
    "museum-4, 0.5, 0.5, [] []",
    "museum-4, 0.02, 0.5, [LOSES_THE_WANTED] []",
    "museum-4, 0.5, 0.02, [] [LOSES_THE_WANTED]",
    "museum-6, 0.5, 0.5, [] [WASTES_COINS]",
    "museum-10, 1, 1, [] [SORTS_NOBODY]",
    "museum-13, 3, 0.5, [UNSORTS] []",
    "museum-13, 20, 0.5, [] []",
    "ribosome-4, 25, 4.14, [] [HOLDS_THE_QUEUE]"
  })
  void theRoomAtFaultIsTheOneThatIsMarked(String id, double door, double ticket, String notices) {
    Try shown = new Try(Campaign.find(id), new double[] {door, ticket});
    RowTraffic traffic = new RowTraffic(shown.exact());
    assertThat(
            traffic.graph().rooms().stream()
                .map(room -> RoomNotice.of(room, traffic, shown).toString())
                .collect(Collectors.joining(" ")))
        .isEqualTo(notices);
  }
}
