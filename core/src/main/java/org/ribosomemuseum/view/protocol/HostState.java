package org.ribosomemuseum.view.protocol;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.Round;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.game.contest.Standings;
import org.ribosomemuseum.game.contest.Standings.Place;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.contest.Status.Flag;
import org.ribosomemuseum.game.contest.Status.Phase;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/**
 * What the instructor's screen shows, in the game or on the host's page.
 *
 * @param title the present round's, or between rounds the next one's
 * @param offline what to tell students who must play on solution codes
 * @param present how many players have not been removed
 * @param places the lines of the board, which are teams' if there are teams
 * @param winner the best try of a round that has been revealed
 */
public record HostState(
    String code,
    Phase phase,
    int round,
    int rounds,
    long leftMs,
    Set<Flag> flags,
    boolean frozen,
    boolean teams,
    String title,
    String goal,
    String offline,
    int scored,
    int present,
    List<Player> players,
    List<Place> places,
    @Nullable RoundPlot plot,
    @Nullable Winner winner) {

  /** A {@link Member} without the token. */
  public record Player(int id, String name, String team, boolean removed) {}

  public record Winner(int id, String name, String settings, TryResult result) {}

  private static final int TOP = 5;
  private static final int MOST_PLACES = 10;

  public static HostState of(Contest contest) {
    Status now = contest.clock().status();
    boolean between = now.phase() == Phase.LOBBY || now.phase() == Phase.STANDINGS;
    List<Level> levels = contest.plan().levels();
    Level level = levels.get(between ? now.round() : now.round() - 1);
    Standings round = contest.tables().round();
    boolean frozen = now.phase() == Phase.ROUND && now.elapsed() >= now.freezesAt();
    List<Member> members = contest.roster().all();
    boolean reveal = now.phase() == Phase.REVEAL;
    return new HostState(
        contest.keys().code(),
        now.phase(),
        now.round(),
        levels.size(),
        now.left(),
        now.flags(),
        frozen,
        contest.plan().teams() > 0,
        level.text("title"),
        RoundBrief.goal(level),
        now.is(Flag.BY_CODES) ? offline(level) : "",
        round.players().size(),
        (int) members.stream().filter(each -> !each.removed()).count(),
        members.stream()
            .map(
                each ->
                    new Player(each.id(), each.name(), Plan.teamName(each.team()), each.removed()))
            .toList(),
        places(contest, now, frozen),
        reveal ? plot(contest.round(now.round()), round) : null,
        reveal ? winner(round) : null);
  }

  /**
   * The museum to project: the winner's once revealed, and until then one that gives nothing away.
   */
  public static Try onShow(Contest contest) {
    Status now = contest.clock().status();
    return best(contest.tables().round())
        .filter(best -> now.phase().isRevealed())
        .map(ScoredTry::attempt)
        .orElseGet(() -> contest.round(now.round()).onNotches(Map.of()));
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  private static List<Place> places(Contest contest, Status now, boolean frozen) {
    if (!now.phase().isRevealed() && now.is(Flag.HIDDEN)) {
      return List.of();
    }
    boolean overall = now.phase() == Phase.STANDINGS || now.phase() == Phase.PODIUM;
    Standings shown =
        frozen
            ? Standings.of(
                contest.record(),
                each -> each.round() == now.round() && each.elapsed() < now.freezesAt())
            : overall ? contest.tables().overall() : contest.tables().round();
    return (contest.plan().teams() > 0 ? TeamPlaces.of(shown) : shown.players())
        .stream().limit(overall ? MOST_PLACES : TOP).toList();
  }

  /** From the last to the first, which is the order in which they land. */
  private static RoundPlot plot(Round round, Standings standings) {
    Map<Integer, Integer> ranks =
        standings.players().stream().collect(Collectors.toMap(Place::id, Place::rank));
    ToIntFunction<ScoredTry> rank = each -> ranks.getOrDefault(each.member(), 0);
    return RoundPlot.of(
        round,
        standings.counted().stream().sorted(Comparator.comparingInt(rank).reversed()).toList(),
        rank,
        true);
  }

  private static Optional<ScoredTry> best(Standings round) {
    return round.counted().stream()
        .filter(each -> each.member() == round.players().get(0).id())
        .findFirst();
  }

  private static @Nullable Winner winner(Standings round) {
    return best(round)
        .map(
            best ->
                new Winner(
                    best.member(),
                    round.players().get(0).name(),
                    ViewWording.settings(ViewMode.MUSEUM, best.attempt()),
                    TryResult.of(best)))
        .orElse(null);
  }

  private static String offline(Level level) {
    String way =
        level.isBundled()
            ? Texts.get(
                "codes.open-bundled",
                Texts.get("chapter." + level.chapter()),
                Campaign.number(level))
            : Texts.get("codes.open-own", level.text("title"));
    return Texts.get(level.variant() == 0 ? "codes.plain" : "codes.varied", way, level.variant());
  }
}
