package java.util.regex;

/** The conditions that match a position and no text. */
final class Anchors {

  private Anchors() {}

  static boolean endsLine(int c, int flags) {
    return c == '\n' || ((flags & Pattern.UNIX_LINES) == 0 && (c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029));
  }

  static boolean holds(Term anchor, Backtracker state, int at) {
    String text = state.text;
    int start = state.anchoring ? state.from : 0;
    int end = state.anchoring ? state.to : text.length();
    int flags = anchor.flags;
    boolean multiline = (flags & Pattern.MULTILINE) != 0;
    switch (anchor.value) {
      case 'A':
        return at == start;
      case 'G':
        return at == state.previousEnd;
      case 'z':
        state.hitEnd |= at == end;
        return at == end;
      case 'g':
        int edge = state.visibleStart();
        while (edge < at) edge = Cluster.graphemeEnd(text, edge, state.visibleEnd());
        return edge == at;
      case 'b':
        return atWordEdge(state, at, flags);
      case 'B':
        return !atWordEdge(state, at, flags);
      case '^':
        if (!multiline) return at == start;
        state.hitEnd |= at >= end;
        return at < end && (at == start || (endsLine(text.charAt(at - 1), flags) && !insideCrLf(text, at, flags)));
      default:
        if (at >= end) {
          state.hitEnd = state.requireEnd = true;
          return true;
        }
        if (!endsLine(text.charAt(at), flags) || insideCrLf(text, at, flags)) return false;
        if (multiline && anchor.value == '$') return true;
        if (at + 1 != end && !(at + 2 == end && insideCrLf(text, at + 1, flags))) return false;
        state.hitEnd = state.requireEnd = true;
        return true;
    }
  }

  private static boolean insideCrLf(String text, int at, int flags) {
    return (flags & Pattern.UNIX_LINES) == 0 && at > 0 && text.startsWith("\r\n", at - 1);
  }

  private static boolean atWordEdge(Backtracker state, int at, int flags) {
    boolean before =
      at > state.visibleStart() && inWord(state.text, at - Character.charCount(state.text.codePointBefore(at)), flags);
    if (at >= state.visibleEnd()) state.hitEnd = state.requireEnd = true;
    return before != (at < state.visibleEnd() && inWord(state.text, at, flags));
  }

  private static boolean inWord(String text, int at, int flags) {
    int point = text.codePointAt(at);
    if (point == '_' || Character.isLetterOrDigit(point)) return true;
    if (point < 128) return false;
    if ((flags & Pattern.UNICODE_CHARACTER_CLASS) != 0) return NamedClasses.escape('w', true).test(point);
    return at > 0 && Character.getType(point) == Character.NON_SPACING_MARK && inWord(text, at - 1, flags);
  }
}
