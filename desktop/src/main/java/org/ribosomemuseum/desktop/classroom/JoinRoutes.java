package org.ribosomemuseum.desktop.classroom;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import java.util.Optional;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.SeatRequests;
import org.ribosomemuseum.text.BadInputException;

/** The ways into a class, which need its code and no token. See docs/class-api.md. */
final class JoinRoutes {
  private static final int SHORTEST_DEVICE = 16;

  private final Contest contest;
  private final ClassWarmUp warmUp;
  private final RateLimiter<String> wrongCodeLimit = new RateLimiter<>(30, 1);

  JoinRoutes(Contest contest, ClassWarmUp warmUp) {
    this.warmUp = warmUp;
    this.contest = contest;
  }

  void addTo(RoutesConfig routes) {
    routes.get(
        "/api/door", JsonReplies.json(request -> Map.of("nicknames", contest.plan().nicknames())));
    routes.post("/api/join", JsonReplies.json(request -> join(withCode(request))));
    routes.post("/api/rejoin", JsonReplies.json(request -> rejoin(withCode(request))));
  }

  private Map<String, Object> join(RequestBody body) {
    String code = body.text("code");
    String name = body.has("name") ? body.text("name") : "";
    String device = body.has("device") ? device(body) : null;
    Optional<Member> namesake =
        body.has("ask") && body.truth("ask")
            ? contest.namesake(code, name, device)
            : Optional.empty();
    if (namesake.isPresent()) {
      Member other = namesake.get();
      return Map.of("taken", Map.of("name", other.name(), "team", Plan.teamName(other.team())));
    }
    Member member = contest.join(code, name, device);
    warmUp.considerStarting();
    return Map.of("token", member.token(), "name", member.name());
  }

  private Map<String, Object> rejoin(RequestBody body) {
    if (body.has("withdraw") && body.truth("withdraw")) {
      contest.withdrawRequest(body.text("code"), device(body));
      return Map.of("state", "withdrawn");
    }
    SeatRequests.Request asked =
        contest.askForSeat(body.text("code"), body.text("name"), device(body));
    return asked.state() == SeatRequests.State.GRANTED
        ? Map.of("state", asked.state(), "token", asked.token())
        : Map.of("state", asked.state(), "number", asked.number());
  }

  private RequestBody withCode(Context request) {
    RequestBody body = RequestBody.of(request);
    String connection = request.ip() + " " + request.req().getRemotePort();
    wrongCodeLimit.requireSome(connection);
    if (!contest.keys().isCode(body.text("code"))) {
      wrongCodeLimit.spend(connection);
    }
    return body;
  }

  private static String device(RequestBody body) {
    if (body.text("device").length() < SHORTEST_DEVICE) {
      throw new BadInputException("error.body.device", SHORTEST_DEVICE);
    }
    return body.text("device");
  }
}
