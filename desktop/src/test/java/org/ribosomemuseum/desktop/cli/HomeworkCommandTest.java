package org.ribosomemuseum.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.ownlevels.OwnChallenges;
import org.ribosomemuseum.game.scorm.Assignment;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.LevelKinds;

class HomeworkCommandTest {
  private static final String OWN = "../core/src/test/resources/formats/level-1.toml";

  @TempDir Path folder;
  private Path site;
  private Path zip;

  @BeforeEach
  void makeASite() throws IOException {
    site = folder.resolve("site");
    zip = folder.resolve("week.zip");
    Files.createDirectories(site.resolve("art"));
    Files.writeString(
        site.resolve("index.html"), "<title>é</title><meta name=\"homework\" content=\"\" />");
    Files.writeString(site.resolve("sw.js"), "worker");
    Files.writeString(site.resolve("art/a & b.svg"), "art".repeat(50_000));
    Files.writeString(site.resolve("files.txt"), "sw.js\r\nart/a & b.svg\r\n\r\n");
  }

  private Outcome homework(String options, String... more) {
    return Outcome.of(
        "homework " + options,
        Stream.concat(
                Stream.of(more), Stream.of("--site", site.toString(), "--out", zip.toString()))
            .toArray(String[]::new));
  }

  private void assertRefused(Outcome outcome, String words) {
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(words);
    assertThat(zip).doesNotExist();
  }

  private static List<String> attributes(org.w3c.dom.Document manifest, String tag, String name) {
    org.w3c.dom.NodeList nodes = manifest.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(at -> nodes.item(at).getAttributes().getNamedItem(name).getNodeValue())
        .toList();
  }

  @Test
  void thePackageHoldsTheSiteTheAssignmentAndAManifest() throws Exception {
    String title = "Q&A <1> \"ñ\" $1; it's ]]>";
    JsonNode said =
        homework(
                "--levels museum-4,waiting-1,MUSEUM-4," + OWN + " --variant 7 --json",
                "--title",
                title + "\u0007")
            .json();
    assertThat(said.get("most_stars").asInt()).isEqualTo(9);
    assertThat(said.get("bytes").asLong()).isEqualTo(Files.size(zip));
    try (ZipFile read = new ZipFile(zip.toFile())) {
      assertThat(read.stream().map(ZipEntry::getName))
          .containsExactly("imsmanifest.xml", "art/a & b.svg", "files.txt", "index.html");
      assertThat(read.getInputStream(read.getEntry("art/a & b.svg")))
          .hasContent("art".repeat(50_000));

      org.w3c.dom.Document manifest =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(read.getInputStream(read.getEntry("imsmanifest.xml")));
      assertThat(manifest.getElementsByTagName("title").item(1).getTextContent()).isEqualTo(title);
      assertThat(attributes(manifest, "file", "href"))
          .containsExactly("art/a%20%26%20b.svg", "files.txt", "index.html");
      assertThat(attributes(manifest, "resource", "adlcp:scormtype")).containsExactly("sco");
      assertThat(attributes(manifest, "item", "identifierref"))
          .isEqualTo(attributes(manifest, "resource", "identifier"));

      String page =
          new String(
              read.getInputStream(read.getEntry("index.html")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertThat(page)
          .matches("<title>é</title><meta name=\"homework\" content=\"[\\w%+*.,;/-]+\" />");
      Assignment set = Assignment.parse(page.split("\"", -1)[3], LevelKinds.CATALOG);
      assertThat(set.title()).isEqualTo(title);
      assertThat(set.levels())
          .extracting(Challenge::key)
          .containsExactly(
              "museum-4/7", "waiting-1", OwnChallenges.read(Path.of(OWN)).varied(7).key());
    }
  }

  @Test
  void itSaysWhatItMade() {
    assertThat(homework("--levels 1,build-1").out())
        .contains("museum-1, build-1", Texts.get("homework.usual-title"));
  }

  @Test
  void badInputNamesItsCauseAndWritesNothing() throws IOException {
    assertRefused(homework("--levels musem-4"), "museum-4");
    assertRefused(homework("--levels ,"), Texts.get("error.homework.no-levels"));
    assertRefused(
        homework("--levels 1 --title " + "x".repeat(61)), Texts.get("error.homework.title", 60));
    Path impossible = folder.resolve("hard.toml");
    Files.writeString(
        impossible,
        Files.readString(Path.of(OWN).resolveSibling("build-level-1.toml"))
            .replaceFirst("min_served = .*", "min_served = 900"));
    assertRefused(homework("--levels", impossible.toString()), "cannot be set");
    Files.writeString(site.resolve("files.txt"), "gone.js");
    assertRefused(homework("--levels 1"), Texts.get("error.homework.lacks", site, "gone.js"));
    Files.writeString(site.resolve("files.txt"), "../hard.toml");
    assertRefused(homework("--levels 1"), "not a path inside");
    Files.delete(site.resolve("files.txt"));
    assertRefused(homework("--levels 1"), "scripts/web build");
  }
}
