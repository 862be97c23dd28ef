package org.ribosomemuseum.desktop.classroom;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.challenge.SavedAnswer;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.ClassRecord;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.PointRules;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.game.contest.ResultSheets;
import org.ribosomemuseum.game.contest.Roster;
import org.ribosomemuseum.game.contest.RoundCatalog;
import org.ribosomemuseum.game.contest.RoundSet;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.ownlevels.OwnChallenges;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.game.storage.FolderStorage;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Spreadsheet;
import org.ribosomemuseum.view.protocol.FirewallNote;
import org.ribosomemuseum.view.protocol.HostState;
import org.ribosomemuseum.view.protocol.JoinAddress;
import org.ribosomemuseum.view.protocol.MatchRun;
import org.ribosomemuseum.view.protocol.SolvedPlan;
import org.ribosomemuseum.view.report.ClassReport;

/** The instructor's controls, each of which needs the secret. See docs/class-api.md. */
final class HostRoutes {
  private static final int MOST_ADDED_SECONDS = 3600;

  /** A level or a question that can be a round. Only a question has a prompt and choices. */
  record LevelOption(
      String id,
      String title,
      RoundTask.Kind kind,
      boolean own,
      String prompt,
      List<String> choices) {
    static LevelOption of(RoundTask task) {
      boolean own = task.level().filter(level -> !level.isBundled()).isPresent();
      return task instanceof RoundTask.Ask asked
          ? new LevelOption(
              task.name(),
              task.title(),
              task.kind(),
              own,
              asked.question().prompt(),
              asked.question().choices())
          : new LevelOption(task.name(), task.title(), task.kind(), own, "", List.of());
    }
  }

  /** A ready-made set of rounds. */
  record PlaylistOption(String title, List<String> levels) {}

  private final Contest contest;
  private final SharedReplies replies;
  private final DataFolder data;
  private final Archive archive;
  private final Supplier<List<JoinAddress>> invitations;

  HostRoutes(
      Contest contest,
      SharedReplies replies,
      DataFolder data,
      Supplier<List<JoinAddress>> invitations) {
    this.contest = contest;
    this.replies = replies;
    this.data = data;
    this.invitations = invitations;
    archive = new Archive(data);
  }

  void addTo(RoutesConfig routes) {
    Roster roster = contest.roster();
    view(routes, "board", request -> HostState.of(contest));
    view(routes, "invitations", request -> invitations.get());
    view(routes, "firewall", request -> FirewallNote.forPort(contest.port()));
    view(routes, "plan", request -> plan());
    view(routes, "scene", request -> footage(request.queryParam("part")));
    view(routes, "classes", request -> archive.list().stream().filter(this::isPast).toList());
    sheet(routes, "results.csv", ResultSheets::results);
    sheet(routes, "tries.csv", ResultSheets::tries);
    sheet(routes, "votes.csv", ResultSheets::votes);
    view(routes, "round", request -> replies.brief());
    view(routes, "evidence", request -> replies.evidence());
    view(routes, "solved", request -> solved(request.queryParam("plan")));
    routes.get(
        "/api/host/report.html",
        request ->
            request.result(RequestLanguage.answer(request, () -> report(fromHost(request)))));
    control(routes, "plan", this::replan);
    control(routes, "advance", this::advance);
    control(
        routes,
        "switch",
        body ->
            contest
                .clock()
                .set(
                    Names.match(body.text("flag"), Status.Flag.class, "noun.switch"),
                    body.truth("on")));
    control(
        routes,
        "add-time",
        body ->
            contest
                .clock()
                .addTime(
                    1000
                        * Numbers.requireWhole(
                            "seconds", body.number("seconds"), 1, MOST_ADDED_SECONDS)));
    control(routes, "rename", body -> roster.rename(body.whole("player"), body.text("name")));
    control(routes, "remove", body -> roster.remove(body.whole("player")));
    control(routes, "readmit", body -> roster.readmit(body.whole("player")));
    control(
        routes,
        "answer-request",
        body -> contest.seatRequests().answer(body.whole("number"), body.truth("grant")));
    control(routes, "hand-in", body -> contest.handIn(body.text("name"), body.text("code")));
    control(routes, "delete", body -> archive.delete(body.text("class")));
  }

  private void view(RoutesConfig routes, String name, Function<Context, Object> answer) {
    routes.get("/api/host/" + name, JsonReplies.json(request -> answer.apply(fromHost(request))));
  }

  private void sheet(RoutesConfig routes, String name, Function<ResultSheets, String> sheet) {
    routes.get(
        "/api/host/" + name,
        request ->
            request.result(
                RequestLanguage.answer(request, () -> export(fromHost(request), sheet, name))));
  }

  private void control(RoutesConfig routes, String name, Consumer<RequestBody> action) {
    routes.post(
        "/api/host/" + name,
        JsonReplies.json(
            request -> {
              action.accept(RequestBody.of(fromHost(request)));
              return HostState.of(contest);
            }));
  }

  /** The request itself, if it bears the secret. */
  private Context fromHost(Context request) {
    if (!contest.keys().isSecret(RequestBody.bearer(request))) {
      throw new RefusedException(RefusedException.Reason.NOT_HOST);
    }
    return request;
  }

  private boolean isPast(Archive.Listing listing) {
    return !listing.id().equals(contest.id());
  }

  private void advance(RequestBody body) {
    Status.Phase from = Names.match(body.text("from"), Status.Phase.class, "noun.phase");
    if (body.has("step")) {
      contest.advance(from, Names.match(body.text("step"), Status.Step.class, "noun.step"));
    } else {
      contest.advance(from);
    }
  }

  private Object footage(@Nullable String part) {
    Status now = contest.clock().status();
    Submission<?> shown = HostState.onShow(contest);
    if (shown.answer() instanceof MuseumPlan plan) {
      return SolvedPlan.of(contest, now.round(), plan);
    }
    return shown.answer() instanceof Answer answer && now.phase().isRevealed()
        ? MatchRun.exact(answer)
        : replies.scene(now.round(), shown, part == null ? 0 : (long) Numbers.parse("part", part));
  }

  private SolvedPlan solved(@Nullable String plan) {
    int round = contest.clock().status().round();
    SavedAnswer saved = SavedAnswer.ofText(Objects.requireNonNullElse(plan, ""));
    return SolvedPlan.of(contest, round, contest.buildingLevel(round).restore(saved));
  }

  private Map<String, RoundTask> offered() {
    return RoundCatalog.offered(
        new OwnChallenges(new FolderStorage(data)).readAll(fault -> {}), contest.plan());
  }

  private Map<String, Object> plan() {
    Plan plan = contest.plan();
    return Map.of(
        "levels", plan.names(),
        "minutes", plan.minutes(),
        "tries", plan.tries(),
        "teams", plan.teams(),
        "nicknames", plan.nicknames(),
        "variation", plan.variation(),
        "offers", offered().values().stream().map(LevelOption::of).toList(),
        "sets",
            RoundSet.ALL.stream()
                .map(each -> new PlaylistOption(each.title(), each.names()))
                .toList());
  }

  /** Whatever the body leaves out stays as it is. */
  private void replan(RequestBody body) {
    Plan plan = contest.plan();
    Map<String, RoundTask> offered = offered();
    contest.replan(
        new Plan(
            (body.has("levels") ? body.texts("levels") : plan.names())
                .stream().map(name -> RoundCatalog.pick(offered, name)).toList(),
            body.has("minutes") ? body.number("minutes") : plan.minutes(),
            body.has("tries") ? body.whole("tries") : plan.tries(),
            body.has("teams") ? body.whole("teams") : plan.teams(),
            body.has("nicknames") ? body.truth("nicknames") : plan.nicknames(),
            body.has("variation") ? body.whole("variation") : plan.variation(),
            PointRules.VERSION_2));
  }

  private boolean isThisClass(Context request) {
    return classId(request).equals(contest.id());
  }

  private String classId(Context request) {
    return Objects.requireNonNullElse(request.queryParam("class"), contest.id());
  }

  private ClassRecord recordFor(Context request) {
    return isThisClass(request) ? contest.record() : archive.read(classId(request));
  }

  private byte[] report(Context request) {
    ClassRecord record = recordFor(request);
    String name = new ResultSheets(record, new Spreadsheet(',')).name() + "-report.html";
    return attachment(
        request,
        "text/html",
        name,
        isThisClass(request) ? ClassReport.html(contest) : ClassReport.html(record));
  }

  private byte[] export(Context request, Function<ResultSheets, String> sheet, String name) {
    ResultSheets sheets =
        new ResultSheets(
            recordFor(request),
            new Spreadsheet(request.queryParam("semicolons") == null ? ',' : ';'));
    return attachment(request, "text/csv", sheets.name() + "-" + name, sheet.apply(sheets));
  }

  private static byte[] attachment(Context request, String type, String name, String text) {
    request
        .contentType(type + "; charset=utf-8")
        .header("Content-Disposition", "attachment; filename=\"" + name + "\"");
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
