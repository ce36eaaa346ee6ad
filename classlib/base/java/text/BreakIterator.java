package java.text;

import java.util.Locale;

/** Finds the boundaries of characters, words, sentences, or the places where a line may break. */
public abstract class BreakIterator implements Cloneable {

  public static final int DONE = -1;

  protected BreakIterator() {}

  public static BreakIterator getCharacterInstance() {
    return getCharacterInstance(Locale.getDefault());
  }

  public static BreakIterator getCharacterInstance(Locale locale) {
    return new PatternBreaks(PatternBreaks.CHARACTER);
  }

  public static BreakIterator getWordInstance() {
    return getWordInstance(Locale.getDefault());
  }

  public static BreakIterator getWordInstance(Locale locale) {
    return new PatternBreaks(PatternBreaks.WORD);
  }

  public static BreakIterator getLineInstance() {
    return getLineInstance(Locale.getDefault());
  }

  public static BreakIterator getLineInstance(Locale locale) {
    return new PatternBreaks(PatternBreaks.LINE);
  }

  public static BreakIterator getSentenceInstance() {
    return getSentenceInstance(Locale.getDefault());
  }

  public static BreakIterator getSentenceInstance(Locale locale) {
    return new PatternBreaks(PatternBreaks.SENTENCE);
  }

  public abstract int first();

  public abstract int last();

  public abstract int next();

  public abstract int next(int count);

  public abstract int previous();

  public abstract int following(int offset);

  public abstract int current();

  public abstract CharacterIterator getText();

  public abstract void setText(CharacterIterator text);

  public void setText(String text) {
    setText(new StringCharacterIterator(text));
  }

  public int preceding(int offset) {
    int boundary = following(offset);
    if (boundary == DONE) boundary = last();
    while (boundary >= offset && boundary != DONE) boundary = previous();
    return boundary;
  }

  public boolean isBoundary(int offset) {
    return offset == getText().getBeginIndex() || following(offset - 1) == offset;
  }

  public Object clone() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException impossible) {
      throw new InternalError(impossible);
    }
  }
}
