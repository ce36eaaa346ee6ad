package java.beans;

import java.lang.reflect.Method;

/** A property, with the methods that read and write it. Either may be null. */
public class PropertyDescriptor extends FeatureDescriptor {

  private final Method reader;
  private final Method writer;

  public PropertyDescriptor(String name, Method reader, Method writer) throws IntrospectionException {
    if (name == null || name.isEmpty()) throw new IntrospectionException("bad property name");
    setName(name);
    this.reader = reader;
    this.writer = writer;
    for (Method method : new Method[] { writer, reader }) {
      Transient mark = method == null ? null : method.getAnnotation(Transient.class);
      if (mark != null) setValue("transient", mark.value());
    }
  }

  public PropertyDescriptor(String name, Class<?> bean) throws IntrospectionException {
    this(find(name, bean));
  }

  private PropertyDescriptor(PropertyDescriptor found) throws IntrospectionException {
    this(found.getName(), found.reader, found.writer);
  }

  private static PropertyDescriptor find(String name, Class<?> bean) throws IntrospectionException {
    for (PropertyDescriptor each : Introspector.getBeanInfo(bean).getPropertyDescriptors()) {
      if (each.getName().equals(name) && each.reader != null && each.writer != null) return each;
    }
    throw new IntrospectionException("No methods read and write " + name + " in " + bean.getName());
  }

  public Method getReadMethod() {
    return reader;
  }

  public Method getWriteMethod() {
    return writer;
  }

  public Class<?> getPropertyType() {
    return reader != null ? reader.getReturnType() : writer != null ? writer.getParameterTypes()[0] : null;
  }
}
