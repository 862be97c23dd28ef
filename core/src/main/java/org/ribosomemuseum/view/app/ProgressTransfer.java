package org.ribosomemuseum.view.app;

import java.nio.file.Path;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.progressfile.ProgressFile;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.screens.map.PlayersScreen;

/** Saves the present player's progress to a file, and takes in such a file. */
final class ProgressTransfer {
  private final AppContext context;

  ProgressTransfer(AppContext context) {
    this.context = context;
  }

  void save() {
    context.complaining(
        () ->
            context.exports.save(
                "ribosome-museum-progress",
                ProgressFile.EXTENSION,
                ProgressFile.write(context.refreshedProfile()),
                Texts.get("progress.saved")));
  }

  /** It goes to the player that it names, so that nobody else at the computer gets their stars. */
  void open(Path path) {
    if (context.tasks.isBusy()) {
      return;
    }
    ProgressFile file = ProgressFile.read(path);
    if (!file.player().isBlank()) {
      context.profiles().enter(file.player());
    }
    // An open level would save its own draft over the merged one, so it is closed first.
    context.title.run();
    Profile profile = context.refreshedProfile();
    context.tasks.startBetweenFrames(
        Texts.get("notice.reading", String.valueOf(path.getFileName())),
        file.mergeInto(profile).map(merged -> () -> report(merged, profile)));
  }

  private void report(ProgressFile.Merged merged, Profile profile) {
    context.title.run();
    String words =
        Texts.get(
            merged.added() == 0 ? "progress.nothing-new" : "progress.opened",
            PlayersScreen.shown(profile.name()));
    context.notices.add(
        merged.unread() == 0 ? words : words + " " + Texts.get("progress.unread", merged.unread()));
  }
}
