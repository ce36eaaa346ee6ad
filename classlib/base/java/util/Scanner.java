package java.util;

import evemaker.internal.host.LocaleData;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reads tokens and lines. It asks its source for more only when it must, so that it works on a terminal. */
public final class Scanner implements Iterator<String>, Closeable {

  private static final String WHITESPACE = "\\p{javaWhitespace}+";
  private final Readable source;
  private String buffer = "";
  private int position;
  private boolean drained;
  private boolean closed;
  private IOException lastFailure;
  /** Null for white space, which needs no pattern. */
  private Pattern delimiter;
  private int radix = 10;
  private Locale locale = Locale.formatDefault();
  private int tokenEnd;
  private MatchResult lastMatch;

  public Scanner(Readable source) {
    this.source = Objects.requireNonNull(source, "source");
  }

  public Scanner(String text) {
    source = null;
    buffer = Objects.requireNonNull(text);
    drained = true;
  }

  public Scanner(InputStream in) {
    this(new InputStreamReader(in));
  }

  public Scanner(InputStream in, Charset charset) {
    this(new InputStreamReader(in, charset));
  }

  public Scanner(InputStream in, String charset) {
    this(in, Charset.forName(charset));
  }

  public Scanner(File file) throws FileNotFoundException {
    this(new FileInputStream(file));
  }

  public Scanner(File file, String charset) throws FileNotFoundException {
    this(new FileInputStream(file), charset);
  }

  public Scanner(File file, Charset charset) throws IOException {
    this(new FileInputStream(file), charset);
  }

  public Scanner(Path path) throws IOException {
    this(Files.newBufferedReader(path));
  }

  public Scanner(Path path, String charset) throws IOException {
    this(path, Charset.forName(charset));
  }

  public Scanner(Path path, Charset charset) throws IOException {
    this(Files.newBufferedReader(path, charset));
  }

  private boolean fill() {
    if (drained) return false;
    char[] chunk = new char[Math.max(8192, buffer.length())];
    int count = -1;
    try {
      count =
        source instanceof Reader ? ((Reader) source).read(chunk, 0, chunk.length) : source.read(CharBuffer.wrap(chunk));
    } catch (IOException e) {
      lastFailure = e;
    }
    drained = count < 0;
    if (!drained) buffer += new String(chunk, 0, count);
    return !drained;
  }

  private boolean reaches(int index) {
    while (index >= buffer.length()) {
      if (!fill()) return false;
    }
    return true;
  }

  private void begin() {
    if (closed) throw new IllegalStateException("Scanner closed");
    if (drained || position < 8192) return;
    buffer = buffer.substring(position);
    position = 0;
  }

  /** Returns the next token without consuming it, or null. */
  private String peekToken() {
    begin();
    int start = position;
    if (delimiter == null) {
      while (reaches(start) && Character.isWhitespace(buffer.charAt(start))) start++;
      tokenEnd = start;
      while (reaches(tokenEnd) && !Character.isWhitespace(buffer.charAt(tokenEnd))) tokenEnd++;
    } else {
      Matcher leading = search(delimiter, start, -1, true, true);
      if (leading != null) start = leading.end();
      if (!reaches(start)) return null;
      Matcher trailing = search(delimiter, start, -1, false, false);
      if (trailing != null && trailing.end() == start) trailing = search(delimiter, start + 1, -1, false, false);
      tokenEnd = trailing == null ? buffer.length() : trailing.start();
    }
    return start < buffer.length() ? buffer.substring(start, tokenEnd) : null;
  }

  private Matcher search(Pattern pattern, int from, int limit, boolean anchored, boolean needsEnd) {
    while (true) {
      int to = limit < 0 ? buffer.length() : Math.min(limit, buffer.length());
      Matcher matcher = pattern.matcher(buffer).region(from, to).useTransparentBounds(true).useAnchoringBounds(false);
      boolean found = anchored ? matcher.lookingAt() : matcher.find();
      boolean settled = (found && !needsEnd && matcher.start() < to) || !matcher.hitEnd() || to == limit;
      if (settled || !fill()) return found ? matcher : null;
    }
  }

  public boolean hasNext() {
    return peekToken() != null;
  }

  public String next() {
    return take(token -> token);
  }

  private <T> boolean offers(Function<String, T> parser) {
    String token = peekToken();
    return token != null && parse(token, parser) != null;
  }

  private <T> T parse(String token, Function<String, T> parser) {
    try {
      return parser.apply(token);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private <T> T take(Function<String, T> parser) {
    String token = peekToken();
    if (token == null) throw new NoSuchElementException();
    position = tokenEnd - token.length();
    try {
      T value = parser.apply(token);
      if (value == null) throw new InputMismatchException();
      position = tokenEnd;
      return value;
    } catch (NumberFormatException e) {
      throw new InputMismatchException(e.getMessage());
    }
  }

  private String matching(String token, Pattern pattern) {
    Matcher matcher = pattern.matcher(token);
    if (!matcher.matches()) return null;
    lastMatch = matcher;
    return token;
  }

  public boolean hasNext(Pattern pattern) {
    return offers(token -> matching(token, pattern));
  }

  public String next(Pattern pattern) {
    return take(token -> matching(token, pattern));
  }

  /** The token as Java's parsers expect it, or null if it is not a number in this locale. */
  private String plainNumber(String token, int radix, boolean decimal) {
    int at = token.startsWith("-") || token.startsWith("+") ? 1 : 0;
    int start = at;
    while (at < token.length() && Character.digit(token.charAt(at), radix) >= 0) at++;
    if (at == token.length()) return at > start ? token : null;
    String group = LocaleData.numberSymbols(locale)[LocaleData.GROUPING];
    String point = LocaleData.numberSymbols(locale)[LocaleData.DECIMAL];
    String whole = "(\\d+|[1-9]\\d{0,2}(\\" + group + "\\d{3})+)";
    String syntax = decimal
      ? "[+-]?(NaN|Infinity|(" + whole + "(\\" + point + "\\d*)?|\\" + point + "\\d+)([eE][+-]?\\d+)?)"
      : "[+-]?" + whole;
    return token.matches(syntax) ? token.replace(group, "").replace(point, ".") : null;
  }

  private <T> Function<String, T> number(int radix, boolean decimal, Function<String, T> parser) {
    return token -> {
      String plain = plainNumber(token, radix, decimal);
      return plain == null ? null : parser.apply(plain);
    };
  }

  public boolean hasNextByte() {
    return hasNextByte(radix);
  }

  public boolean hasNextByte(int radix) {
    return offers(number(radix, false, text -> Byte.valueOf(text, radix)));
  }

  public byte nextByte() {
    return nextByte(radix);
  }

  public byte nextByte(int radix) {
    return take(number(radix, false, text -> Byte.valueOf(text, radix)));
  }

  public boolean hasNextShort() {
    return hasNextShort(radix);
  }

  public boolean hasNextShort(int radix) {
    return offers(number(radix, false, text -> Short.valueOf(text, radix)));
  }

  public short nextShort() {
    return nextShort(radix);
  }

  public short nextShort(int radix) {
    return take(number(radix, false, text -> Short.valueOf(text, radix)));
  }

  public boolean hasNextInt() {
    return hasNextInt(radix);
  }

  public boolean hasNextInt(int radix) {
    return offers(number(radix, false, text -> Integer.valueOf(text, radix)));
  }

  public int nextInt() {
    return nextInt(radix);
  }

  public int nextInt(int radix) {
    return take(number(radix, false, text -> Integer.valueOf(text, radix)));
  }

  public boolean hasNextLong() {
    return hasNextLong(radix);
  }

  public boolean hasNextLong(int radix) {
    return offers(number(radix, false, text -> Long.valueOf(text, radix)));
  }

  public long nextLong() {
    return nextLong(radix);
  }

  public long nextLong(int radix) {
    return take(number(radix, false, text -> Long.valueOf(text, radix)));
  }

  public boolean hasNextBigInteger() {
    return hasNextBigInteger(radix);
  }

  public boolean hasNextBigInteger(int radix) {
    return offers(number(radix, false, text -> new BigInteger(text, radix)));
  }

  public BigInteger nextBigInteger() {
    return nextBigInteger(radix);
  }

  public BigInteger nextBigInteger(int radix) {
    return take(number(radix, false, text -> new BigInteger(text, radix)));
  }

  public boolean hasNextFloat() {
    return offers(number(10, true, Float::valueOf));
  }

  public float nextFloat() {
    return take(number(10, true, Float::valueOf));
  }

  public boolean hasNextDouble() {
    return offers(number(10, true, Double::valueOf));
  }

  public double nextDouble() {
    return take(number(10, true, Double::valueOf));
  }

  public boolean hasNextBigDecimal() {
    return offers(number(10, true, BigDecimal::new));
  }

  public BigDecimal nextBigDecimal() {
    return take(number(10, true, BigDecimal::new));
  }

  public boolean hasNextBoolean() {
    return offers(Scanner::truthOf);
  }

  public boolean nextBoolean() {
    return take(Scanner::truthOf);
  }

  private static Boolean truthOf(String token) {
    return token.equalsIgnoreCase("true") ? Boolean.TRUE : token.equalsIgnoreCase("false") ? Boolean.FALSE : null;
  }

  private int lineEnd() {
    int end = position;
    while (reaches(end) && "\n\r\u0085\u2028\u2029".indexOf(buffer.charAt(end)) < 0) end++;
    return end;
  }

  public boolean hasNextLine() {
    begin();
    return reaches(position);
  }

  public String nextLine() {
    if (!hasNextLine()) throw new NoSuchElementException("No line found");
    int end = lineEnd();
    String line = buffer.substring(position, end);
    boolean crLf = buffer.startsWith("\r", end) && reaches(end + 1) && buffer.charAt(end + 1) == '\n';
    position = Math.min(end + (crLf ? 2 : 1), buffer.length());
    return line;
  }

  private String consume(Matcher match) {
    lastMatch = match;
    if (match == null) return null;
    position = match.end();
    return match.group();
  }

  public String findInLine(Pattern pattern) {
    begin();
    return consume(search(pattern, position, lineEnd(), false, true));
  }

  public String findWithinHorizon(Pattern pattern, int horizon) {
    begin();
    return consume(search(pattern, position, horizon == 0 ? -1 : position + horizon, false, true));
  }

  public String findWithinHorizon(String pattern, int horizon) {
    return findWithinHorizon(Pattern.compile(pattern), horizon);
  }

  public Scanner skip(Pattern pattern) {
    begin();
    if (consume(search(pattern, position, -1, true, true)) == null) throw new NoSuchElementException();
    return this;
  }

  public MatchResult match() {
    if (lastMatch == null) throw new IllegalStateException("No match result available");
    return lastMatch;
  }

  public Stream<String> tokens() {
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(this, Spliterator.ORDERED), false);
  }

  public Stream<MatchResult> findAll(Pattern pattern) {
    return Stream.generate(() -> findWithinHorizon(pattern, 0) == null ? null : lastMatch).takeWhile(Objects::nonNull);
  }

  public boolean hasNext(String pattern) {
    return hasNext(Pattern.compile(pattern));
  }

  public String next(String pattern) {
    return next(Pattern.compile(pattern));
  }

  public String findInLine(String pattern) {
    return findInLine(Pattern.compile(pattern));
  }

  public Scanner skip(String pattern) {
    return skip(Pattern.compile(pattern));
  }

  public Scanner useDelimiter(String pattern) {
    return useDelimiter(Pattern.compile(pattern));
  }

  public Stream<MatchResult> findAll(String pattern) {
    return findAll(Pattern.compile(pattern));
  }

  public Scanner useDelimiter(Pattern delimiter) {
    this.delimiter = delimiter;
    return this;
  }

  public Scanner useRadix(int radix) {
    this.radix = radix;
    return this;
  }

  public Scanner useLocale(Locale locale) {
    this.locale = locale;
    return this;
  }

  public Pattern delimiter() {
    return delimiter == null ? Pattern.compile(WHITESPACE) : delimiter;
  }

  public int radix() {
    return radix;
  }

  public Locale locale() {
    return locale;
  }

  public Scanner reset() {
    delimiter = null;
    return useRadix(10).useLocale(Locale.formatDefault());
  }

  public IOException ioException() {
    return lastFailure;
  }

  public void close() {
    try {
      if (!closed && source instanceof Closeable) ((Closeable) source).close();
    } catch (IOException e) {
      lastFailure = e;
    }
    closed = true;
  }

  public Scanner(ReadableByteChannel channel) {
    this(Channels.newInputStream(channel));
  }

  public Scanner(ReadableByteChannel channel, String charset) {
    this(Channels.newInputStream(channel), charset);
  }

  public Scanner(ReadableByteChannel channel, Charset charset) {
    this(Channels.newInputStream(channel), charset);
  }
}
