package org.ribosomemuseum.desktop.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteFolderTest {
  @TempDir Path folder;

  private SiteFolder make(String name) throws IOException {
    Path site = Files.createDirectories(folder.resolve(name));
    Files.writeString(site.resolve("index.html"), "");
    Files.writeString(site.resolve("files.txt"), "");
    return new SiteFolder(site);
  }

  @Test
  void theSiteBesideTheJarComesBeforeTheOneThatWasBuilt() throws IOException {
    Path jar = folder.resolve("desktop/target/game.jar");
    assertThat(SiteFolder.beside(jar)).isEmpty();
    SiteFolder built = make("web/target/site");
    assertThat(SiteFolder.beside(jar)).contains(built);
    SiteFolder packaged = make("desktop/target/site");
    assertThat(SiteFolder.beside(jar)).contains(packaged);
  }
}
