import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites a stream by patterns as it is read. At each place the first rule that matches is applied, and what it puts
 * there is not looked at again. Only as much is read ahead as a rule needs to decide, so the stream can be endless.
 */
public class RegexReader extends Reader {

  /** How far a look-behind can see. */
  private static final int CONTEXT = 1024;

  private final Reader source;
  private final List<Matcher> matchers = new ArrayList<>();
  private final List<Function<MatchResult, String>> replacers = new ArrayList<>();
  private final StringBuilder rewritten = new StringBuilder();
  private int bufferSize = 1 << 16;
  /** Some text that is done with, and from {@code at} on, what has been read ahead. */
  private String window = "";
  private int at;
  private boolean isDrained;
  private boolean isDone;
  private boolean isClosed;

  public RegexReader(Reader source) {
    this.source = Objects.requireNonNull(source);
  }

  /** In the template, {@code $1} stands for the first group, and {@code \$} for a dollar sign. */
  public RegexReader replace(String pattern, String template) {
    return replace(Pattern.compile(pattern), match -> expand(template, match));
  }

  public RegexReader replace(Pattern pattern, Function<MatchResult, String> replacer) {
    // With these bounds, ^, \b and look-behinds see the text before the place.
    matchers.add(pattern.matcher(window).useTransparentBounds(true).useAnchoringBounds(false));
    replacers.add(replacer);
    return this;
  }

  /** The most characters that are held while a rule makes up its mind. */
  public void setBufferSize(int size) {
    bufferSize = size;
  }

  private static String expand(String template, MatchResult match) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      char next = i + 1 < template.length() ? template.charAt(i + 1) : 0;
      if (c == '$' && next >= '0' && next <= '9') out.append(
        Objects.toString(match.group(template.charAt(++i) - '0'), "")
      );
      else out.append(c == '\\' && next != 0 ? template.charAt(++i) : c);
    }
    return out.toString();
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (isClosed) throw new IOException("Stream closed");
    if (length == 0) return 0;
    while (rewritten.length() < length && !isDone) {
      if (step()) continue;
      // What is ready goes out first, since reading may wait.
      if (rewritten.length() > 0) break;
      readAhead();
    }
    int count = Math.min(length, rewritten.length());
    rewritten.getChars(0, count, buffer, offset);
    rewritten.delete(0, count);
    return count == 0 ? -1 : count;
  }

  /** Deals with one match or one character. False if that depends on text that has not been read. */
  private boolean step() {
    if (
      !isDrained &&
      (at == window.length() || (at + 1 == window.length() && Character.isHighSurrogate(window.charAt(at))))
    ) return false;
    for (int i = 0; i < matchers.size(); i++) {
      Matcher matcher = matchers.get(i).region(at, window.length());
      boolean matches = matcher.lookingAt();
      if (matcher.hitEnd() && !isDrained) return false;
      if (!matches) continue;
      rewritten.append(replacers.get(i).apply(matcher));
      if (matcher.end() == at) break;
      at = matcher.end();
      return true;
    }
    isDone = at == window.length();
    if (!isDone) rewritten.append(window, at, (at += Character.charCount(window.codePointAt(at))));
    return true;
  }

  private void readAhead() throws IOException {
    if (window.length() - at >= bufferSize) {
      throw new IOException(
        "A pattern needs more than " + bufferSize + " characters to decide. Raise the buffer size."
      );
    }
    char[] chunk = new char[Math.min(4096, bufferSize - (window.length() - at))];
    int count = source.read(chunk);
    isDrained = count < 0;
    int dropped = Math.max(0, at - CONTEXT);
    window = window.substring(dropped) + new String(chunk, 0, Math.max(count, 0));
    at -= dropped;
    for (Matcher matcher : matchers) matcher.reset(window);
  }

  @Override
  public void close() throws IOException {
    isClosed = true;
    source.close();
  }
}
