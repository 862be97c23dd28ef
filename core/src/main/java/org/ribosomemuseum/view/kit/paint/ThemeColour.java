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
  private final String night;

  ThemeColour(String day, String night) {
    this.day = day;
    this.night = night;
  }

  /** The colour by day, as CSS writes it. */
  public String css() {
    return "#" + day;
  }

  Color at(float nightShare) {
    return Color.valueOf(day).lerp(Color.valueOf(night), nightShare);
  }
}
