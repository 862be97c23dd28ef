package org.ribosomemuseum.desktop.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.desktop.platform.DesktopPlatform;

/** The screens reach what a browser lacks only through the platform. */
class PlatformBoundaryTest {
  private static final Predicate<String> DESKTOP_ONLY =
      Pattern.compile(
              String.join(
                      "|",
                      "java\\.(awt|sql|nio\\.channels|lang\\.reflect|lang\\.invoke|util\\.jar)\\.",
                      "javax\\.",
                      "java\\.net\\.(?!URL(En|De)coder)",
                      "java\\.lang\\.(Thread|Runtime|Process|ProcessBuilder|ClassLoader)\\.",
                      "java\\.lang\\.System\\.(getenv|exit)",
                      "java\\.util\\.concurrent\\.(?!ConcurrentHashMap|ThreadLocalRandom|CancellationException|atomic)",
                      "java\\.util\\..*\\.parallel",
                      "java\\.util\\.ResourceBundle\\$Control",
                      // A file that the player has opened may be read. All writing goes through
                      // storage.
                      "java\\.nio\\.file\\.Files\\.(?!(exists|isRegularFile|newInputStream|readAllBytes)\\()",
                      "java\\.io\\.(FileOutputStream|FileWriter|RandomAccessFile)",
                      "com\\.fasterxml\\.jackson\\.databind\\.",
                      "org\\.(sqlite|sbml|dhatim|lwjgl)\\.",
                      "com\\.github\\.weisj\\.",
                      "com\\.badlogic\\.gdx\\.graphics\\.g2d\\.freetype\\.",
                      "com\\.badlogic\\.gdx\\.(Application\\.getClipboard|Graphics\\.set(Fullscreen|Windowed)Mode)")
                  .replaceFirst("(.*)", "^($1)"))
          .asPredicate();

  /** The screens of a class are themselves supplied by the platform. */
  private static boolean isAlwaysThere(JavaClass type) {
    return type.getName()
        .matches(
            "org\\.ribosomemuseum\\.view\\.(?!protocol|screens\\.(host|join)|app\\.ClassScreens).*");
  }

  private static List<String> reachedFrom(Predicate<JavaClass> start) {
    return new CallGraph(
            ProjectClasses.ALL,
            ProjectClasses.ALL.stream().filter(start).flatMap(type -> type.getCodeUnits().stream()))
        .uses(DESKTOP_ONLY);
  }

  @Test
  void theScreensReachNothingThatOnlyADesktopHas() {
    assertThat(reachedFrom(PlatformBoundaryTest::isAlwaysThere)).isEmpty();
  }

  @Test
  void theSameSearchFindsAllOfItBehindTheDesktopsPlatform() {
    assertThat(
            String.join(
                "\n",
                reachedFrom(
                    type -> isAlwaysThere(type) || type.isEquivalentTo(DesktopPlatform.class))))
        .contains(
            "java.awt.",
            "java.sql.",
            "java.lang.Thread.",
            "java.nio.channels.",
            "java.net.http.",
            "javax.xml.stream.",
            "org.sbml.",
            "org.dhatim.",
            "Files.move",
            "getClipboard");
  }
}
