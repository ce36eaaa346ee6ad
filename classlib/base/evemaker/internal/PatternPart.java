package evemaker.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A run of one letter in a date pattern, or the literal text between such runs. */
public final class PatternPart implements Serializable {

  /** Zero for literal text. */
  public final char letter;
  public final String text;

  private PatternPart(char letter, String text) {
    this.letter = letter;
    this.text = text;
  }

  /** Returns null if a quote is not closed. ASCII letters and the given symbols are not literal. */
  public static List<PatternPart> split(String pattern, String symbols) {
    List<PatternPart> parts = new ArrayList<>();
    boolean quoted = false;
    for (int at = 0; at < pattern.length(); ) {
      char c = pattern.charAt(at);
      int start = at++;
      if (c == '\'' && !pattern.startsWith("'", at)) {
        quoted = !quoted;
      } else if (!quoted && ((c < 128 && Character.isLetter(c)) || symbols.indexOf(c) >= 0)) {
        while (at < pattern.length() && pattern.charAt(at) == c && symbols.indexOf(c) < 0) at++;
        parts.add(new PatternPart(c, pattern.substring(start, at)));
      } else {
        if (c == '\'') at++;
        parts.add(new PatternPart('\0', String.valueOf(c)));
      }
    }
    return quoted ? null : parts;
  }
}
