package sun.util.locale.provider;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.BreakIterator;
import java.text.spi.BreakIteratorProvider;
import java.util.Locale;
import sun.text.RuleBasedBreakIterator;

/** Makes the JDK's break iterators from its tables, which serve every locale. */
final class RuleBreaks extends BreakIteratorProvider {

  public Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  public BreakIterator getWordInstance(Locale locale) {
    return read("WordBreakIteratorData");
  }

  public BreakIterator getLineInstance(Locale locale) {
    return read("LineBreakIteratorData");
  }

  public BreakIterator getSentenceInstance(Locale locale) {
    return read("SentenceBreakIteratorData");
  }

  /** Java 21 has no table for this. */
  public BreakIterator getCharacterInstance(Locale locale) {
    BreakIterator byRules = read("CharacterBreakIteratorData");
    return byRules != null ? byRules : new GraphemeBreaks();
  }

  private static BreakIterator read(String table) {
    try (InputStream in = RuleBasedBreakIterator.class.getResourceAsStream("resources/" + table)) {
      return in == null ? null : new RuleBasedBreakIterator(table, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
