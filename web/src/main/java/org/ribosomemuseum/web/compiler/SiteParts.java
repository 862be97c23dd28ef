package org.ribosomemuseum.web.compiler;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.ribosomemuseum.text.JsonObject;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.TextFile;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.TextStyle;

/** Takes from the class path what {@code web/site/build.js} needs besides the compiled game. */
final class SiteParts {
  /** It has a line for each dimension, and is 1.9 MB whole. */
  private static final String SOBOL_TABLE = "assets/org/hipparchus/random/new-joe-kuo-6.21201";

  private static final int SOBOL_LINES = 64;

  private SiteParts() {}

  static void write(Path folder) throws IOException {
    copy("org/teavm/backend/wasm/wasm-gc-module-runtime.min.js", folder.resolve("runtime.js"));
    copy(
        "com/formdev/flatlaf/fonts/inter/LICENSE.txt",
        folder.resolve("licences/libraries/Inter/LICENSE.txt"));
    for (TextStyle.Weight weight : TextStyle.Weight.values()) {
      copy(weight.path(), folder.resolve("fonts/" + weight.name() + ".otf"));
    }
    write(
        TextFile.bundled(SOBOL_TABLE).lines().limit(SOBOL_LINES).collect(Collectors.joining("\n")),
        folder.resolve("resources/" + SOBOL_TABLE));
    JsonObject texts = new JsonObject();
    Language.all().forEach(each -> texts.put(each.tag(), Texts.in(each, SiteParts::pageTexts)));
    write(texts.toBytes(false), folder.resolve("page-texts.json"));
    write(System.getProperty("java.class.path"), folder.resolve("class-path.txt"));
  }

  /** Lists the libraries that some classes come from, and copies the notices that they carry. */
  static void copyNotices(Collection<String> classes, Path folder) throws IOException {
    Map<String, JarFile> jars = new TreeMap<>();
    for (String name : classes) {
      URL source = SiteParts.class.getResource("/" + name.replace('.', '/') + ".class");
      if (source != null
          && !name.startsWith("org.ribosomemuseum.")
          && source.openConnection() instanceof JarURLConnection inJar) {
        JarFile jar = inJar.getJarFile();
        jars.put(Path.of(jar.getName()).getFileName().toString().replace(".jar", ""), jar);
      }
    }
    write(String.join("\n", jars.keySet()) + "\n", folder.resolve("libraries.txt"));
    for (Map.Entry<String, JarFile> library : jars.entrySet()) {
      for (JarEntry entry : library.getValue().stream().toList()) {
        String name = Path.of(entry.getName()).getFileName().toString();
        if (name.matches("[\\w.-]*(LICENSE|NOTICE)[\\w-]*(\\.txt)?") && !entry.isDirectory()) {
          // Some courses and servers refuse a file with no ending.
          String path = "libraries/" + library.getKey() + "/" + name.replace(".txt", "") + ".txt";
          try (InputStream in = library.getValue().getInputStream(entry)) {
            write(in.readAllBytes(), folder.resolve(path));
          }
        }
      }
    }
  }

  private static JsonObject pageTexts() {
    JsonObject texts = new JsonObject();
    Texts.bundle().keySet().stream()
        .filter(key -> key.startsWith("page."))
        .sorted()
        .forEach(key -> texts.put(key, Texts.get(key)));
    return texts;
  }

  private static void copy(String resource, Path to) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(SiteParts.class.getResourceAsStream("/" + resource), resource)) {
      write(in.readAllBytes(), to);
    }
  }

  private static void write(String text, Path to) throws IOException {
    write(text.getBytes(StandardCharsets.UTF_8), to);
  }

  private static void write(byte[] bytes, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.write(to, bytes);
  }
}
