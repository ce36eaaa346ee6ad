package java.lang.reflect;

import evemaker.internal.reflect.Attribute;
import java.lang.annotation.Annotation;

/** A component of a record, seen through its field. */
public final class RecordComponent implements AnnotatedElement {

  private final Field field;

  public RecordComponent(Field field) {
    this.field = field;
  }

  public String getName() {
    return field.getName();
  }

  public Class<?> getType() {
    return field.getType();
  }

  public Type getGenericType() {
    return field.getGenericType();
  }

  public String getGenericSignature() {
    Attribute signature = Attribute.find(field.owner, field.handle, "Signature");
    return signature == null ? null : signature.text();
  }

  public AnnotatedType getAnnotatedType() {
    return field.getAnnotatedType();
  }

  public Class<?> getDeclaringRecord() {
    return field.getDeclaringClass();
  }

  public Method getAccessor() {
    try {
      return getDeclaringRecord().getDeclaredMethod(getName());
    } catch (NoSuchMethodException missing) {
      throw new NoSuchMethodError(missing.getMessage());
    }
  }

  public Annotation[] getDeclaredAnnotations() {
    return field.getDeclaredAnnotations();
  }

  public String toString() {
    return getType().getTypeName() + " " + getName();
  }
}
