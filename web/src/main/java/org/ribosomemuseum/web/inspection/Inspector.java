package org.ribosomemuseum.web.inspection;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.Stage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.ribosomemuseum.text.JsonObject;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.web.gdx.ScreenBox;

/** Answers "screen" with the actors on show, in JSON, and anything else with a transcript. */
public final class Inspector {
  private Inspector() {}

  public static String answer(Stage stage, String question) {
    if (!question.equals("screen")) {
      return Texts.in(Language.ENGLISH, () -> Transcript.of(question));
    }
    List<JsonObject> actors = new ArrayList<>();
    describe(stage.getRoot(), actors);
    JsonObject screen =
        new JsonObject()
            .put("kind", stage.getActors().first().getClass().getSimpleName())
            .put("actors", actors);
    try {
      return new String(screen.toBytes(false), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void describe(Actor actor, List<JsonObject> actors) {
    if (!actor.isVisible()) {
      return;
    }
    String words =
        actor instanceof LiveLabel label
            ? label.words()
            : actor instanceof Button button ? button.words() : "";
    if (actor.getName() != null || !words.isEmpty()) {
      Rectangle box = ScreenBox.of(actor);
      Vector2 middle = actor.getStage().screenToStageCoordinates(box.getCenter(new Vector2()));
      Actor hit = actor.getStage().hit(middle.x, middle.y, true);
      actors.add(
          new JsonObject()
              .put("name", actor.getName() == null ? "" : actor.getName())
              .put("words", words)
              .put("box", List.of(box.x, box.y, box.width, box.height))
              .put("reachable", hit != null && hit.isDescendantOf(actor))
              .put(
                  "fits",
                  actor instanceof LiveLabel label
                      ? label.fits()
                      : !(actor instanceof Button button) || button.fits()));
    }
    if (actor instanceof Group group) {
      for (int index = 0; index < group.getChildren().size; index++) {
        describe(group.getChild(index), actors);
      }
    }
  }
}
