package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.Color;

/** What a colour is for. Each has a value by day, in the museum, and by night, in the cell. */
public enum ThemeColour {
  BACKGROUND("f3efe6", "101d30"),
  CARD("ffffff", "172740"),
  TEXT("1d2433", "ffffff"),
  MUTED("5f687c", "a7b4cc"),
  TRACK("e2e5ea", "2f4060"),
  EDGE("858c9b", "7889a8"),
  CHIP("e2dccb", "263857"),
  ACCENT("00855f", "00855f"),
  FILL("009e73", "12b589"),
  PRIMARY("0072b2", "0072b2"),
  CORRECT("0072b2", "56b4e9"),
  WRONG("a05400", "e69f00"),
  ALERT("c2410c", "ff9b6b"),
  NOTE("e7f3fb", "1e3a5a"),
  EXACT("00785a", "4fd8b0"),
  WARNING("ffd88a", "ffd88a"),
  STAR("e69f00", "f0b429"),
  PINK("a8447e", "e58fbd"),
  YELLOW("756c00", "f0e442"),
  VIOLET("6548c4", "b3a0f0"),
  WHITE("ffffff", "ffffff"),
  DARK("1d2433", "1d2433");

  private final String day;
  private final int byDay;
  private final int byNight;

  ThemeColour(String day, String night) {
    this.day = day;

    byDay = Integer.parseInt(day, 16);
    byNight = Integer.parseInt(night, 16);
  }

  /** The colour by day, as CSS writes it. */
  public String css() {
    return "#" + day;
  }

  /** Sets a colour to its value part of the way from day to night. */
  void blend(float nightShare, Color result) {
    result
        .set(channel(byDay, 16), channel(byDay, 8), channel(byDay, 0), 1)
        .lerp(channel(byNight, 16), channel(byNight, 8), channel(byNight, 0), 1, nightShare);
  }

  private static float channel(int rgb, int shift) {
    return (rgb >> shift & 0xff) / 255f;
  }
}
