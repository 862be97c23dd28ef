package org.ribosomemuseum.desktop.classroom;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.Playlist;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.game.contest.ResultSheets;
import org.ribosomemuseum.game.contest.Roster;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.OwnLevels;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.game.storage.FolderStorage;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Spreadsheet;
import org.ribosomemuseum.view.protocol.FirewallNote;
import org.ribosomemuseum.view.protocol.HostState;
import org.ribosomemuseum.view.protocol.JoinAddress;
import org.ribosomemuseum.view.protocol.RecordedRun;

/** The instructor's controls, each of which needs the secret. See docs/class-api.md. */
final class HostRoutes {
  private static final int MOST_ADDED_SECONDS = 3600;

  /** A level that can be put in a round. */
  record LevelOption(String id, String title) {}

  /** A ready-made set of rounds. */
  record PlaylistOption(String title, List<String> levels) {}

  private final Contest contest;
  private final DataFolder data;
  private final Archive archive;
  private final Supplier<List<JoinAddress>> invitations;

  HostRoutes(Contest contest, DataFolder data, Supplier<List<JoinAddress>> invitations) {
    this.contest = contest;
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
    control(routes, "plan", this::replan);
    control(
        routes,
        "advance",
        body -> contest.advance(Names.match(body.text("from"), Status.Phase.class, "noun.phase")));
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

  private RecordedRun footage(@Nullable String part) {
    return RecordedRun.of(
        HostState.onShow(contest),
        contest.keys(),
        part == null ? 0 : (long) Numbers.parse("part", part));
  }

  private Map<String, Level> offered() {
    return contest.plan().offer(new OwnLevels(new FolderStorage(data)).withCampaign(fault -> {}));
  }

  private Map<String, Object> plan() {
    Plan plan = contest.plan();
    return Map.of(
        "levels", Plan.namesOf(plan.levels()),
        "minutes", plan.minutes(),
        "tries", plan.tries(),
        "teams", plan.teams(),
        "nicknames", plan.nicknames(),
        "variation", plan.variation(),
        "offers",
            offered().entrySet().stream()
                .map(each -> new LevelOption(each.getKey(), each.getValue().text("title")))
                .toList(),
        "sets",
            Playlist.ALL.stream()
                .map(each -> new PlaylistOption(each.title(), Plan.namesOf(each.levels())))
                .toList());
  }

  /** Whatever the body leaves out stays as it is. */
  private void replan(RequestBody body) {
    Plan plan = contest.plan();
    Map<String, Level> offered = offered();
    contest.replan(
        new Plan(
            (body.has("levels") ? body.texts("levels") : Plan.namesOf(plan.levels()))
                .stream()
                    .map(name -> offered.get(Names.match(name, offered.keySet(), "noun.level")))
                    .toList(),
            body.has("minutes") ? body.number("minutes") : plan.minutes(),
            body.has("tries") ? body.whole("tries") : plan.tries(),
            body.has("teams") ? body.whole("teams") : plan.teams(),
            body.has("nicknames") ? body.truth("nicknames") : plan.nicknames(),
            body.has("variation") ? body.whole("variation") : plan.variation()));
  }

  private byte[] export(Context request, Function<ResultSheets, String> sheet, String name) {
    String id = request.queryParam("class");
    ResultSheets sheets =
        new ResultSheets(
            id == null || id.equals(contest.id()) ? contest.record() : archive.read(id),
            new Spreadsheet(request.queryParam("semicolons") == null ? ',' : ';'));
    request
        .contentType("text/csv; charset=utf-8")
        .header(
            "Content-Disposition", "attachment; filename=\"" + sheets.name() + "-" + name + "\"");
    return sheet.apply(sheets).getBytes(StandardCharsets.UTF_8);
  }
}
