package java.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Hears of every field that a format writes, to mark them all in the text. */
final class FieldRecorder extends FieldPosition {

  private final List<String> names = new ArrayList<>();
  private final List<int[]> spans = new ArrayList<>();

  private FieldRecorder() {
    super(-1);
  }

  void report(int written, String name, int from, int to) {
    if (from == to) return;
    names.add(name);
    spans.add(new int[] { from, to });
  }

  /** The constants of {@code fieldClass} are the attributes. */
  static AttributedCharacterIterator marked(Format format, Object value, String fieldClass) {
    FieldRecorder recorder = new FieldRecorder();
    AttributedString text = new AttributedString(
      format.format(Objects.requireNonNull(value), new StringBuffer(), recorder).toString()
    );
    try {
      for (java.lang.reflect.Field constant : Class.forName(fieldClass).getFields()) {
        Object attribute = constant.get(null);
        for (int i = 0; i < recorder.names.size() && attribute instanceof Format.Field; i++) {
          if (!((Format.Field) attribute).fieldName().equals(recorder.names.get(i))) continue;
          text.addAttribute((Format.Field) attribute, attribute, recorder.spans.get(i)[0], recorder.spans.get(i)[1]);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new InternalError(e);
    }
    return text.getIterator();
  }
}
