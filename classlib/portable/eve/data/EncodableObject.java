package eve.data;

import eve.sys.Reflection;
import eve.util.TextDecoder;
import eve.util.TextEncodable;
import eve.util.TextEncoder;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A data object that saves its fields as text and restores them. */
public class EncodableObject extends DataObject implements TextEncodable {

  public String textEncode() {
    TextEncoder encoder = encode(new TextEncoder());
    encoded(encoder);
    return encoded(encoder.toString());
  }

  public void textDecode(String text) {
    decoded(decode(new TextDecoder(text)));
    decoded(text);
  }

  protected TextEncoder encode(TextEncoder encoder) {
    return encodeFields(remaining(encoder == null ? null : encoder.finishedClasses), encoder, null);
  }

  protected TextDecoder decode(TextDecoder decoder) {
    return decodeFields(remaining(decoder.finishedClasses), decoder, null);
  }

  /** A subclass that named its own fields has dealt with all of them. */
  private Field[] remaining(Set<Class> finished) {
    List<Field> fields = new ArrayList<>();
    for (Field field : DataUtils.getCachedFieldList(getClass(), this, false)) {
      if (finished == null || !finished.contains(field.getDeclaringClass())) fields.add(field);
    }
    return fields.toArray(new Field[0]);
  }

  /** This and the next three are hooks for a subclass. */
  protected void encoded(TextEncoder encoder) {}

  protected String encoded(String text) {
    return text;
  }

  protected void decoded(TextDecoder decoder) {}

  protected void decoded(String text) {}

  private Field[] named(String names, String baseClassName) {
    Class base = baseClassName == null ? null : Reflection.getBaseClass(getClass(), baseClassName);
    return DataUtils.named(base == null ? getClass() : base, names);
  }

  public TextEncoder encodeFields(String names, TextEncoder encoder, String baseClassName) {
    return encodeFields(named(names, baseClassName), encoder, baseClassName);
  }

  public TextDecoder decodeFields(String names, TextDecoder decoder, String baseClassName) {
    return decodeFields(named(names, baseClassName), decoder, baseClassName);
  }

  public TextEncoder encodeFields(Field[] fields, TextEncoder encoder, String baseClassName) {
    if (encoder == null) encoder = new TextEncoder();
    if (baseClassName != null) encoder.finishedClasses.add(Reflection.getBaseClass(getClass(), baseClassName));
    for (Field field : fields) encoder.addValue(field.getName(), TextEncoder.toString(field, this, null));
    return encoder;
  }

  public TextDecoder decodeFields(Field[] fields, TextDecoder decoder, String baseClassName) {
    if (baseClassName != null) decoder.finishedClasses.add(Reflection.getBaseClass(getClass(), baseClassName));
    for (Field field : fields) {
      String text = decoder.getValue(field.getName());
      if (text != null) TextEncoder.fromString(field, this, text, null);
    }
    return decoder;
  }
}
