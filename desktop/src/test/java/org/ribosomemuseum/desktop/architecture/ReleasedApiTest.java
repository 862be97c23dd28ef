package org.ribosomemuseum.desktop.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the Java API to the two lists in src/test/resources/api. See docs/java-api.md. */
class ReleasedApiTest {
  private static final Set<String> PRESENT = ApiSignatures.of(ProjectClasses.ALL);

  private static Set<String> listed(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/api", name)).stream()
        .filter(line -> !line.startsWith("#"))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String typeOf(String line) {
    return line.substring(0, line.indexOf(' '));
  }

  @Test
  void noReleasedSignatureHasGone() throws IOException {
    Set<String> released = listed("released.txt");
    assertThat(released).hasSizeGreaterThan(1000);
    assertThat(
            released.stream()
                .filter(
                    line -> !PRESENT.contains(line) && !line.contains(ApiSignatures.TO_IMPLEMENT)))
        .as("released, and now missing")
        .isEmpty();
  }

  @Test
  void noReleasedTypeAsksMoreOfItsImplementations() throws IOException {
    Set<String> released = listed("released.txt");
    Set<String> types = released.stream().map(ReleasedApiTest::typeOf).collect(Collectors.toSet());
    assertThat(
            PRESENT.stream()
                .filter(
                    line ->
                        line.contains(ApiSignatures.TO_IMPLEMENT)
                            && types.contains(typeOf(line))
                            && !released.contains(line)))
        .isEmpty();
  }

  @Test
  void whatIsNewIsMarkedInternalOrListedOnPurpose() throws IOException {
    Set<String> added = new TreeSet<>(PRESENT);
    added.removeAll(listed("released.txt"));
    assertThat(added)
        .as("mark it @Internal, or list it in added.txt if a script would want it")
        .containsExactlyInAnyOrderElementsOf(listed("added.txt"));
  }
}
