package sun.util.locale.provider;

import java.text.BreakIterator;
import java.text.CharacterIterator;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Breaks a text after each grapheme cluster. */
final class GraphemeBreaks extends BreakIterator {

  private CharacterIterator text;
  private int[] boundaries;
  private int index;

  GraphemeBreaks() {
    setText("");
  }

  public CharacterIterator getText() {
    return text;
  }

  public void setText(CharacterIterator text) {
    this.text = text;
    StringBuilder characters = new StringBuilder();
    for (int i = text.getBeginIndex(); i < text.getEndIndex(); i++) characters.append(text.setIndex(i));
    IntStream ends = Pattern.compile("\\X").matcher(characters).results().mapToInt(MatchResult::end);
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
