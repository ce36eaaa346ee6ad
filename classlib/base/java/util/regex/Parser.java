package java.util.regex;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Parses the text of a regular expression into terms. */
final class Parser {

  private static final String FLAG_LETTERS = "dixm_sucU";
  final Map<String, Integer> groupNames = new HashMap<>();
  int groupCount;
  int flags;
  private final String source;
  private final String text;
  private int at;

  Parser(String source, int flags) {
    this.source = source;
    this.flags = flags;
    text = has(Pattern.LITERAL) ? escaped(source) : unquoted(source);
  }

  private static String escaped(String plain) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (c >= '0' && c <= '9') {
        out.append("\\x3");
      } else if (c < 128 && !Character.isLetter(c)) {
        out.append('\\');
      }
      out.append(c);
    }
    return out.toString();
  }

  private static String unquoted(String source) {
    for (int i = source.indexOf('\\'); i >= 0; i = source.indexOf('\\', i + 2)) {
      if (!source.startsWith("Q", i + 1)) continue;
      int end = source.indexOf("\\E", i + 2);
      return (
        source.substring(0, i) +
        (end < 0
          ? escaped(source.substring(i + 2))
          : escaped(source.substring(i + 2, end)) + unquoted(source.substring(end + 2)))
      );
    }
    return source;
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private PatternSyntaxException error(String description, int index) {
    return new PatternSyntaxException(description, source, index);
  }

  private int raw() {
    return at < text.length() ? text.codePointAt(at) : -1;
  }

  private int take() {
    int point = raw();
    at += Character.charCount(point);
    return point;
  }

  private int peek() {
    while (has(Pattern.COMMENTS) && (raw() == '#' || (raw() <= ' ' && Character.isWhitespace(raw())))) {
      if (take() == '#') {
        while (raw() >= 0 && raw() != '\n' && raw() != '\r') at++;
      }
    }
    return raw();
  }

  private boolean accept(char c) {
    if (peek() != c) return false;
    at++;
    return true;
  }

  Term parse() {
    Term root = alternatives();
    if (peek() == ')') throw error("Unmatched closing ')'", at - 1);
    return root;
  }

  private Term alternatives() {
    Term choice = new Term(Step.CHOICE, 0);
    do {
      Term sequence = new Term(Step.SEQUENCE, 0);
      while (peek() >= 0 && peek() != '|' && peek() != ')') sequence.with(quantified(atom()));
      choice.with(sequence.parts.size() == 1 ? sequence.parts.get(0) : sequence);
    } while (accept('|'));
    return choice.parts.size() == 1 ? choice.parts.get(0) : choice;
  }

  private Term quantified(Term body) {
    int c = peek();
    if (c != '*' && c != '+' && c != '?' && c != '{') return body;
    at++;
    Term loop = new Term(Step.LOOP, 0).with(body);
    loop.min = c == '+' ? 1 : 0;
    loop.max = c == '?' ? 1 : Term.UNBOUNDED;
    if (c == '{') {
      loop.min = number(10, 9);
      if (loop.min < 0) throw error("Illegal repetition", at);
      loop.max = accept(',') ? number(10, 9) : loop.min;
      if (loop.max < 0) loop.max = Term.UNBOUNDED;
      if (!accept('}')) throw error("Unclosed counted closure", at);
      if (loop.max < loop.min) throw error("Illegal repetition range", at - 1);
    }
    loop.lazy = accept('?');
    return !loop.lazy && accept('+') ? new Term(Step.ATOMIC, 0).with(loop) : loop;
  }

  private int number(int radix, int maxDigits) {
    int value = -1;
    for (int i = 0; i < maxDigits && raw() < 128 && Character.digit(raw(), radix) >= 0; i++) value =
      Math.max(value, 0) * radix + Character.digit(take(), radix);
    return value;
  }

  private Term atom() {
    int c = take();
    switch (c) {
      case '(':
        return group();
      case '[':
        IntPredicate members = bracket();
        if (!has(Pattern.CANON_EQ)) return oneOf(members);
        return cluster(form -> form.codePointCount(0, form.length()) == 1 && members.test(form.codePointAt(0)));
      case '.':
        int mode = flags;
        return oneOf(point -> (mode & Pattern.DOTALL) != 0 || !Anchors.endsLine(point, mode));
      case '^':
      case '$':
        return flagged(Step.ANCHOR, c);
      case '\\':
        return escape();
      case '*':
      case '+':
      case '?':
        throw error("Dangling meta character '" + (char) c + "'", at - 1);
      case '{':
        at--;
        return new Term(Step.SEQUENCE, 0);
      default:
        return has(Pattern.CANON_EQ) && c >= ' ' ? equivalent(c) : literal(c);
    }
  }

  private Term equivalent(int first) {
    int start = at - Character.charCount(first);
    at = Cluster.graphemeEnd(text, start, text.length());
    if (first < 128 && at == start + 1) return literal(first);
    String wanted = Cluster.composed(text.substring(start, at));
    return cluster(
      has(Pattern.CASE_INSENSITIVE) && has(Pattern.UNICODE_CASE) ? wanted::equalsIgnoreCase : wanted::equals
    );
  }

  private static Term cluster(Predicate<String> accepts) {
    Term term = new Term(Step.CLUSTER, 0);
    term.cluster = new Cluster(accepts);
    return term;
  }

  private Term flagged(int kind, int value) {
    Term term = new Term(kind, value);
    term.flags = flags;
    return term;
  }

  private static Term oneOf(IntPredicate members) {
    Term term = new Term(Step.CLASS, 0);
    term.chars = new CharClass(members);
    return term;
  }

  private Term literal(int point) {
    return point >= 0xd800 || has(Pattern.CASE_INSENSITIVE)
      ? oneOf(range(point, point))
      : new Term(Step.LITERAL, point);
  }

  private IntPredicate range(int first, int last) {
    IntPredicate exact = point -> point >= first && point <= last;
    return ignoringCase(exact);
  }

  private IntPredicate ignoringCase(IntPredicate exact) {
    if (!has(Pattern.CASE_INSENSITIVE)) return exact;
    boolean unicode = has(Pattern.UNICODE_CASE | Pattern.UNICODE_CHARACTER_CLASS);
    return point ->
      exact.test(point) ||
      ((unicode || point < 128) &&
        (exact.test(Character.toUpperCase(point)) || exact.test(Character.toLowerCase(Character.toUpperCase(point)))));
  }

  private Term group() {
    int outerFlags = flags;
    Term group;
    if (!accept('?')) {
      group = new Term(Step.CAPTURE, ++groupCount);
    } else if (accept('>')) {
      group = new Term(Step.ATOMIC, 0);
    } else {
      boolean angled = accept('<');
      if (peek() == '=' || peek() == '!') {
        group = new Term(angled ? Step.BEHIND : Step.AHEAD, 0);
        group.negated = take() == '!';
      } else if (angled) {
        String name = groupName();
        if (groupNames.put(name, ++groupCount) != null) {
          throw error("Named capturing group <" + name + "> is already defined", at - 1);
        }
        group = new Term(Step.CAPTURE, groupCount);
      } else {
        group = new Term(Step.SEQUENCE, 0);
        readFlags();
        if (accept(')')) return group;
        if (!accept(':')) throw error("Unknown inline modifier", at);
      }
    }
    Term body = alternatives();
    if (!accept(')')) throw error("Unclosed group", at);
    flags = outerFlags;
    if (group.kind == Step.BEHIND) group.max = (int) body.longest();
    return group.kind == Step.SEQUENCE ? body : group.with(body);
  }

  private void readFlags() {
    for (boolean on = true; ; at++) {
      int bit = raw() == '_' ? -1 : FLAG_LETTERS.indexOf(raw());
      if (raw() == '-') {
        on = false;
      } else if (bit < 0) {
        return;
      } else {
        flags = on ? flags | (1 << bit) : flags & ~(1 << bit);
      }
    }
  }

  private String groupName() {
    int start = at;
    if (raw() > 127 || !Character.isLetter(raw())) {
      throw error("capturing group name does not start with a Latin letter", at);
    }
    while (raw() < 128 && Character.isLetterOrDigit(raw())) at++;
    if (take() != '>') throw error("named capturing group is missing trailing '>'", at - 1);
    return text.substring(start, at - 1);
  }

  private Term escape() {
    int c = raw();
    if (c >= '1' && c <= '9') {
      int group = take() - '0';
      while (raw() >= '0' && raw() <= '9' && group * 10 + raw() - '0' <= groupCount) group = group * 10 + take() - '0';
      return flagged(Step.BACK_REFERENCE, group);
    }
    if (accept('X')) return cluster(null);
    if (text.startsWith("b{g}", at)) {
      at += 4;
      return flagged(Step.ANCHOR, 'g');
    }
    if ("bBAGZz".indexOf(c) >= 0) return flagged(Step.ANCHOR, take());
    if (accept('R')) return new Parser("\r\n|\\v", 0).parse();
    if (accept('k')) {
      if (!accept('<')) throw error("\\k is not followed by '<' for named capturing group", at);
      String name = groupName();
      if (!groupNames.containsKey(name)) throw error("named capturing group <" + name + "> does not exist", at - 1);
      return flagged(Step.BACK_REFERENCE, groupNames.get(name));
    }
    return otherEscape();
  }

  private Term otherEscape() {
    IntPredicate members = classEscape();
    return members != null ? oneOf(members) : literal(characterEscape());
  }

  private IntPredicate classEscape() {
    int c = raw();
    if (c > 127 || !Character.isLetter(c)) return null;
    boolean unicode = has(Pattern.UNICODE_CHARACTER_CLASS);
    IntPredicate members;
    if (c == 'p' || c == 'P') {
      at++;
      int end = raw() == '{' ? text.indexOf('}', at) : at;
      if (end < 0 || end >= text.length()) throw error("Unclosed character family", text.length());
      String name = end == at ? text.substring(at, at + 1) : text.substring(at + 1, end);
      at = end;
      members = NamedClasses.named(name, unicode);
      if (members == null) throw error("Unknown character property name {" + name + "}", at);
      members = ignoringCase(members);
    } else {
      members = NamedClasses.escape(c | 32, unicode);
      if (members == null) return null;
    }
    at++;
    return c < 'a' ? members.negate() : members;
  }

  private int characterEscape() {
    int c = take();
    int control = "tnrfae".indexOf(c);
    if (control >= 0) return "\t\n\r\f\7\33".charAt(control);
    switch (c) {
      case -1:
        throw error("Unexpected internal error", at - 1);
      case 'c':
        return take() ^ 64;
      case '0':
        int octal = number(8, raw() <= '3' ? 3 : 2);
        if (octal < 0) throw error("Illegal octal escape sequence", at);
        return octal;
      case 'x':
        if (!accept('{')) return hex(2, "hexadecimal");
        int point = number(16, 7);
        if (point < 0 || !accept('}')) throw error("Unclosed hexadecimal escape sequence", at);
        return point;
      case 'u':
        int unit = hex(4, "Unicode");
        if (!Character.isHighSurrogate((char) unit) || !text.startsWith("\\u", at)) return unit;
        at += 2;
        int second = hex(4, "Unicode");
        if (Character.isLowSurrogate((char) second)) return Character.toCodePoint((char) unit, (char) second);
        at -= 6;
        return unit;
      default:
        if (c < 128 && Character.isLetterOrDigit(c)) throw error("Illegal/unsupported escape sequence", at - 1);
        return c;
    }
  }

  private int hex(int digits, String kind) {
    int end = at + digits;
    int value = number(16, digits);
    if (at != end) throw error("Illegal " + kind + " escape sequence", at);
    return value;
  }

  private IntPredicate bracket() {
    boolean negated = raw() == '^' && accept('^');
    IntPredicate earlier = null;
    IntPredicate union = null;
    for (boolean first = true; first || !accept(']'); first = false) {
      if (peek() < 0) throw error("Unclosed character class", text.length() - 1);
      if (text.startsWith("&&", at)) {
        at += 2;
        earlier = both(earlier, union);
        union = null;
      } else {
        IntPredicate item = accept('[') ? bracket() : bracketItem();
        union = union == null ? item : union.or(item);
      }
    }
    IntPredicate members = both(earlier, union);
    if (members == null) throw error("Bad class syntax", at - 1);
    return negated ? members.negate() : members;
  }

  private static IntPredicate both(IntPredicate a, IntPredicate b) {
    return a == null ? b : b == null ? a : a.and(b);
  }

  private IntPredicate bracketItem() {
    int first = take();
    if (first == '\\') {
      IntPredicate members = classEscape();
      if (members != null) return members;
      first = characterEscape();
    }
    if (peek() != '-' || text.startsWith("-]", at) || text.startsWith("-[", at)) return range(first, first);
    at++;
    int last = take();
    if (last == '\\') last = characterEscape();
    if (last < first) throw error("Illegal character range", at - 1);
    return range(first, last);
  }
}
