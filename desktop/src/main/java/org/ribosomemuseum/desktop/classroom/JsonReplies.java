package org.ribosomemuseum.desktop.classroom;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.ribosomemuseum.game.contest.InUseException;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.protocol.ProtocolJson;

/**
 * Answers in JSON. A refusal has a {@code reason} for programs, and an {@code error} for people.
 */
final class JsonReplies {
  private static final String JSON = "application/json; charset=utf-8";
  private static final int TOO_LARGE = 413;

  private JsonReplies() {}

  /** A handler that answers in the caller's language, with a value or with ready-made JSON. */
  static Handler json(Function<Context, Object> answer) {
    return request -> {
      Object value = RequestLanguage.answer(request, () -> answer.apply(request));
      request.contentType(JSON).result(value instanceof byte[] encoded ? encoded : encode(value));
    };
  }

  static void addTo(RoutesConfig routes) {
    routes.exception(
        BadInputException.class, (e, request) -> refuse(request, 400, "bad-input", e.getMessage()));
    routes.exception(
        InUseException.class,
        (e, request) -> refuse(request, 409, "in-use", String.valueOf(e.getMessage())));
    routes.exception(
        RefusedException.class,
        (e, request) ->
            refuse(request, statusOf(e.reason()), Texts.keyOf(e.reason()), e.getMessage()));
    routes.exception(
        HttpResponseException.class,
        (e, request) ->
            refuse(
                request,
                e.getStatus(),
                "bad-request",
                RequestLanguage.answer(request, () -> complaint(e.getStatus()))));
    routes.exception(
        Exception.class,
        (e, request) -> {
          System.getLogger(JsonReplies.class.getName())
              .log(System.Logger.Level.ERROR, request.path(), e);
          refuse(
              request,
              500,
              "failed",
              RequestLanguage.answer(request, () -> Texts.get("refused.failed")));
        });
  }

  /** For what Jetty turns away before any route sees it. */
  static boolean refuseEarly(Request request, Response response, Callback done) {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, JSON);
    Language language =
        RequestLanguage.languageFor(request.getHeaders().get(HttpHeader.ACCEPT_LANGUAGE));
    response.getHeaders().put(HttpHeader.CONTENT_LANGUAGE, language.tag());
    String words = Texts.in(language, () -> complaint(response.getStatus()));
    response.write(true, ByteBuffer.wrap(refusal("bad-request", words)), done);
    return true;
  }

  static byte[] encode(Object value) {
    try {
      return ProtocolJson.JSON.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String complaint(int status) {
    return status == TOO_LARGE
        ? Texts.get("refused.too-large", ClassServer.MOST_BODY_KILOBYTES)
        : Texts.get(status == 404 ? "refused.no-route" : "refused.malformed");
  }

  private static void refuse(Context request, int status, String reason, String words) {
    if (status == 429 || status == 503) {
      request.header("Retry-After", "1");
    }
    request.status(status).contentType(JSON).result(refusal(reason, words));
  }

  private static byte[] refusal(String reason, String words) {
    return encode(Map.of("reason", reason, "error", words));
  }

  private static int statusOf(RefusedException.Reason reason) {
    return switch (reason) {
      case UNKNOWN_PLAYER, NOT_HOST -> 401;
      case WRONG_CODE, REMOVED, LOCKED -> 403;
      case FULL, NOT_NOW, PAUSED, TIME_UP, NO_TRIES -> 409;
      case TOO_FAST -> 429;
      case BUSY, NOT_STORED -> 503;
    };
  }
}
