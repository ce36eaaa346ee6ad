package eve.fx;

import eve.util.LinkedListElement;
import java.util.ArrayList;
import java.util.List;

/** One line of wrapped text, linked to its neighbours. A section is the lines of one paragraph. */
public class DisplayLine extends LinkedListElement {

  public static final int ENDS_WITH_NEWLINE = 1;
  public static final int ENDS_WITH_SPACE = 2;
  public static final int FIRST_WIDTH_ONLY = 2;
  public static final int PROVIDES_SPACE_ABOVE_LINE = 4;
  public static final int PROVIDES_SPACE_BELOW_LINE = 8;
  public static final int SPLIT_GET_LENGTHS = 4;
  public static final int SPLIT_NO_WRAP = 1;

  public static int widest;
  public int displayWidth;
  public int flags;
  public boolean invalid;
  public int lengthOfLine;
  public String line;
  public int lineIndex;
  public int numberInSection;
  public int width;

  /** Gives each line its own width, as beside a picture. */
  public interface WidthProvider {
    int getWidthFor(DisplayLineSpecs specs, int lineIndex, int characterIndex, DisplayLine previous);
  }

  public static DisplayLine split(String text, FontMetrics metrics, int width, int options) {
    return split(text, metrics, width, options, null, null);
  }

  public static DisplayLine split(String text, FontMetrics metrics, int width, int options, FormattedTextSpecs format) {
    return split(text, metrics, width, options, format, null);
  }

  public static DisplayLine split(
    String text,
    FontMetrics metrics,
    int width,
    int options,
    FormattedTextSpecs format,
    WidthProvider widths
  ) {
    DisplayLineSpecs specs = new DisplayLineSpecs(text, metrics, width);
    specs.format = format;
    specs.widthProvider = widths;
    DisplayLine first = specs.split(options);
    return first == null ? getBlankLines(1, false) : first;
  }

  public static DisplayLine[] splitLines(String text, FontMetrics metrics, int width, int options) {
    List<DisplayLine> lines = new ArrayList<>();
    for (DisplayLine line = split(text, metrics, width, options); line != null; line = line.following()) lines.add(
      line
    );
    return lines.toArray(new DisplayLine[0]);
  }

  public static DisplayLine getBlankLines(int count, boolean lastEndsLine) {
    DisplayLine first = null;
    for (int i = 0; i < count; i++) {
      DisplayLine line = new DisplayLine();
      line.line = "";
      line.flags = i > 0 || lastEndsLine ? ENDS_WITH_NEWLINE : 0;
      line.next = first;
      if (first != null) first.prev = line;
      first = line;
    }
    return first;
  }

  public static String[] toLines(DisplayLine first) {
    List<String> lines = new ArrayList<>();
    for (; first != null; first = first.following()) lines.add(first.line);
    return lines.toArray(new String[0]);
  }

  public static String[] toStrings(DisplayLine[] lines) {
    String[] texts = new String[lines.length];
    for (int i = 0; i < texts.length; i++) texts[i] = lines[i].line;
    return texts;
  }

  public static String concatenate(DisplayLine first, DisplayLine last) {
    StringBuilder text = new StringBuilder();
    for (DisplayLine line = first; line != null; line = line.following()) {
      text.append(line.line);
      if (line.endsSection()) text.append('\n');
      if (line == last) break;
    }
    return text.toString();
  }

  public static String concatenate(DisplayLine first, int skip, int count) {
    DisplayLine from = (DisplayLine) getNext(first, skip);
    return count <= 0 ? "" : concatenate(from, (DisplayLine) getNext(from, count - 1));
  }

  private DisplayLine following() {
    return (DisplayLine) next;
  }

  private boolean endsSection() {
    return (flags & ENDS_WITH_NEWLINE) != 0;
  }

  private DisplayLine sectionStart() {
    DisplayLine first = this;
    while (first.prev != null && !((DisplayLine) first.prev).endsSection()) first = (DisplayLine) first.prev;
    return first;
  }

  private DisplayLine sectionEnd() {
    DisplayLine last = this;
    while (last.next != null && !last.endsSection()) last = last.following();
    return last;
  }

  public int length() {
    return line == null ? lengthOfLine : line.length();
  }

  /** With the line break or space that it ends with but does not hold. */
  public int trueLength() {
    return length() + ((flags & (ENDS_WITH_NEWLINE | ENDS_WITH_SPACE)) != 0 ? 1 : 0);
  }

  public String substring(int from, int to) {
    return line.substring(from, to);
  }

  public int getWidth(FontMetrics metrics, int options) {
    return DisplayLineSpecs.getWidth(this, metrics, options);
  }

  public int compareLineLengths(DisplayLine other) {
    return length() - other.length();
  }

  public int countToSectionEnd() {
    int count = 1;
    for (DisplayLine line = this; line.next != null && !line.endsSection(); line = line.following()) count++;
    return count;
  }

  public int countBlankLines(boolean forwards) {
    int count = 0;
    for (
      DisplayLine line = this;
      line != null && line.length() == 0;
      line = (DisplayLine) (forwards ? line.next : line.prev)
    ) count++;
    return count;
  }

  public DisplayLine getSection(int lineIndex) {
    DisplayLine line = (DisplayLine) getNext(this, lineIndex);
    return line == null ? null : line.sectionStart();
  }

  public DisplayLine getIndexedSection(int index) {
    DisplayLine first = sectionStart();
    for (; index > 0 && first != null; index--) first = first.sectionEnd().following();
    return first;
  }

  public int findSectionIndex(DisplayLine wanted) {
    int index = 0;
    for (DisplayLine line = this; line != null; line = line.following()) {
      if (line == wanted) return index;
      if (line.endsSection()) index++;
    }
    return -1;
  }

  public String getSectionText() {
    return concatenate(sectionStart(), sectionEnd());
  }

  public int getPositionInSection(int lineIndex, int character) {
    DisplayLine line = this;
    for (; lineIndex > 0 && line != null; lineIndex--, line = line.following()) character += line.trueLength();
    return character;
  }

  /** Puts the character in the width and the line in the height. */
  public Dimension locate(int position, Dimension target) {
    return positionInSection(position, target, false);
  }

  public Dimension positionInSection(int position, Dimension target, boolean preferLineEnd) {
    int index = 0;
    DisplayLine line = this;
    while (line.next != null && position >= line.trueLength() && !(preferLineEnd && position == line.length())) {
      position -= line.trueLength();
      line = line.following();
      index++;
    }
    return Dimension.unNull(target).set(Math.min(position, line.length()), index);
  }

  public int replaceSection(DisplayLine replacement) {
    DisplayLine first = sectionStart();
    int growth = toLines(replacement).length - first.countToSectionEnd();
    replaceSection(first, sectionEnd(), replacement);
    return growth;
  }

  public String toString() {
    return line;
  }
}
