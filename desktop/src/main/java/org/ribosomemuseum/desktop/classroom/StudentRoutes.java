package org.ribosomemuseum.desktop.classroom;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.sse.SseHandler;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.protocol.PlayerState;
import org.ribosomemuseum.view.protocol.RecordedRun;
import org.ribosomemuseum.view.protocol.RoundBrief;
import org.ribosomemuseum.view.protocol.TryResult;

/** What a student's page may ask. The routes are described in docs/class-api.md. */
final class StudentRoutes {
  private static final int SHORTEST_DEVICE = 16;
  private static final int MOST_WAITING_TO_SIMULATE = 16;

  private record BriefKey(int round, Language language) {}

  private final Contest contest;
  private final ChangeBroadcaster broadcaster;
  private final RateLimiter<Integer> stateLimit = new RateLimiter<>(40, 10);
  private final RateLimiter<Integer> tryLimit = new RateLimiter<>(40, 5);
  private final RateLimiter<Integer> sceneLimit = new RateLimiter<>(10, 3);
  private final RateLimiter<String> wrongCodeLimit = new RateLimiter<>(30, 1);
  private final Map<BriefKey, byte[]> briefs = new ConcurrentHashMap<>();
  private final Semaphore simulationQueue = new Semaphore(MOST_WAITING_TO_SIMULATE);
  private final Lock simulator = new ReentrantLock(true);

  StudentRoutes(Contest contest, ChangeBroadcaster broadcaster) {
    this.contest = contest;
    this.broadcaster = broadcaster;
  }

  void addTo(RoutesConfig routes) {
    routes.post("/api/join", JsonReplies.json(this::join));
    routes.get(
        "/api/door", JsonReplies.json(request -> Map.of("nicknames", contest.plan().nicknames())));
    routes.get(
        "/api/me",
        JsonReplies.json(request -> PlayerState.of(contest, player(request, stateLimit))));
    routes.post("/api/team", JsonReplies.json(this::chooseTeam));
    routes.get("/api/round", JsonReplies.json(this::brief));
    routes.post("/api/scene", JsonReplies.json(this::scene));
    routes.post("/api/tries", JsonReplies.json(this::score));
    routes.get(
        "/api/changes",
        request -> {
          int player = RequestLanguage.answer(request, () -> player(request, stateLimit)).id();
          new SseHandler(0, stream -> broadcaster.add(player, stream)).handle(request);
        });
  }

  private Member player(Context request, RateLimiter<Integer> limiter) {
    Member member = contest.roster().holder(RequestBody.bearer(request));
    limiter.spend(member.id());
    return member;
  }

  private Map<String, String> join(Context request) {
    RequestBody body = RequestBody.of(request);
    String connection = request.ip() + " " + request.req().getRemotePort();
    wrongCodeLimit.requireSome(connection);
    if (!contest.keys().isCode(body.text("code"))) {
      wrongCodeLimit.spend(connection);
    }
    String device = body.has("device") ? body.text("device") : null;
    if (device != null && device.length() < SHORTEST_DEVICE) {
      throw new BadInputException("error.body.device", SHORTEST_DEVICE);
    }
    Member member =
        contest.join(body.text("code"), body.has("name") ? body.text("name") : "", device);
    return Map.of("token", member.token(), "name", member.name());
  }

  private PlayerState chooseTeam(Context request) {
    Member member = player(request, stateLimit);
    contest.chooseTeam(member, RequestBody.of(request).number("team"));
    return PlayerState.of(contest, contest.roster().holder(member.token()));
  }

  /** Written once in each language, as everyone asks in the same instant. */
  private byte[] brief(Context request) {
    player(request, sceneLimit);
    return briefs.computeIfAbsent(
        new BriefKey(contest.clock().status().round(), Texts.language()),
        wanted ->
            JsonReplies.encode(RoundBrief.of(wanted.round, contest.round(wanted.round).level())));
  }

  /** One at a time, so that scenes can never take the processor from scoring. */
  private RecordedRun scene(Context request) {
    player(request, sceneLimit);
    RequestBody body = RequestBody.of(request);
    Try attempt = contest.round(body.whole("round")).onNotches(body.numbers("knobs"));
    int part = body.has("part") ? body.whole("part") : 0;
    if (!simulationQueue.tryAcquire()) {
      throw new RefusedException(RefusedException.Reason.BUSY);
    }
    simulator.lock();
    try {
      return RecordedRun.of(attempt, contest.keys(), part);
    } finally {
      simulator.unlock();
      simulationQueue.release();
    }
  }

  private TryResult score(Context request) {
    Member member = player(request, tryLimit);
    RequestBody body = RequestBody.of(request);
    return TryResult.of(contest.score(member, body.whole("round"), body.numbers("knobs")));
  }
}
