package org.ribosomemuseum.web.compiler;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.web.Launcher;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Compiles the game, and puts beside it whatever else the site needs from a jar. */
public final class GameCompiler {
  /** Keeps the names of classes and methods, for a profile or a stack trace. */
  private static final boolean READABLE = Boolean.getBoolean("readable");

  private GameCompiler() {}

  /** Takes the folder to write to, and "wasm" or "js". The other parts come with the first. */
  public static void main(String[] arguments) throws IOException, TeaVMToolException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Collection<String> classes = compile(folder, arguments[1]);
    if (arguments[1].equals("wasm")) {
      SiteParts.copyNotices(classes, folder.resolve("licences"));
      SiteParts.write(folder);
    }
  }

  /** Returns the names of the classes that went in. */
  private static Collection<String> compile(Path folder, String engine) throws TeaVMToolException {
    TeaVMTool tool = new TeaVMTool();
    ConsoleTeaVMToolLog log = new ConsoleTeaVMToolLog(false);
    tool.setLog(log);
    tool.setMainClass(Launcher.class.getName());
    tool.setTargetDirectory(folder.toFile());
    tool.setTargetFileName("game." + engine);
    tool.setTargetType(
        engine.equals("js") ? TeaVMTargetType.JAVASCRIPT : TeaVMTargetType.WEBASSEMBLY_GC);
    tool.setJsModuleType(JSModuleType.ES2015);
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.setObfuscated(!READABLE);
    // Null and bounds are checked as on the JVM.
    tool.setStrict(true);
    tool.setClassLoader(new WithoutBackEndPlugins());
    tool.setClassPath(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(File::new)
            .toList());
    tool.getTransformers().add(MissingJdkMethods.class.getName());
    tool.getProperties()
        .setProperty(
            "java.util.Locale.available",
            Language.all().stream()
                .map(language -> language.locale().toString())
                .collect(Collectors.joining(",")));
    tool.generate();
    TeaVMProblemRenderer.describeProblems(
        tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), log);
    if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
      throw new IllegalStateException("The game reaches something that a browser lacks.");
    }
    return tool.getClasses();
  }

  /** The back end's plug-ins serve its own launcher, which is not used. */
  private static final class WithoutBackEndPlugins extends ClassLoader {
    WithoutBackEndPlugins() {
      super(GameCompiler.class.getClassLoader());
    }

    @Override
    @SuppressWarnings("JdkObsolete")
    public Enumeration<URL> getResources(String name) throws IOException {
      List<URL> found = Collections.list(super.getResources(name));
      if (name.startsWith("META-INF/")) {
        found.removeIf(url -> url.getPath().contains("/backend-web-"));
      }
      return Collections.enumeration(found);
    }
  }
}
