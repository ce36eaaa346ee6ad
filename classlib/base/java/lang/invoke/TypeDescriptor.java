package java.lang.invoke;

/** Something that has a descriptor. The call sites of records name this type. */
public interface TypeDescriptor {
  String descriptorString();
}
