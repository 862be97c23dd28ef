package org.ribosomemuseum.desktop.classroom;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.sse.SseHandler;
import java.util.function.BiFunction;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.editing.PlanEdit;
import org.ribosomemuseum.game.challenge.SavedAnswer;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.view.protocol.PlayerSite;
import org.ribosomemuseum.view.protocol.PlayerState;
import org.ribosomemuseum.view.protocol.TryResult;

/** What a player's page may ask. The routes are described in docs/class-api.md. */
final class StudentRoutes {
  private final Contest contest;
  private final SharedReplies replies;
  private final ChangeBroadcaster broadcaster;
  private final RateLimiter<Integer> stateLimit = new RateLimiter<>(40, 10);
  private final RateLimiter<Integer> tryLimit = new RateLimiter<>(40, 5);
  private final RateLimiter<Integer> sceneLimit = new RateLimiter<>(10, 3);

  StudentRoutes(Contest contest, SharedReplies replies, ChangeBroadcaster broadcaster) {
    this.contest = contest;
    this.replies = replies;
    this.broadcaster = broadcaster;
  }

  void addTo(RoutesConfig routes) {
    routes.get(
        "/api/me", forPlayer(stateLimit, (member, request) -> PlayerState.of(contest, member)));
    routes.post("/api/team", forPlayer(stateLimit, this::chooseTeam));
    routes.get("/api/round", forPlayer(sceneLimit, (member, request) -> replies.brief()));
    routes.post("/api/scene", forPlayer(sceneLimit, (member, request) -> scene(request)));
    routes.get("/api/evidence", forPlayer(sceneLimit, (member, request) -> replies.evidence()));
    routes.post("/api/tries", forPlayer(tryLimit, this::score));
    routes.post("/api/vote", forPlayer(tryLimit, this::vote));
    routes.get("/api/site", forPlayer(stateLimit, (member, request) -> lastSite(member)));
    routes.get("/api/site/best", forPlayer(stateLimit, (member, request) -> bestSite(member)));
    routes.post("/api/site", forPlayer(tryLimit, this::build));
    routes.get(
        "/api/changes",
        request -> {
          int player = RequestLanguage.answer(request, () -> player(request, stateLimit)).id();
          new SseHandler(0, stream -> broadcaster.add(player, stream)).handle(request);
        });
  }

  private Handler forPlayer(
      RateLimiter<Integer> limiter, BiFunction<Member, Context, Object> answer) {
    return JsonReplies.json(request -> answer.apply(player(request, limiter), request));
  }

  private Member player(Context request, RateLimiter<Integer> limiter) {
    Member member = contest.roster().holder(RequestBody.bearer(request));
    limiter.spend(member.id());
    return member;
  }

  private PlayerState chooseTeam(Member member, Context request) {
    contest.chooseTeam(member, RequestBody.of(request).number("team"));
    return PlayerState.of(contest, contest.roster().holder(member.token()));
  }

  private byte[] scene(Context request) {
    RequestBody body = RequestBody.of(request);
    int round = body.whole("round");
    return replies.scene(
        round,
        contest.levelRound(round).onNotches(body.numbers("knobs")),
        body.has("part") ? body.whole("part") : 0);
  }

  private TryResult score(Member member, Context request) {
    RequestBody body = RequestBody.of(request);
    return TryResult.of(contest.score(member, body.whole("round"), body.numbers("knobs")));
  }

  private PlayerState vote(Member member, Context request) {
    RequestBody body = RequestBody.of(request);
    contest.vote(member, body.whole("round"), body.number("choice"));
    return PlayerState.of(contest, member);
  }

  private PlayerSite lastSite(Member member) {
    int round = contest.clock().status().round();
    return PlayerSite.of(contest, member, round, contest.siteOf(member, round));
  }

  /** The plan that counts, or the last one if none earned anything. */
  private PlayerSite bestSite(Member member) {
    int round = contest.clock().status().round();
    return ScoredTry.best(contest.triesOf(member, round))
        .map(best -> best.tried().answer() instanceof MuseumPlan plan ? plan : null)
        .map(plan -> PlayerSite.of(contest, member, round, plan))
        .orElseGet(() -> lastSite(member));
  }

  /** The request holds the plan that it edits, so sending it twice does no harm. */
  private PlayerSite build(Member member, Context request) {
    RequestBody body = RequestBody.of(request);
    int round = body.whole("round");
    BuildChallenge level = contest.buildingLevel(round);
    MuseumPlan plan = level.restore(SavedAnswer.ofText(body.text("plan")));
    if (body.has("spot") || body.has("action")) {
      String action = body.text("action");
      int notch = Names.same(action, PlanEdit.DIAL) ? body.whole("notch") : 0;
      plan =
          PlanEdit.named(level.rules(), body.text("spot"), action, notch)
              .madeTo(level.rules(), plan);
    }
    contest.build(member, round, plan);
    return PlayerSite.of(contest, member, round, plan);
  }
}
