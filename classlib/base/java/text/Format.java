package java.text;

import java.io.Serializable;

/** Turns objects into text and back. */
public abstract class Format implements Serializable, Cloneable {

  protected Format() {}

  public abstract StringBuffer format(Object value, StringBuffer out, FieldPosition position);

  public abstract Object parseObject(String text, ParsePosition position);

  public final String format(Object value) {
    return format(value, new StringBuffer(), new FieldPosition(0)).toString();
  }

  public Object parseObject(String text) throws ParseException {
    return parseOrThrow(text, "Format.parseObject(String) failed");
  }

  Object parseOrThrow(String text, String complaint) throws ParseException {
    ParsePosition position = new ParsePosition(0);
    Object value = parseObject(text, position);
    if (position.getIndex() == 0) throw new ParseException(complaint, position.getErrorIndex());
    return value;
  }

  public Object clone() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  public AttributedCharacterIterator formatToCharacterIterator(Object value) {
    return createAttributedCharacterIterator(format(value));
  }

  // The JDK's MessageFormat calls these four.
  AttributedCharacterIterator createAttributedCharacterIterator(String text) {
    return new AttributedString(text).getIterator();
  }

  AttributedCharacterIterator createAttributedCharacterIterator(AttributedCharacterIterator[] parts) {
    return new AttributedString(parts).getIterator();
  }

  AttributedCharacterIterator createAttributedCharacterIterator(
    String text,
    AttributedCharacterIterator.Attribute key,
    Object value
  ) {
    return createAttributedCharacterIterator(createAttributedCharacterIterator(text), key, value);
  }

  AttributedCharacterIterator createAttributedCharacterIterator(
    AttributedCharacterIterator text,
    AttributedCharacterIterator.Attribute key,
    Object value
  ) {
    AttributedString marked = new AttributedString(text);
    marked.addAttribute(key, value);
    return marked.getIterator();
  }

  /** Names a part of formatted text. The subclasses that hold the constants are the JDK's. */
  public static class Field extends AttributedCharacterIterator.Attribute {

    private static final long serialVersionUID = 276966692217360283L;

    protected Field(String name) {
      super(name);
    }

    String fieldName() {
      return getName();
    }
  }
}
