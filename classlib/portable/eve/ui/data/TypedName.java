package eve.ui.data;

import eve.data.HasProperties;
import eve.data.PropertyList;
import eve.sys.FieldTransfer;
import eve.sys.Reflection;

/** A name such as "age$I", which gives the type of a field that its owner keeps as a property. */
final class TypedName {

  private TypedName() {}

  static String bare(String name) {
    return name.indexOf('$') < 0 ? name : name.substring(0, name.indexOf('$'));
  }

  /** Gives the field its type, and the owner a first value, unless the class declares the field. */
  static void apply(String name, FieldTransfer field, Object owner) {
    if (field.fieldType != null) return;
    String code = name.substring(name.indexOf('$') + 1);
    int primitive = code.length() == 1 ? "ZIJDF".indexOf(code) : -1;
    Object initial;
    if (primitive >= 0) {
      field.fieldType = new Class[] { boolean.class, int.class, long.class, double.class, float.class }[primitive];
      initial = new Object[] { false, 0, 0L, 0.0, 0f }[primitive];
    } else if (code.startsWith("L") && code.endsWith(";")) {
      field.fieldType = classNamed(code.substring(1, code.length() - 1).replace('/', '.'));
      initial = Reflection.newInstance(field.fieldType);
    } else {
      return;
    }
    if (!(owner instanceof HasProperties)) return;
    PropertyList properties = ((HasProperties) owner).getProperties();
    if (properties.get(field.fieldName) == null) properties.set(field.fieldName, initial);
  }

  static Class classNamed(String name) {
    try {
      return Class.forName(name, true, ClassLoader.getSystemClassLoader());
    } catch (ClassNotFoundException absent) {
      throw new IllegalArgumentException("The class " + name + " was not found.", absent);
    }
  }
}
