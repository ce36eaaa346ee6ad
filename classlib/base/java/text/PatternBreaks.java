package java.text;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Breaks a text after each match of a pattern. The patterns suit scripts that put spaces between words. */
final class PatternBreaks extends BreakIterator {

  static final String CHARACTER = "\r\n|.\\p{M}*";
  static final String WORD =
    "(?:[\\p{L}\\p{M}]+(?:[-_'\u2019.\"][\\p{L}\\p{M}]+)*|[$#.]?\\p{N}+(?:[.,'\"]\\p{N}+)*%?)+" +
    "|[\\p{Zs}\t]+|" +
    CHARACTER;
  static final String LINE =
    "(?:\\p{IsHan}|\\p{IsHiragana}|\\p{IsKatakana}|(?:[^\\s\\-\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|-(?=\\d))*-*)" +
    "[ \t]*(?:\r\n|[\n\r\f\\x0b])?";
  static final String SENTENCE = ".*?(?:[!?\u3002]+[\"')\\]]*\\s*|\\.[\"')\\]]*\\s++(?![\\p{Ll}\\d])|\\z)";

  private final Pattern piece;
  private CharacterIterator text;
  private int[] boundaries;
  private int index;

  PatternBreaks(String piece) {
    this.piece = Pattern.compile(piece, Pattern.DOTALL);
    setText("");
  }

  public CharacterIterator getText() {
    return text;
  }

  public void setText(CharacterIterator text) {
    this.text = text;
    StringBuilder characters = new StringBuilder();
    for (int i = text.getBeginIndex(); i < text.getEndIndex(); i++) characters.append(text.setIndex(i));
    IntStream ends = piece.matcher(characters).results().mapToInt(MatchResult::end);
    boundaries = IntStream.concat(IntStream.of(0), ends)
      .distinct()
      .map(end -> end + text.getBeginIndex())
      .toArray();
    index = 0;
  }

  public int current() {
    return boundaries[index];
  }

  public int first() {
    return moveTo(0);
  }

  public int last() {
    return moveTo(boundaries.length - 1);
  }

  public int next() {
    return next(1);
  }

  public int previous() {
    return next(-1);
  }

  public int next(int count) {
    return moveTo(index + count);
  }

  public int following(int offset) {
    if (offset < text.getBeginIndex() || offset > text.getEndIndex()) {
      throw new IllegalArgumentException("offset out of bounds");
    }
    int found = Arrays.binarySearch(boundaries, offset);
    return moveTo(found < 0 ? -found - 1 : found + 1);
  }

  private int moveTo(int wanted) {
    index = Math.max(0, Math.min(wanted, boundaries.length - 1));
    return index == wanted ? current() : DONE;
  }
}
