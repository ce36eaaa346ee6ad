package java.text;

import java.util.Objects;

/** Where one field lies in formatted text. */
public class FieldPosition {

  private final int field;
  private Format.Field attribute;
  /** Kept apart, so that formatting alone does not need the attributes' classes. */
  private String attributeName;
  private int begin;
  private int end;

  public int getField() {
    return field;
  }

  public int getBeginIndex() {
    return begin;
  }

  public int getEndIndex() {
    return end;
  }

  public void setBeginIndex(int index) {
    begin = index;
  }

  public void setEndIndex(int index) {
    end = index;
  }

  public FieldPosition(int field) {
    this.field = field;
  }

  public FieldPosition(Format.Field attribute) {
    this(attribute, -1);
  }

  public FieldPosition(Format.Field attribute, int field) {
    this(field);
    this.attribute = attribute;
    attributeName = attribute == null ? null : attribute.fieldName();
  }

  public Format.Field getFieldAttribute() {
    return attribute;
  }

  void clear() {
    begin = end = 0;
  }

  /** Hears of a field by its number and its name, and keeps the first that is the wanted one. */
  void report(int written, String name, int from, int to) {
    if (
      begin != end || !(attributeName != null ? attributeName.equals(name) : written >= 0 && written == field)
    ) return;
    begin = from;
    end = to;
  }

  public boolean equals(Object other) {
    if (!(other instanceof FieldPosition)) return false;
    FieldPosition that = (FieldPosition) other;
    return Objects.equals(attribute, that.attribute) && field == that.field && begin == that.begin && end == that.end;
  }

  public int hashCode() {
    return (field << 24) | (begin << 16) | end;
  }

  public String toString() {
    return (
      getClass().getName() +
      "[field=" +
      field +
      ",attribute=" +
      attribute +
      ",beginIndex=" +
      begin +
      ",endIndex=" +
      end +
      "]"
    );
  }
}
