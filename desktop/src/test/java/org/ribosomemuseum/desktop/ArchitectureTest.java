package org.ribosomemuseum.desktop;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.ribosomemuseum");

  @Test
  void importsPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("desktop")
        .definedBy("org.ribosomemuseum.desktop..")
        .layer("view")
        .definedBy("org.ribosomemuseum.view..")
        .layer("game")
        .definedBy("org.ribosomemuseum.game..")
        .layer("simulation")
        .definedBy("org.ribosomemuseum.simulation..")
        .layer("text")
        .definedBy("org.ribosomemuseum.text..")
        .whereLayer("desktop")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("view")
        .mayOnlyBeAccessedByLayers("desktop")
        .whereLayer("game")
        .mayOnlyBeAccessedByLayers("desktop", "view")
        .whereLayer("simulation")
        .mayOnlyBeAccessedByLayers("desktop", "view", "game")
        .check(CODE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.ribosomemuseum.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void onlyTheViewAndTheDesktopKnowLibgdx() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..view..", "..desktop..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.badlogic..")
        .check(CODE);
  }
}
