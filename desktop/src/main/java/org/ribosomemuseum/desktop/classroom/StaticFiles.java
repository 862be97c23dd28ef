package org.ribosomemuseum.desktop.classroom;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;

/** Serves {@code assets/web}, with the game's own words, art and sounds, and nobody else's. */
final class StaticFiles {
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");
  private static final Pattern FILE = Pattern.compile("[a-z-]+\\.(html|css|js)");

  /** The bundle's keys that the pages use. No hint or other level text is among them. */
  private static final Pattern SHARED_TEXTS =
      Pattern.compile(
          "(web|seat|join|host|setup|roster|past|help|codes|museum)\\..*|title\\.window|plot\\.best"
              + "|(who|hood)\\..*\\.museum|hood\\.option"
              + "|stream\\.(back|left|ticket|few)|build\\.(undo|turn|remove|patient|hasty)"
              + "|part\\..*\\.short");

  /** A name with no folder is in {@code art/museum}. */
  private static final List<String> ART =
      List.of(
          ("attendant clerk desk plant shadow leg ticket thought-love thought-bored"
                  + " face-calm face-bored face-delighted lover-body lover-head lover-hat"
                  + " passer-body passer-head passer-hat painting-0 painting-1 painting-2 painting-3"
                  + " painting-4 pear-body pear-hat bell-body bell-hat wedge-body wedge-hat"
                  + " kite-body kite-hat part/arch part/bare part/desk part/door part/gallery-cat"
                  + " part/gallery-face part/turnstile ribosome/large-subunit"
                  + " ribosome/small-subunit ribosome/trna-correct ribosome/trna-wrong"
                  + " ribosome/factor-gtp ribosome/factor-gdp ribosome/residue-correct"
                  + " ribosome/residue-wrong")
              .split(" ", -1));

  /** A language, under the name that its own speakers give it. */
  record LanguageOption(String tag, String name) {}

  /** Every language, and the tag of the one that the caller is answered in. */
  record Languages(String chosen, List<LanguageOption> all) {}

  private final Map<String, byte[]> files = new ConcurrentHashMap<>();
  private final Map<Language, byte[]> texts = new ConcurrentHashMap<>();

  void addTo(RoutesConfig routes) {
    Map<String, String> art =
        ART.stream().collect(Collectors.toMap(name -> name, StaticFiles::drawing));
    routes.before(StaticFiles::addHeaders);
    routes.get("/", request -> send(request, "student.html"));
    routes.get("/host", request -> send(request, "host.html"));
    routes.get("/web/{file}", request -> send(request, request.pathParam("file")));
    routes.get(
        "/texts.json",
        JsonReplies.json(
            request -> texts.computeIfAbsent(Texts.language(), unused -> sharedTexts())));
    routes.get("/languages.json", JsonReplies.json(request -> languages()));
    routes.get("/art.json", JsonReplies.json(request -> art));
    for (Sound sound : Sound.values()) {
      byte[] wav = sound.wav();
      routes.get(
          "/sounds/" + Texts.keyOf(sound) + ".wav",
          request -> request.contentType("audio/wav").result(wav));
    }
  }

  private static String drawing(String name) {
    String folder = name.contains("/") ? "/art/" : "/art/museum/";
    return new String(asset(folder + name + ".svg"), StandardCharsets.UTF_8);
  }

  private static byte[] sharedTexts() {
    return JsonReplies.encode(
        Texts.bundle().keySet().stream()
            .filter(SHARED_TEXTS.asMatchPredicate())
            .collect(Collectors.toMap(key -> key, Texts::get)));
  }

  private static Languages languages() {
    return new Languages(
        Texts.language().tag(),
        Language.all().stream().map(each -> new LanguageOption(each.tag(), each.name())).toList());
  }

  private static void addHeaders(Context request) {
    request
        .header(
            "Content-Security-Policy",
            "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'")
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "no-referrer")
        .header("Cache-Control", "no-store");
  }

  private void send(Context request, String name) {
    Matcher file = FILE.matcher(name);
    if (!file.matches()) {
      throw new NotFoundResponse();
    }
    request
        .contentType(TYPES.get(file.group(1)) + "; charset=utf-8")
        .result(files.computeIfAbsent("/web/" + name, StaticFiles::asset));
  }

  private static byte[] asset(String path) {
    try (InputStream in = StaticFiles.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new NotFoundResponse();
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
