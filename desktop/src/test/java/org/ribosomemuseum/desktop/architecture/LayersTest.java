package org.ribosomemuseum.desktop.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> LAYERS =
      List.of(
          "desktop",
          "view.app",
          "view.screens",
          "view.protocol",
          "view.report",
          "view.scenes",
          "view.kit",
          "game",
          "simulation",
          "text");

  @Test
  void importsPointOneWay() {
    LayeredArchitecture layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitectureIgnoring(simpleName("package-info"));
    for (String layer : LAYERS) {
      layers = layers.layer(layer).definedBy("org.ribosomemuseum." + layer + "..");
    }
    layers = layers.whereLayer(LAYERS.get(0)).mayNotBeAccessedByAnyLayer();
    for (int depth = 1; depth < LAYERS.size(); depth++) {
      layers =
          layers
              .whereLayer(LAYERS.get(depth))
              .mayOnlyBeAccessedByLayers(LAYERS.subList(0, depth).toArray(String[]::new));
    }
    layers.check(ProjectClasses.ALL);
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    for (String module : List.of("../core", ".")) {
      try (Stream<Path> all = Files.walk(Path.of(module, "src/main/java/org/ribosomemuseum"))) {
        for (Path folder : all.skip(1).filter(Files::isDirectory).toList()) {
          assertThat(folder.resolve("package-info.java")).content().startsWith("/**");
        }
      }
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices()
        .matching("org.ribosomemuseum.(**)")
        .should()
        .beFreeOfCycles()
        .check(ProjectClasses.ALL);
  }

  @Test
  void onlyTheViewAndTheDesktopKnowLibgdx() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..view..", "..desktop..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.badlogic..")
        .check(ProjectClasses.ALL);
  }
}
