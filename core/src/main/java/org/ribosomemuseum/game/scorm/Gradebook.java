package org.ribosomemuseum.game.scorm;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.Texts;

/** One sitting's dealings with an LMS, in the words of SCORM 1.2. */
public final class Gradebook {
  /** Whether the score is being sent, and if not, why. */
  public enum Standing {
    SENT,
    REFUSED,
    NO_LMS,
    REVIEW,
    NO_CREDIT;

    public String sentence() {
      return Texts.get("homework.standing." + Texts.keyOf(this));
    }
  }

  private static final String STATUS = "cmi.core.lesson_status";
  private static final String SCORE = "cmi.core.score.raw";
  private static final String SUSPENDED = "cmi.suspend_data";
  private static final List<String> FINISHED = List.of("completed", "passed", "failed");
  private static final long MOST_SECONDS = 10_000 * 3600L - 1;

  private final @Nullable Lms lms;
  private final LongSupplier millis;
  private final Consumer<String> report;
  private final long began;

  /** What the LMS has not yet been seen to store. It is sent again until it has. */
  private final Map<String, String> unsent = new LinkedHashMap<>();

  private Standing standing = Standing.NO_LMS;
  private String status = "";
  private double score;

  /** The player is told through the report whenever their score is not being kept. */
  public Gradebook(@Nullable Lms lms, LongSupplier millis, Consumer<String> report) {
    this.lms = lms;
    this.millis = millis;
    this.report = report;
    began = millis.getAsLong();
    if (lms != null) {
      begin(lms);
    }
    if (!counts()) {
      report.accept(standing.sentence());
    }
  }

  public Standing standing() {
    return standing;
  }

  /** Sends the time so far, and whatever was refused before. */
  public void flush() {
    if (lms == null || !counts()) {
      return;
    }
    unsent.put("cmi.core.exit", "suspend");
    unsent.put("cmi.core.session_time", timeSoFar());
    boolean taken = true;
    for (Map.Entry<String, String> each : unsent.entrySet()) {
      taken &= lms.set(each.getKey(), each.getValue());
    }
    if (lms.commit() && taken) {
      unsent.clear();
      standing = Standing.SENT;
    } else if (standing != Standing.REFUSED) {
      standing = Standing.REFUSED;
      report.accept(standing.sentence());
    }
  }

  /** The best of this sitting and the earlier ones, out of 100. */
  double score() {
    return score;
  }

  String suspendData() {
    return lms == null ? "" : lms.get(SUSPENDED);
  }

  /** Neither the score nor the status ever goes back. */
  void send(double percent, boolean complete, String suspendData) {
    score = Math.max(score, percent);
    unsent.put(SUSPENDED, suspendData);
    unsent.put("cmi.core.score.min", "0");
    unsent.put("cmi.core.score.max", "100");
    unsent.put(SCORE, BigDecimal.valueOf(score).stripTrailingZeros().toPlainString());
    if (complete && !FINISHED.contains(status)) {
      setStatus("completed");
    }
    flush();
  }

  private void begin(Lms found) {
    status = found.get(STATUS);
    String earlier = found.get(SCORE).strip();
    score = earlier.matches("[0-9]+(\\.[0-9]+)?") ? Math.min(100, Double.parseDouble(earlier)) : 0;
    String mode = found.get("cmi.core.lesson_mode");
    if (mode.equals("review")) {
      standing = Standing.REVIEW;
    } else if (mode.equals("browse") || found.get("cmi.core.credit").equals("no-credit")) {
      standing = Standing.NO_CREDIT;
    } else {
      standing = Standing.SENT;
      if (!FINISHED.contains(status)) {
        setStatus("incomplete");
      }
      flush();
    }
  }

  private void setStatus(String reached) {
    status = reached;
    unsent.put(STATUS, reached);
  }

  private boolean counts() {
    return standing == Standing.SENT || standing == Standing.REFUSED;
  }

  private String timeSoFar() {
    long seconds = Math.max(0, Math.min(MOST_SECONDS, (millis.getAsLong() - began) / 1000));
    return twoDigits(seconds / 3600)
        + ":"
        + twoDigits(seconds / 60 % 60)
        + ":"
        + twoDigits(seconds % 60);
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }
}
