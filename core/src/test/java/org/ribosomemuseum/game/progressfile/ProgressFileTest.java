package org.ribosomemuseum.game.progressfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.building.editing.PlanDraft;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.discovery.CardCollection;
import org.ribosomemuseum.game.progress.Milestones;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.progress.Profiles;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.simulation.plan.PlanModel;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.text.JsonObject;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.LevelKinds;

class ProgressFileTest {
  private static final Path SAMPLE = Path.of("src/test/resources/formats/progress-1.json");
  private static final Challenge<?> TUNING = LevelKinds.CATALOG.find("museum-4");

  @TempDir Path folder;

  private Profile player(String machine) {
    return new Profiles(new DataFolder(folder.resolve(machine)), fault -> fail(fault)).current();
  }

  private static ProgressFile.Merged open(Path file, Profile into) {
    return ProgressFile.read(file).mergeInto(into).finish();
  }

  private Path edited(String from, String to) throws IOException {
    assertThat(SAMPLE).content(StandardCharsets.UTF_8).contains(from);
    return Files.writeString(
        folder.resolve("edited.json"), Files.readString(SAMPLE).replace(from, to));
  }

  private static <A> void scoreStart(Profile profile, Challenge<A> level, int stars) {
    profile.record(level, level.start(), stars);
  }

  @Test
  void versionOneOpensAndOpeningItTwiceAddsNothing() {
    assertThat(ProgressFile.read(SAMPLE).player()).isEqualTo("Begoña");
    assertThat(open(SAMPLE, player("a"))).isEqualTo(new ProgressFile.Merged(5, 0));
    Profile again = player("a");
    assertThat(again.stars(TUNING)).isEqualTo(2);
    assertThat(again.tries(BuildChallenge.bundled().get(0))).hasSize(1);
    assertThat(new Milestones(again.files()).has("raincoats")).isTrue();
    assertThat(new CardCollection(again.files()).count()).isEqualTo(1);
    assertThat(PlanDraft.readSandbox(again.files()).orElseThrow().history().plan())
        .isEqualTo(PlanText.read("a1=cat a2=face"));
    byte[] before = ProgressFile.write(again);
    assertThat(open(SAMPLE, again)).isEqualTo(new ProgressFile.Merged(0, 0));
    assertThat(ProgressFile.write(player("a"))).isEqualTo(before);
  }

  @Test
  void whatIsSavedOpensElsewhereAsTheSame() throws IOException {
    open(SAMPLE, player("a"));
    byte[] saved = ProgressFile.write(player("a"));
    open(Files.write(folder.resolve("mine.json"), saved), player("b"));
    assertThat(ProgressFile.write(player("b"))).isEqualTo(saved);
  }

  @Test
  void nothingThatWasThereIsLost() throws IOException {
    Profile here = player("a");
    open(edited("\"plan\" : \"a1=cat a1@0.25\"", "\"plan\" : \"a1=cat a1@0.5\""), player("b"));
    JsonObject cards = new CardCollection(player("b").files()).readSaved();
    String card = cards.keys().iterator().next();
    new CardCollection(here.files()).adopt(card, cards.get(card, JsonObject.class).orElseThrow());
    scoreStart(here, TUNING, 3);
    new Milestones(here.files()).reach("guess:museum-2");
    PlanDraft.blank(4)
        .with(new PlanModel(PlanText.read("d1=cat"), VisitorCrowd.ALL.get(0)))
        .save(here.files(), PlanDraft.SANDBOX);

    open(SAMPLE, here);

    Profile after = player("a");
    assertThat(after.stars(TUNING)).isEqualTo(3);
    assertThat(after.tries(TUNING)).hasSize(2);
    assertThat(new Milestones(after.files()).all()).containsExactly("guess:museum-2", "raincoats");
    assertThat(new CardCollection(after.files()).readSaved().toBytes(false))
        .isEqualTo(cards.toBytes(false));
    JsonObject draft =
        PlanDraft.allSaved(after.files()).get("sandbox", JsonObject.class).orElseThrow();
    assertThat(draft.get("steps", String.class)).contains("empty\nd1=cat\na1=cat\na1=cat a2=face");
    assertThat(draft.number("at", 0)).isEqualTo(3);
  }

  @Test
  void itIsKnownAfterAnEditorHasSavedAndRenamedIt() throws IOException {
    String text = "\uFEFF" + Files.readString(SAMPLE).replace("\n", "\r\n");
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      for (String name : List.of("x (1).JSON", "x.json.txt", "x")) {
        Path file = Files.write(folder.resolve(name), text.getBytes(charset));
        assertThat(ProgressFile.isProgress(file)).isTrue();
        assertThat(ProgressFile.read(file).player()).isEqualTo("Begoña");
        assertThat(open(file, player(charset.name() + name)).added()).isEqualTo(5);
      }
    }
    assertThat(ProgressFile.isProgress(SAMPLE.resolveSibling("level-1.toml"))).isFalse();
  }

  @Test
  void namesInItWriteNothingOutsideThePlayersFolder() throws IOException {
    Path file = edited("\"sandbox\"", "\"../../../../escaped\"");
    Files.writeString(
        file, Files.readString(file).replace("museum-4", "../../x").replace("Begoña", "../.."));
    Profiles profiles = new Profiles(new DataFolder(folder.resolve("a")), fault -> fail(fault));
    assertThat(open(file, profiles.enter(ProgressFile.read(file).player())))
        .isEqualTo(new ProgressFile.Merged(4, 1));
    Path players = folder.resolve("a/players");
    try (Stream<Path> all = Files.walk(folder)) {
      assertThat(
              all.filter(Files::isRegularFile)
                  .filter(each -> !each.startsWith(players.resolve("p-%2E%2E%2F%2E%2E"))))
          .containsExactlyInAnyOrder(file, players.resolve("last-player"));
    }
  }

  @Test
  void aDamagedPartIsCountedAndTheRestIsKept() throws IOException {
    ProgressFile.Merged oneLeftOut = new ProgressFile.Merged(4, 1);
    assertThat(open(edited("\"stars\" : 2", "\"stars\" : 9"), player("a"))).isEqualTo(oneLeftOut);
    assertThat(open(edited("[ \"raincoats\" ]", "[ null ]"), player("b"))).isEqualTo(oneLeftOut);
    assertThat(open(edited("[ \"raincoats\" ]", "7"), player("c"))).isEqualTo(oneLeftOut);
    // That plan is over the first level's tray.
    assertThat(open(edited("\"sandbox\"", "\"build-1\""), player("d"))).isEqualTo(oneLeftOut);
  }

  @Test
  void aFaultyFileIsRefusedWithItsCause() throws IOException {
    Path file = folder.resolve("x.json");
    String whole = Files.readString(SAMPLE);
    Map<String, String> faults =
        Map.of(
            whole.substring(0, 300),
            "error.progress.damaged",
            "{\"format\":1}",
            "error.progress.other",
            "",
            "error.progress.other",
            whole.replaceFirst("\"format\" : 1", "\"format\" : 2"),
            "error.progress.newer");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Files.writeString(file, fault.getKey());
      assertThatThrownBy(() -> ProgressFile.read(file))
          .hasMessage(Texts.get(fault.getValue(), "x.json"));
    }
    Files.writeString(file, whole + " ".repeat(ProgressFile.MOST_KILOBYTES << 10));
    assertThatThrownBy(() -> ProgressFile.read(file))
        .hasMessage(Texts.get("error.file.large", file, ProgressFile.MOST_KILOBYTES));
  }
}
