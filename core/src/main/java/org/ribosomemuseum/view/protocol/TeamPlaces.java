package org.ribosomemuseum.view.protocol;

import java.util.List;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.Standings;
import org.ribosomemuseum.game.contest.Standings.Place;

/** Standings are shared, and name their teams in the language of whoever asked for them first. */
final class TeamPlaces {
  private TeamPlaces() {}

  /** The teams' places, named in the present language. */
  static List<Place> of(Standings standings) {
    return standings.teams().stream()
        .map(
            team ->
                new Place(
                    team.rank(),
                    team.id(),
                    Plan.teamName(team.id()),
                    team.points(),
                    team.tries(),
                    team.seconds()))
        .toList();
  }
}
