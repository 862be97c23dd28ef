package org.ribosomemuseum.view.scenes.choreography;

import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;

/**
 * Words about a count or two, which are written again only when a count or the language changes.
 */
public final class CountText {
  /** Puts the counts into words. */
  public interface Wording {
    String of(long first, long second);
  }

  private final Wording wording;
  private @Nullable Language language;
  private long first;
  private long second;
  private String words = "";

  public CountText(Wording wording) {
    this.wording = wording;
  }

  public String of(long count) {
    return of(count, 0);
  }

  public String of(long first, long second) {
    if (first != this.first || second != this.second || !Texts.language().equals(language)) {
      this.first = first;
      this.second = second;
      language = Texts.language();
      words = wording.of(first, second);
    }
    return words;
  }
}
