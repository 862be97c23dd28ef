package org.ribosomemuseum.game.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DataFolderTest {
  @Test
  void followsEachPlatformsCustom() {
    assertThat(DataFolder.usual("Windows 11", Map.of("APPDATA", "roaming"), "home").root())
        .isEqualTo(Path.of("roaming", "Ribosome Museum"));
    assertThat(DataFolder.usual("Mac OS X", Map.of(), "home").root())
        .isEqualTo(Path.of("home/Library/Application Support/Ribosome Museum"));
    assertThat(DataFolder.usual("Linux", Map.of("XDG_DATA_HOME", ""), "home").root())
        .isEqualTo(Path.of("home/.local/share/ribosome-museum"));
    assertThat(DataFolder.usual("Linux", Map.of("XDG_DATA_HOME", "xdg"), "home").root())
        .isEqualTo(Path.of("xdg/ribosome-museum"));
  }
}
