package org.ribosomemuseum.view.screens.common;

import com.badlogic.gdx.Input;
import java.util.Optional;
import org.ribosomemuseum.game.playback.EventFile;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;

/** The museum or the ribosome, live or from a file. */
public record TranslationPresenter(TranslationScene translation, boolean live)
    implements ScenePresenter {
  @Override
  public Playback playhead() {
    return translation.playback();
  }

  @Override
  public void onKey(int key) {
    if (key == Input.Keys.V) {
      translation.setView(translation.view().other());
    }
  }

  @Override
  public float night() {
    return translation.night();
  }

  @Override
  public String clock() {
    return translation
        .view()
        .text("clock", Numbers.duration(live ? playhead().tally().elapsed() : playhead().time()));
  }

  @Override
  public String caption() {
    if (playhead().pace() == Pace.FAST && !playhead().isPaused()) {
      return Texts.get("caption.fast");
    }
    return translation
        .lastActed()
        .map(event -> Texts.get("caption.event", nameOf(event, "caption.who.")))
        .orElse("");
  }

  @Override
  public long events() {
    return playhead().tally().events();
  }

  @Override
  public String unit() {
    return Texts.get("unit.second");
  }

  @Override
  public String nameOf(int event) {
    return nameOf(playhead().model().transitions().get(event), "who.");
  }

  private String nameOf(Transition transition, String whoKey) {
    ViewMode view = translation.view();
    String name =
        Texts.get(
            "hood.option",
            view.text(whoKey + Texts.keyOf(transition.kind())),
            view.text("hood." + Texts.keyOf(transition.step())));
    boolean later = transition.step() == Step.BIND_GDP && Site.stage(transition.to()) > 1;
    return later ? Texts.get("hood.stage", name, Site.stage(transition.to())) : name;
  }

  @Override
  public String outcomeOf(int event) {
    Transition transition = playhead().model().transitions().get(event);
    return Texts.get("hood.change", stateName(transition.from()), stateName(transition.to()));
  }

  @Override
  public Optional<EventFile> eventFile() {
    return live ? Optional.of(playhead().eventFile()) : Optional.empty();
  }

  @Override
  public void dispose() {
    translation.dispose();
  }

  private String stateName(int state) {
    return state == Site.EMPTY
        ? translation.view().text("hood.empty")
        : translation.view().text("hood.bound", Site.stage(state), Site.stage(state) + 1);
  }
}
