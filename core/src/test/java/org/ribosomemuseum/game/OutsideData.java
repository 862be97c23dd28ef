package org.ribosomemuseum.game;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's published data, which are not part of the project. */
public final class OutsideData {
  private static final String VARIABLE = "RIBOSOME_TEST_DATA";
  private static final String HELP = ". See docs/test-data.md.";

  private OutsideData() {}

  /** Skips the test where the file is absent. */
  public static Path file(String name) {
    String folder = System.getenv(VARIABLE);
    assumeTrue(
        folder != null && !folder.isBlank(), "Skipped, as " + VARIABLE + " is not set" + HELP);
    // Tests run in their module's folder, and a relative path counts from the project's.
    Path file = Path.of("..").resolve(folder).resolve(name);
    assumeTrue(
        Files.exists(file), "Skipped, as " + VARIABLE + "=" + folder + " has no " + name + HELP);
    return file;
  }
}
