package java.util.regex;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Matches a pattern against one text. */
public final class Matcher implements MatchResult {

  private Pattern pattern;
  private CharSequence input;
  private Backtracker state;
  private boolean matched;
  private int searchFrom;
  private int appended;

  Matcher(Pattern pattern, CharSequence input) {
    this.pattern = pattern;
    state = new Backtracker(pattern.program);
    reset(input);
  }

  public Pattern pattern() {
    return pattern;
  }

  public Matcher usePattern(Pattern replacement) {
    if (replacement == null) throw new IllegalArgumentException("Pattern cannot be null");
    Backtracker old = state;
    pattern = replacement;
    state = new Backtracker(pattern.program);
    state.text = old.text;
    state.from = old.from;
    state.to = old.to;
    state.previousEnd = old.previousEnd;
    state.anchoring = old.anchoring;
    state.transparent = old.transparent;
    matched = false;
    return this;
  }

  public Matcher reset(CharSequence input) {
    this.input = input;
    return reset();
  }

  public Matcher reset() {
    return region(0, input.length());
  }

  public Matcher region(int start, int end) {
    if (start < 0 || start > input.length()) throw new IndexOutOfBoundsException("start");
    if (end < 0 || end > input.length()) throw new IndexOutOfBoundsException("end");
    if (start > end) throw new IndexOutOfBoundsException("start > end");
    state.text = input.toString();
    state.from = start;
    state.to = end;
    state.previousEnd = start;
    searchFrom = start;
    appended = 0;
    matched = false;
    return this;
  }

  public int regionStart() {
    return state.from;
  }

  public int regionEnd() {
    return state.to;
  }

  public boolean hitEnd() {
    return state.hitEnd;
  }

  public boolean hasAnchoringBounds() {
    return state.anchoring;
  }

  public Matcher useAnchoringBounds(boolean anchoring) {
    state.anchoring = anchoring;
    return this;
  }

  public boolean hasTransparentBounds() {
    return state.transparent;
  }

  public Matcher useTransparentBounds(boolean transparent) {
    state.transparent = transparent;
    return this;
  }

  private boolean search(int first, int last, boolean wholeRegion) {
    matched = state.search(first, last, wholeRegion);
    if (matched) {
      state.previousEnd = end();
      searchFrom = end() == start() ? end() + 1 : end();
    }
    return matched;
  }

  public boolean matches() {
    return search(state.from, state.from, true);
  }

  public boolean lookingAt() {
    return search(state.from, state.from, false);
  }

  public boolean find() {
    boolean isPastEnd = searchFrom > state.to;
    if (search(searchFrom, state.to, false)) return true;
    state.hitEnd |= isPastEnd || !pattern.program.startsAtBeginning();
    return false;
  }

  public boolean find(int start) {
    if (start < 0 || start > input.length()) throw new IndexOutOfBoundsException("Illegal start index");
    reset();
    state.previousEnd = start;
    searchFrom = start;
    return find();
  }

  private int bound(int group, int side, String complaint) {
    if (!matched) throw new IllegalStateException(complaint);
    if (group < 0 || group > groupCount()) throw new IndexOutOfBoundsException("No group " + group);
    return state.registers[2 * group + side];
  }

  private int numberOf(String name) {
    if (!matched) throw new IllegalStateException("No match found");
    return numberIn(pattern.program.groupNames, name);
  }

  static int numberIn(Map<String, Integer> groups, String name) {
    Integer group = groups.get(Objects.requireNonNull(name, "Group name"));
    if (group == null) throw new IllegalArgumentException("No group with name <" + name + ">");
    return group;
  }

  public int start() {
    return start(0);
  }

  public int start(int group) {
    return bound(group, 0, "No match available");
  }

  public int start(String name) {
    return start(numberOf(name));
  }

  public int end() {
    return end(0);
  }

  public int end(int group) {
    return bound(group, 1, "No match available");
  }

  public int end(String name) {
    return end(numberOf(name));
  }

  public String group() {
    return group(0);
  }

  public String group(String name) {
    return group(numberOf(name));
  }

  public String group(int group) {
    int start = bound(group, 0, "No match found");
    return start < 0 ? null : state.text.substring(start, end(group));
  }

  public int groupCount() {
    return pattern.program.groupCount;
  }

  public MatchResult toMatchResult() {
    Matcher copy = new Matcher(pattern, state.text);
    copy.matched = matched;
    System.arraycopy(state.registers, 0, copy.state.registers, 0, state.registers.length);
    return copy;
  }

  public Stream<MatchResult> results() {
    return Stream.generate(() -> find() ? toMatchResult() : null).takeWhile(Objects::nonNull);
  }

  public static String quoteReplacement(String text) {
    return text.replace("\\", "\\\\").replace("$", "\\$");
  }

  private String textUpToReplacement(String template) {
    StringBuilder out = new StringBuilder(state.text.substring(appended, start()));
    for (int at = 0; at < template.length(); ) {
      char c = template.charAt(at++);
      if (c == '$') {
        at = appendGroup(out, template, at);
      } else if (c != '\\') {
        out.append(c);
      } else if (at < template.length()) {
        out.append(template.charAt(at++));
      } else {
        throw new IllegalArgumentException("character to be escaped is missing");
      }
    }
    appended = end();
    return out.toString();
  }

  private int appendGroup(StringBuilder out, String template, int at) {
    if (at == template.length()) throw new IllegalArgumentException("Illegal group reference: group index is missing");
    int group;
    if (template.charAt(at) == '{') {
      int close = template.indexOf('}', at);
      if (close < 0) throw new IllegalArgumentException("named capturing group is missing trailing '}'");
      String name = template.substring(at + 1, close);
      group = pattern.program.groupNames.getOrDefault(name, -1);
      if (group < 0) throw new IllegalArgumentException("No group with name {" + name + "}");
      at = close + 1;
    } else {
      group = Character.digit(template.charAt(at++), 10);
      if (group < 0) throw new IllegalArgumentException("Illegal group reference");
      for (; at < template.length(); at++) {
        int digit = Character.digit(template.charAt(at), 10);
        if (digit < 0 || group * 10 + digit > groupCount()) break;
        group = group * 10 + digit;
      }
    }
    out.append(Objects.toString(group(group), ""));
    return at;
  }

  public Matcher appendReplacement(StringBuilder out, String template) {
    out.append(textUpToReplacement(template));
    return this;
  }

  public StringBuilder appendTail(StringBuilder out) {
    return out.append(state.text.substring(appended));
  }

  public Matcher appendReplacement(StringBuffer out, String template) {
    out.append(textUpToReplacement(template));
    return this;
  }

  public StringBuffer appendTail(StringBuffer out) {
    return out.append(state.text.substring(appended));
  }

  public String replaceAll(String template) {
    return replace(match -> template, true);
  }

  public String replaceAll(Function<MatchResult, String> replacer) {
    return replace(replacer, true);
  }

  public String replaceFirst(String template) {
    return replace(match -> template, false);
  }

  public String replaceFirst(Function<MatchResult, String> replacer) {
    return replace(replacer, false);
  }

  private String replace(Function<MatchResult, String> replacer, boolean all) {
    reset();
    StringBuilder out = new StringBuilder();
    while (find()) {
      appendReplacement(out, replacer.apply(this));
      if (!all) break;
    }
    return appendTail(out).toString();
  }

  public String toString() {
    return (
      "java.util.regex.Matcher[pattern=" +
      pattern +
      " region=" +
      state.from +
      "," +
      state.to +
      " lastmatch=" +
      (matched ? group() : "") +
      "]"
    );
  }

  public boolean requireEnd() {
    return state.requireEnd;
  }

  public boolean hasMatch() {
    return matched;
  }

  public Map<String, Integer> namedGroups() {
    return pattern.namedGroups();
  }
}
