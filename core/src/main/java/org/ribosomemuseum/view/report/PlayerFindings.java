package org.ribosomemuseum.view.report;

import java.util.List;
import org.ribosomemuseum.game.contest.ClassRecord;
import org.ribosomemuseum.game.contest.Member;

/** What one player found in a class, for the last screen that they see. */
public final class PlayerFindings {
  /** One thing, in a few words and in a sentence or two. */
  public record Finding(String title, String words) {}

  private PlayerFindings() {}

  public static List<Finding> of(ClassRecord record, Member member) {
    return List.of(new Finding(member.name(), record.plan().task(1).title()));
  }
}
