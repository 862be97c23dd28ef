package org.ribosomemuseum.game.building.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.progress.PlayerFiles;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.PlanModel;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.JsonObject;

/** Work in progress, as it is saved for one player: the crowd, the site and the whole history. */
public record PlanDraft(String crowd, int columns, PlanHistory history) {
  /** The name under which free building is saved. No level has it as its key. */
  public static final String SANDBOX = "sandbox";

  private static final int FORMAT = 1;
  private static final String FOLDER = "building";
  private static final String PREFIX = FOLDER + "/draft-";
  private static final String EXTENSION = ".json";
  private static final Pattern STORED_KEY =
      Pattern.compile("(sandbox|build-[0-9]{1,4}|own-[0-9a-f]{1,8})(_[0-9]{1,4})?");

  /** An empty site, for the first crowd. */
  public static PlanDraft blank(int columns) {
    return new PlanDraft(VisitorCrowd.ALL.get(0).id(), columns, new PlanHistory(MuseumPlan.EMPTY));
  }

  /** The draft that was saved under a level's key, if there is one that fits its rules. */
  public static Optional<PlanHistory> read(PlayerFiles files, String key, BuildRules rules) {
    return files.read(fileOf(key), FORMAT, json -> parse(json).requireWithin(rules).history);
  }

  public static Optional<PlanDraft> readSandbox(PlayerFiles files) {
    return files.read(fileOf(SANDBOX), FORMAT, PlanDraft::parse);
  }

  /** Whether every step of its history fits a site of some width. */
  public boolean fitsWithin(int width) {
    return history.steps().stream().allMatch(plan -> plan.columns() <= width);
  }

  /** On a site of another width. The history keeps the steps that fit there. */
  public PlanDraft withColumns(int changed) {
    Predicate<MuseumPlan> fits = plan -> plan.columns() <= changed;
    int at = (int) history.steps().stream().limit(history.position()).filter(fits).count();
    return new PlanDraft(
        crowd, changed, new PlanHistory(history.steps().stream().filter(fits).toList(), at));
  }

  /** With a plan from elsewhere as its latest step, which can be undone, and with its crowd. */
  public PlanDraft with(PlanModel model) {
    PlanDraft wide = withColumns(Math.max(columns, model.plan().columns()));
    wide.history.add(model.plan());
    return new PlanDraft(model.crowd().id(), wide.columns, wide.history);
  }

  public void save(PlayerFiles files, String key) {
    files.write(fileOf(key), toJson());
  }

  /** Makes a plan the latest step of a level's saved draft, unless it is that already. */
  public static void keep(PlayerFiles files, BuildChallenge level, MuseumPlan plan) {
    BuildRules rules = level.rules();
    PlanHistory history =
        read(files, level.key(), rules).orElseGet(() -> new PlanHistory(level.start()));
    history.add(plan);
    new PlanDraft(rules.crowd().id(), rules.columns(), history).save(files, level.key());
  }

  /** Every draft as it is stored, by the key in its file's name. */
  public static JsonObject allSaved(PlayerFiles files) {
    JsonObject all = new JsonObject();
    for (String name : files.names(FOLDER)) {
      if (name.startsWith(PREFIX) && name.endsWith(EXTENSION)) {
        String key = name.substring(PREFIX.length(), name.length() - EXTENSION.length());
        files.read(name, FORMAT, PlanDraft::parse).ifPresent(draft -> all.put(key, draft.toJson()));
      }
    }
    return all;
  }

  /**
   * Takes one of another machine's {@link #allSaved}. The plans that are new here follow those of
   * the draft that is here, so undo still leads to each. Returns whether there were any.
   */
  public static boolean adopt(PlayerFiles files, String key, JsonObject json) {
    Matcher named = STORED_KEY.matcher(key);
    if (!named.matches() || json.number("format", 0) != FORMAT) {
      throw new BadInputException("error.draft");
    }
    PlanDraft theirs = parse(json);
    for (BuildChallenge level : BuildChallenge.bundled()) {
      if (level.id().equals(named.group(1))) {
        theirs.requireWithin(level.rules());
      }
    }
    Optional<PlanDraft> ours = files.read(fileOf(key), FORMAT, PlanDraft::parse);
    PlanDraft merged = ours.map(draft -> draft.followedBy(theirs)).orElse(theirs);
    boolean grew =
        merged.history.steps().size() > ours.map(draft -> draft.history.steps().size()).orElse(0);
    if (grew) {
      merged.save(files, key);
    }
    return grew;
  }

  /** Theirs is then in hand, unless it is a plan that this draft has been through. */
  private PlanDraft followedBy(PlanDraft theirs) {
    List<MuseumPlan> steps = new ArrayList<>(history.steps());
    Set<MuseumPlan> seen = new HashSet<>(steps);
    boolean movesOn = !seen.contains(theirs.history.plan());
    theirs.history.steps().stream().filter(seen::add).forEach(steps::add);
    return new PlanDraft(
        movesOn ? theirs.crowd : crowd,
        Math.max(columns, theirs.columns),
        new PlanHistory(
            steps, movesOn ? steps.indexOf(theirs.history.plan()) : history.position()));
  }

  private JsonObject toJson() {
    return new JsonObject()
        .put("format", FORMAT)
        .put("crowd", crowd)
        .put("columns", columns)
        .put("at", history.position())
        .put(
            "steps",
            history.steps().stream().map(PlanText::write).collect(Collectors.joining("\n")));
  }

  private static PlanDraft parse(JsonObject json) {
    List<MuseumPlan> steps =
        json.get("steps", String.class).orElse("").lines().map(PlanText::read).toList();
    int at = (int) json.number("at", -1);
    int columns = (int) json.number("columns", 0);
    if (at < 0
        || at >= steps.size()
        || columns > Plot.MOST_COLUMNS
        || steps.stream().anyMatch(plan -> plan.columns() > columns)) {
      throw new BadInputException("error.draft");
    }
    String crowd = VisitorCrowd.named(json.get("crowd", String.class).orElse("")).id();
    return new PlanDraft(crowd, columns, new PlanHistory(steps, at));
  }

  private PlanDraft requireWithin(BuildRules rules) {
    if (!history.steps().stream().allMatch(rules::allows)) {
      throw new BadInputException("error.draft");
    }
    return this;
  }

  private static String fileOf(String key) {
    return PREFIX + key.replaceAll("[^\\w-]", "_") + EXTENSION;
  }
}
