package org.ribosomemuseum.game.discovery;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.progress.PlayerFiles;
import org.ribosomemuseum.simulation.plan.PlanModel;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.simulation.plan.Taste;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.JsonObject;
import org.ribosomemuseum.text.Texts;

/** The cards that a player has earned, each kept with the plan and the crowd that earned it. */
public final class CardCollection {
  static final String FILE = "building/cards.json";
  private static final int FORMAT = 1;

  private final PlayerFiles files;
  private final Map<Mechanism, PlanModel> earned = new EnumMap<>(Mechanism.class);

  public CardCollection(PlayerFiles files) {
    this.files = files;
    readSaved();
  }

  public boolean has(Mechanism mechanism) {
    return earned.containsKey(mechanism);
  }

  public int count() {
    return earned.size();
  }

  /** The plan and the crowd that first showed a mechanism. */
  public Optional<PlanModel> earnedBy(Mechanism mechanism) {
    return Optional.ofNullable(earned.get(mechanism));
  }

  /** Gives a plan's cards, and saves them. Returns those that are new, in the cards' order. */
  public List<Mechanism> award(PlanSolution solved) {
    Set<Mechanism> shown = MechanismDetector.of(solved);
    if (earned.keySet().containsAll(shown)) {
      return List.of();
    }
    // Another screen, or another copy of the game, may have saved some since.
    JsonObject cards = readSaved();
    List<Mechanism> fresh = shown.stream().filter(mechanism -> !has(mechanism)).toList();
    fresh.forEach(mechanism -> earned.put(mechanism, solved.model()));
    earned.forEach((mechanism, model) -> cards.put(mechanism.key(), toJson(model)));
    files.write(FILE, new JsonObject().put("format", FORMAT).put("cards", cards));
    return fresh;
  }

  /** Takes one card of another machine's {@link #readSaved}. Returns whether it is new here. */
  public boolean adopt(String key, JsonObject card) {
    PlanModel model = toModel(card);
    JsonObject cards = readSaved();
    if (cards.keys().contains(key)) {
      return false;
    }
    files.write(
        FILE, new JsonObject().put("format", FORMAT).put("cards", cards.put(key, toJson(model))));
    readSaved();
    return true;
  }

  /** Returns every saved card, even those that a later version has added. */
  public JsonObject readSaved() {
    return files.read(FILE, FORMAT, this::takeIn).orElseGet(JsonObject::new);
  }

  private JsonObject takeIn(JsonObject json) {
    JsonObject cards = field(json, "cards", JsonObject.class);
    Map<Mechanism, PlanModel> saved = new EnumMap<>(Mechanism.class);
    for (Mechanism mechanism : Mechanism.values()) {
      cards
          .get(mechanism.key(), JsonObject.class)
          .ifPresent(card -> saved.put(mechanism, toModel(card)));
    }
    earned.putAll(saved);
    return cards;
  }

  private static JsonObject toJson(PlanModel model) {
    JsonObject kinds = new JsonObject();
    for (Taste kind : model.crowd().kinds()) {
      kinds.put(
          kind.key(),
          new JsonObject()
              .put("cat", kind.cat())
              .put("face", kind.face())
              .put("wanted", kind.wanted()));
    }
    return new JsonObject()
        .put("plan", PlanText.write(model.plan()))
        .put("crowd", model.crowd().id())
        .put("kinds", kinds);
  }

  private static PlanModel toModel(JsonObject card) {
    JsonObject saved = field(card, "kinds", JsonObject.class);
    List<Taste> kinds =
        saved.keys().stream()
            .map(key -> toTaste(key, field(saved, key, JsonObject.class)))
            .toList();
    if (kinds.stream().noneMatch(Taste::wanted)) {
      throw damaged();
    }
    return new PlanModel(
        PlanText.read(field(card, "plan", String.class)),
        new VisitorCrowd(field(card, "crowd", String.class), kinds));
  }

  private static Taste toTaste(String key, JsonObject json) {
    double cat = json.number("cat", 0);
    double face = json.number("face", 0);
    if (!Texts.has("kind." + key) || !(cat >= 1 && face >= 1 && Double.isFinite(cat + face))) {
      throw damaged();
    }
    return new Taste(key, cat, face, json.truth("wanted", false));
  }

  private static <T> T field(JsonObject json, String key, Class<T> type) {
    return json.get(key, type).orElseThrow(CardCollection::damaged);
  }

  private static BadInputException damaged() {
    return new BadInputException("error.cards");
  }
}
