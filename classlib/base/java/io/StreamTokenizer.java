package java.io;

import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Splits text into words, numbers, quoted strings and single characters. */
public class StreamTokenizer {

  public static final int TT_EOF = -1;
  public static final int TT_EOL = '\n';
  public static final int TT_NUMBER = -2;
  public static final int TT_WORD = -3;
  private static final int NOTHING = -4;

  private static final int SPACE = 1;
  private static final int DIGIT = 2;
  private static final int LETTER = 4;
  private static final int QUOTE = 8;
  private static final int COMMENT = 16;

  public int ttype = NOTHING;
  public String sval;
  public double nval;

  private final Reader in;
  private final byte[] kinds = new byte[256];
  private int lookahead = NOTHING;
  private int line = 1;
  private boolean afterReturn;
  private boolean pushedBack;
  private boolean reportLineEnds;
  private boolean lineComments;
  private boolean blockComments;
  private boolean lowerCase;

  @Deprecated
  public StreamTokenizer(InputStream in) {
    this(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
  }

  public StreamTokenizer(Reader in) {
    this.in = Objects.requireNonNull(in);
    wordChars('a', 'z');
    wordChars('A', 'Z');
    wordChars(160, 255);
    whitespaceChars(0, ' ');
    commentChar('/');
    quoteChar('"');
    quoteChar('\'');
    parseNumbers();
  }

  private void classify(int low, int high, int kind, boolean keepOthers) {
    for (int c = Math.max(low, 0); c <= Math.min(high, 255); c++) kinds[c] = (byte) (
      keepOthers ? kinds[c] | kind : kind
    );
  }

  public void resetSyntax() {
    ordinaryChars(0, 255);
  }

  public void wordChars(int low, int high) {
    classify(low, high, LETTER, true);
  }

  public void whitespaceChars(int low, int high) {
    classify(low, high, SPACE, false);
  }

  public void ordinaryChars(int low, int high) {
    classify(low, high, 0, false);
  }

  public void ordinaryChar(int c) {
    classify(c, c, 0, false);
  }

  public void commentChar(int c) {
    classify(c, c, COMMENT, false);
  }

  public void quoteChar(int c) {
    classify(c, c, QUOTE, false);
  }

  public void parseNumbers() {
    classify('0', '9', DIGIT, true);
    classify('-', '.', DIGIT, true);
  }

  public void eolIsSignificant(boolean on) {
    reportLineEnds = on;
  }

  public void slashStarComments(boolean on) {
    blockComments = on;
  }

  public void slashSlashComments(boolean on) {
    lineComments = on;
  }

  public void lowerCaseMode(boolean on) {
    lowerCase = on;
  }

  public void pushBack() {
    pushedBack = ttype != NOTHING;
  }

  public int lineno() {
    return line;
  }

  private int peek() throws IOException {
    if (lookahead == NOTHING) lookahead = in.read();
    return lookahead;
  }

  private int take() throws IOException {
    int c = peek();
    lookahead = NOTHING;
    return c;
  }

  private boolean accept(int c) throws IOException {
    if (peek() != c) return false;
    take();
    return true;
  }

  private boolean is(int c, int kind) {
    return c >= 0 && ((c < 256 ? kinds[c] : LETTER) & kind) != 0;
  }

  private boolean atLineEnd() throws IOException {
    return peek() < 0 || peek() == '\n' || peek() == '\r';
  }

  public int nextToken() throws IOException {
    if (!pushedBack) {
      sval = null;
      ttype = scan();
    }
    pushedBack = false;
    return ttype;
  }

  private int scan() throws IOException {
    while (true) {
      if (afterReturn) accept('\n');
      afterReturn = false;
      int c = take();
      if (c < 0) return TT_EOF;
      if (is(c, SPACE)) {
        if (c != '\r' && c != '\n') continue;
        line++;
        afterReturn = c == '\r';
        if (reportLineEnds) return TT_EOL;
      } else if (is(c, DIGIT)) {
        return scanNumber(c);
      } else if (is(c, LETTER)) {
        return scanWord(c);
      } else if (is(c, QUOTE)) {
        return scanQuoted(c);
      } else if (c == '/' && blockComments && accept('*')) {
        skipBlockComment();
      } else if ((c == '/' && lineComments && accept('/')) || is(c, COMMENT)) {
        while (!atLineEnd()) take();
      } else {
        return c;
      }
    }
  }

  private void skipBlockComment() throws IOException {
    for (int c = take(); c >= 0 && !(c == '*' && accept('/')); c = take()) {
      if (c == '\r') accept('\n');
      if (c == '\r' || c == '\n') line++;
    }
  }

  private int scanNumber(int first) throws IOException {
    if (first != '-') lookahead = first;
    else if (peek() != '.' && (peek() < '0' || peek() > '9')) return '-';
    double digits = 0;
    double scale = 1;
    boolean fraction = false;
    while (true) {
      if (!fraction && accept('.')) {
        fraction = true;
      } else if (peek() >= '0' && peek() <= '9') {
        digits = digits * 10 + (take() - '0');
        if (fraction) scale *= 10;
      } else {
        break;
      }
    }
    nval = (first == '-' ? -digits : digits) / scale;
    return TT_NUMBER;
  }

  private int scanWord(int first) throws IOException {
    StringBuilder word = new StringBuilder().append((char) first);
    while (is(peek(), LETTER | DIGIT)) word.append((char) take());
    sval = lowerCase ? word.toString().toLowerCase() : word.toString();
    return TT_WORD;
  }

  private int scanQuoted(int quote) throws IOException {
    StringBuilder text = new StringBuilder();
    while (!accept(quote) && !atLineEnd()) text.append((char) (accept('\\') ? scanEscape() : take()));
    sval = text.toString();
    return quote;
  }

  private int scanEscape() throws IOException {
    int c = take();
    if (c < '0' || c > '7') {
      int named = "abfnrtv".indexOf(c);
      return named < 0 ? c : "\007\b\f\n\r\t\013".charAt(named);
    }
    int value = c - '0';
    for (int more = c <= '3' ? 2 : 1; more > 0 && peek() >= '0' && peek() <= '7'; more--) value =
      value * 8 + take() - '0';
    return value;
  }

  private String describeToken() {
    switch (ttype) {
      case TT_EOF:
        return "EOF";
      case TT_EOL:
        return "EOL";
      case TT_NUMBER:
        return "n=" + nval;
      case NOTHING:
        return "NOTHING";
      default:
        return ttype == TT_WORD || is(ttype, QUOTE) ? sval : "'" + (char) ttype + "'";
    }
  }

  public String toString() {
    return "Token[" + describeToken() + "], line " + line;
  }
}
