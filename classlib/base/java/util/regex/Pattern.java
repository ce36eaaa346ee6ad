package java.util.regex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A compiled regular expression. */
public final class Pattern implements Serializable {

  public static final int UNIX_LINES = 1;
  public static final int CASE_INSENSITIVE = 2;
  public static final int COMMENTS = 4;
  public static final int MULTILINE = 8;
  public static final int LITERAL = 16;
  public static final int DOTALL = 32;
  public static final int UNICODE_CASE = 64;
  public static final int CANON_EQ = 128;
  public static final int UNICODE_CHARACTER_CLASS = 256;
  /** String's methods compile the same few patterns again and again. */
  private static final Program[] RECENT = new Program[64];
  private static final String[] RECENT_SOURCES = new String[64];
  private final String source;
  final transient Program program;

  private Pattern(String source, Program program) {
    this.source = source;
    this.program = program;
  }

  public static Pattern compile(String source) {
    int slot = source.hashCode() & 63;
    String recentSource = RECENT_SOURCES[slot];
    Program program = RECENT[slot];
    if (!source.equals(recentSource)) {
      program = new Program(source, 0);
      RECENT[slot] = program;
      RECENT_SOURCES[slot] = source;
    }
    return new Pattern(source, program);
  }

  public static Pattern compile(String source, int flags) {
    if (flags >>> 9 != 0) throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags));
    return new Pattern(source, new Program(source, flags));
  }

  public static boolean matches(String source, CharSequence text) {
    return compile(source).matcher(text).matches();
  }

  public static String quote(String text) {
    return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E";
  }

  public String pattern() {
    return source;
  }

  public String toString() {
    return source;
  }

  public int flags() {
    return program.flags;
  }

  public Matcher matcher(CharSequence text) {
    return new Matcher(this, text);
  }

  public String[] split(CharSequence text) {
    return split(text, 0);
  }

  public Stream<String> splitAsStream(CharSequence text) {
    return Arrays.stream(split(text));
  }

  public Predicate<String> asPredicate() {
    return text -> matcher(text).find();
  }

  public Predicate<String> asMatchPredicate() {
    return text -> matcher(text).matches();
  }

  public String[] split(CharSequence input, int limit) {
    return split(input.toString(), limit, false);
  }

  public String[] splitWithDelimiters(CharSequence input, int limit) {
    return split(input.toString(), limit, true);
  }

  private String[] split(String text, int limit, boolean withDelimiters) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int count = 0;
    for (Matcher matcher = matcher(text); count != limit - 1 && matcher.find(); ) {
      if (matcher.end() == 0) continue;
      parts.add(text.substring(start, matcher.start()));
      if (withDelimiters) parts.add(matcher.group());
      start = matcher.end();
      count++;
    }
    if (start == 0) return new String[] { text };
    parts.add(text.substring(start));
    while (limit == 0 && !parts.isEmpty() && parts.getLast().isEmpty()) parts.remove(parts.size() - 1);
    return parts.toArray(new String[parts.size()]);
  }

  public Map<String, Integer> namedGroups() {
    return Collections.unmodifiableMap(program.groupNames);
  }
}
