package java.beans;

/** What {@link Introspector} finds in a class. */
public interface BeanInfo {
  PropertyDescriptor[] getPropertyDescriptors();
}
